// When a path can be had at all: while both orbits have data, for the whole of a pulse's flight.
import {
  EARTH_EQUATORIAL_RADIUS,
  type Interval,
  type OrbitModel,
  SPEED_OF_LIGHT,
  type Vec3,
  vector,
} from "@sardop/core";
import { endsOf, type Flight } from "./ends.js";

/** As an `OrbitModel` declares them, for the path as a whole. */
export interface PathCoverage {
  /** It is empty, with its start after its stop, where the two orbits share no time. */
  readonly span: Interval;
  readonly gaps: readonly Interval[];
  breaks(within: Interval): readonly number[];
}

/** Metres from the Earth's centre within which every target lies. */
const FARTHEST_TARGET = EARTH_EQUATORIAL_RADIUS + 100e3;

/** The times at which a radar's path over any target is known. `setup` is the radar's. */
export function pathCoverage(setup: Flight): PathCoverage {
  const { timing = "stop-and-go" } = setup;
  const ends = endsOf(setup);
  const orbits = ends.flatMap(({ orbit }) => orbit ?? []);

  const legTime = (t: number): number =>
    longestLeg(
      ends.flatMap((end) => (end.orbit && coversAround(end.orbit, { start: t, stop: t }) ? end.motion(t, 0) : [])),
    );
  const inward = (t: number, legs: number): number => (legs === 0 || !Number.isFinite(t) ? t : t + legs * legTime(t));
  // How many legs before the instant the transmitter is needed, and how many after it the receiver.
  const [before, after] = { "stop-and-go": [0, 0], transmit: [0, 2], bounce: [1, 1], receive: [2, 0] }[timing];
  const stretches = ends.flatMap(({ orbit }, index) => {
    if (!orbit) return [];
    const [early, late] = [index === 0 ? before : 0, index === ends.length - 1 ? after : 0];
    return {
      start: inward(orbit.span.start, early),
      stop: inward(orbit.span.stop, -late),
      gaps: (orbit.gaps ?? []).map(({ start, stop }) => ({ start: inward(start, -late), stop: inward(stop, early) })),
    };
  });
  return {
    span: {
      start: Math.max(...stretches.map(({ start }) => start)),
      stop: Math.min(...stretches.map(({ stop }) => stop)),
    },
    gaps: merged(stretches.flatMap(({ gaps }) => gaps)),
    breaks({ start, stop }) {
      const needed = { start: inward(start, -before), stop: inward(stop, after) };
      return orbits.flatMap((orbit) => orbit.breaks?.(needed) ?? []).sort((a, b) => a - b);
    },
  };
}

/** Seconds that light takes at most from any target to ends at these places. */
export function longestLeg(positions: readonly Vec3[]): number {
  return (Math.max(FARTHEST_TARGET, ...positions.map(vector.norm)) + FARTHEST_TARGET) / SPEED_OF_LIGHT;
}

export function coversAround({ span, gaps = [] }: OrbitModel, { start, stop }: Interval): boolean {
  return start >= span.start && stop <= span.stop && !gaps.some((gap) => stop > gap.start && start < gap.stop);
}

function merged(gaps: readonly Interval[]): Interval[] {
  const out: Interval[] = [];
  for (const gap of gaps.toSorted((a, b) => a.start - b.start)) {
    const last = out.at(-1);
    if (last && gap.start < last.stop) out[out.length - 1] = { start: last.start, stop: Math.max(last.stop, gap.stop) };
    else out.push(gap);
  }
  return out;
}
