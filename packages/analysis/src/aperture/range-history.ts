import { geodeticNormal, type Interval, series, type Vec3, vector } from "@sardop/core";
import {
  isPlainPath,
  type Observed,
  pathCoverage,
  type Radar,
  receiverMotion,
  satellitesOf,
  twoWayPath,
} from "@sardop/doppler";

/**
 * The true distance R to one fixed target around an instant, from the orbit's own positions. Offsets are seconds from `t`.
 * With a timing, a receiver or effects, R is half the two-way phase path.
 */
export interface RangeHistory {
  readonly radar: Radar;
  readonly t: number;
  /** Earth-fixed. */
  readonly target: Vec3;
  /** Seconds on both sides of `t` that the orbit covers without a gap. */
  readonly covered: number;
  /** Seconds in which the geometry turns by about a radian. */
  readonly timeScale: number;
  /** R(t + offset) − R(t), in metres. */
  change(offset: number): number;
  /** R′ and R″. */
  rates(offset: number): readonly [rate: number, curvature: number];
  /** From the target to the transmitter. */
  lineOfSight(offset: number): Vec3;
  /** With a receiver: the mean of the unit vectors from the target to the two ends. Its change sets the resolution. */
  readonly bisector?: (offset: number) => Vec3;
  /** The cosine of the incidence, which is negative once the target has set for either satellite. */
  visibility(offset: number): number;
}

export function rangeHistory(radar: Radar, t: number, seen: Pick<Observed, "target" | "position">): RangeHistory {
  const { setup } = radar;
  const { position: target } = seen;
  const { span, gaps } = pathCoverage(setup);
  const turningRates = satellitesOf(setup).flatMap((satellite) => {
    const [position, velocity, acceleration] = satellite.motion(t, 2);
    const range = vector.distance(position, target);
    return [vector.norm(velocity) / range, Math.sqrt(vector.norm(acceleration) / range)];
  });
  return {
    radar,
    t,
    target,
    covered: coverage(t, span, gaps),
    timeScale: 1 / Math.max(...turningRates, vector.norm(setup.rotation.angularVelocity(t))),
    ...(isPlainPath(setup) ? alongSlantRange : alongPath)(radar, t, seen),
  };
}

type Course = Pick<RangeHistory, "change" | "rates" | "lineOfSight" | "bisector" | "visibility">;

function alongSlantRange(radar: Radar, t: number, seen: Pick<Observed, "target" | "position">): Course {
  const lineOfSight = kept((offset) => vector.subtract(radar.motion(t + offset, 0)[0], seen.position));
  const range = vector.norm(lineOfSight(0));
  const normal = geodeticNormal(seen.target);
  return {
    change: (offset) => vector.norm(lineOfSight(offset)) - range,
    rates(offset) {
      const sight = series.fromMotion(radar.motion(t + offset, 2).with(0, lineOfSight(offset)));
      const [, rate, curvature] = series.toDerivatives(series.sqrt(series.dot(sight, sight)));
      return [rate, curvature];
    },
    lineOfSight,
    visibility: (offset) => vector.dot(normal, vector.unit(lineOfSight(offset))),
  };
}

function alongPath(radar: Radar, t: number, seen: Pick<Observed, "target" | "position">): Course {
  const { setup } = radar;
  const { receiver } = setup;
  const { lineOfSight, visibility } = alongSlantRange(radar, t, seen);
  const toReceiver = kept((offset) => vector.subtract(receiverMotion(setup, t + offset, 0)[0], seen.position));
  const pathAt = (offset: number, order: number): readonly number[] =>
    twoWayPath(setup, t + offset, seen.target, order, seen.position).phase;
  const length = kept((offset) => pathAt(offset, 0)[0]);
  const normal = geodeticNormal(seen.target);
  const receiverSets = receiver && "orbit" in receiver;
  // A receiver that stands on the target has no direction from it.
  const direction = (line: Vec3): Vec3 => (vector.norm(line) > 0 ? vector.unit(line) : line);
  return {
    change: (offset) => (length(offset) - length(0)) / 2,
    rates(offset) {
      const [, rate, curvature] = pathAt(offset, 2);
      return [rate / 2, curvature / 2];
    },
    lineOfSight,
    bisector:
      receiver &&
      ((offset) => vector.scale(vector.add(direction(lineOfSight(offset)), direction(toReceiver(offset))), 0.5)),
    visibility: (offset) =>
      Math.min(visibility(offset), receiverSets ? vector.dot(normal, direction(toReceiver(offset))) : 1),
  };
}

function kept<Value>(at: (offset: number) => Value): (offset: number) => Value {
  const values = new Map<number, Value>();
  return (offset) => {
    let value = values.get(offset);
    if (value === undefined) values.set(offset, (value = at(offset)));
    return value;
  };
}

/** Seconds by which a search for an aperture's end may stop short of the break that ends it. */
const NEARLY = 1e-3;

/** The first time within an aperture of this length at which an orbit is not smooth, if there is one. */
export function breakWithin({ radar, t }: RangeHistory, length: number): number | undefined {
  return pathCoverage(radar.setup)
    .breaks({ start: t - length / 2 - NEARLY, stop: t + length / 2 + NEARLY })
    .at(0);
}

/** Seconds on both sides of `t` that lie within the span and in no gap. */
export function coverage(t: number, span: Interval, gaps: readonly Interval[] = []): number {
  const distances = gaps.map(({ start, stop }) => Math.max(start - t, t - stop));
  return Math.max(0, Math.min(t - span.start, span.stop - t, ...distances));
}
