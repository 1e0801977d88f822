import {
  type Geodetic,
  geodeticNormal,
  InputError,
  type Series,
  series,
  type SeriesVec3,
  type TargetState,
  type Vec3,
  vector,
} from "@sardop/core";
import { requireTarget } from "../aim.js";
import { requireOrder } from "../parameters.js";
import type { Setup } from "../setup.js";
import { type Ends, endsAt, type EndState } from "./ends.js";
import { flownLegs, lengthOf } from "./light-time.js";

/** The signal's way from the transmitter over a target to the receiver. */
export interface TwoWayPath {
  /** [P, P′, P″, …] in metres and seconds: the path that the carrier's phase gives. f_dc is −P′/λ. */
  readonly phase: readonly number[];
  /** The same of the path that the echo's delay gives. */
  readonly group: readonly number[];
  /** From the target to each end, as they stand at the instant. */
  readonly toTransmitter: Vec3;
  readonly toReceiver: Vec3;
  /** The cosine of the larger incidence among the satellites. It is negative once either has set. */
  readonly visibility: number;
}

/**
 * The path over a fixed target at `t`, with `order` derivatives (0 to 12), whether or not the target is in view.
 * `setup` is a radar's. `position` saves converting the target.
 */
export function twoWayPath(setup: Setup, t: number, target: Geodetic, order: number, position?: Vec3): TwoWayPath {
  if (order !== 0) requireOrder(order);
  requireTarget(target);
  return pathOver(setup, endsAt(setup, t, order), target, position ?? setup.earth.toCartesian(target));
}

/** It needs no light time, so it holds up to the very end of an orbit's data. */
export function visibilityOf({ transmitter, receiver }: Ends, target: Geodetic, position: Vec3): number {
  const normal = geodeticNormal(target);
  const cosine = ({ end, motion }: EndState): number =>
    end.orbit ? vector.dot(normal, vector.unit(vector.subtract(motion[0], position))) : 1;
  return Math.min(cosine(transmitter), cosine(receiver));
}

export function pathOver(setup: Setup, ends: Ends, target: Geodetic, position: Vec3): TwoWayPath {
  const { t, order, transmitter, receiver } = ends;
  const { timing = "stop-and-go", effects = [], wavelength } = setup;
  const state: TargetState = { t, order, target, position };
  const normal = geodeticNormal(target);
  const resting = series.vector((axis) => series.constant(position[axis], order));
  const moving = effects.reduce((sum, effect, index) => {
    const displacement = effect.displacement?.(state);
    return displacement ? series.vector((axis) => series.add(sum[axis], whole(displacement[axis], index, state))) : sum;
  }, resting);
  const onEachLeg = <Result>(work: (end: EndState) => Result): Result[] => {
    const down = work(transmitter);
    return [down, receiver === transmitter ? down : work(receiver)];
  };

  const legs =
    timing === "stop-and-go"
      ? onEachLeg(({ path }) => lengthOf(between(moving, path)))
      : flownLegs(ends, moving, timing);
  const delays = effects.some((effect) => effect.delay !== undefined)
    ? onEachLeg(({ path }) => {
        const lineOfSight = between(resting, path);
        const leg = { ...state, wavelength, lineOfSight, cosZenith: cosineBetween(normal, lineOfSight) };
        return effects.flatMap((effect, index) => {
          const delay = effect.delay?.(leg);
          if (!delay) return [];
          return { phase: whole(delay.phase, index, state), group: whole(delay.group ?? delay.phase, index, state) };
        });
      }).flat()
    : [];
  const total = (kind: "phase" | "group"): number[] =>
    series.toDerivatives(delays.reduce((sum, delay) => series.add(sum, delay[kind]), series.add(legs[0], legs[1])));

  const phase = total("phase");
  return {
    phase,
    group: delays.length > 0 ? total("group") : phase,
    toTransmitter: vector.subtract(transmitter.motion[0], position),
    toReceiver: vector.subtract(receiver.motion[0], position),
    visibility: visibilityOf(ends, target, position),
  };
}

function between(from: SeriesVec3, to: SeriesVec3): SeriesVec3 {
  return series.vector((axis) => series.subtract(to[axis], from[axis]));
}

/** A receiver that stands on the target counts as straight above it. */
function cosineBetween(normal: Vec3, line: SeriesVec3): Series {
  const length = lengthOf(line);
  return length[0] === 0 ? series.offset(length, 1) : series.divide(series.combine(normal, line), length);
}

function whole(terms: Series | undefined, index: number, { t, order }: TargetState): Series {
  if (terms && terms.length > order && terms.every(Number.isFinite)) return terms;
  throw new InputError(`gave no finite series of ${order + 1} terms at t = ${t} s.`, {
    key: ["effects", index],
    fix: "An effect must return series as long as those that it is given.",
  });
}
