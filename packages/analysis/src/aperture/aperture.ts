// How long a centred aperture may be, and how long it must be.
import { findRoot, InputError, vector } from "@sardop/core";
import type { RangeHistory } from "./range-history.js";
import type { PhaseError } from "./range-models.js";

/** What cuts an aperture short: the target sets, the orbit's data end, or it has lasted a day. */
export type ApertureLimit = "horizon" | "orbit-ends" | "day-long";

export interface Aperture {
  /** Seconds. */
  readonly length: number;
  /** Set where the search was stopped at this length before it found what it looked for. */
  readonly limit?: ApertureLimit;
}

/** Seconds. */
export const MAX_APERTURE = 86_400;

/** Offsets start at this share of the time scale, grow by this factor, and step by at most this share. */
const GRID = { first: 3e-4, growth: 1.15, step: 0.05 };
/** Between nodes of that grid, a thirteenth power's crest rises by less than the inverse of this. */
const CREST_SHARE = 0.5;
const FEWEST_STEPS = 32;

/** The longest aperture over which the phase error stays within the threshold, π/4 by default. */
export function longestAperture(history: RangeHistory, error: PhaseError, threshold = Math.PI / 4): Aperture {
  requirePositive("threshold", threshold, "radians");
  const [before, after] = [-1, 1].map((side) => grow(history, (half) => Math.abs(error(side * half)), threshold));
  return before.length < after.length ? before : after;
}

/**
 * The shortest aperture with this azimuth resolution in metres: λ / (4 sin(Δθ/2)), where the line of sight turns by Δθ
 * from one end to the other. For a straight flight that makes the aperture λR / (2Dv).
 */
export function integrationTime(history: RangeHistory, resolution: number): Aperture {
  requirePositive("resolution", resolution, "metres");
  return grow(history, (half) => turning(history, 2 * half), history.radar.setup.wavelength / (2 * resolution));
}

/**
 * 2 sin(Δθ/2) for the angle Δθ between the lines of sight at an aperture's ends. Up to 10° it is Δθ within 0.2 %.
 * With a receiver it is the mean of the two ends' changes of direction, as vectors.
 */
export function turning(history: RangeHistory, length: number): number {
  const { bisector = (offset: number) => vector.unit(history.lineOfSight(offset)) } = history;
  return vector.distance(bisector(-length / 2), bisector(length / 2));
}

/** What keeps an aperture of this length from being flown, if anything does. */
export function apertureLimit(history: RangeHistory, length: number): ApertureLimit | undefined {
  requirePositive("aperture", length, "seconds");
  if (length > MAX_APERTURE) return "day-long";
  if (length / 2 > history.covered) return "orbit-ends";
  return offsetsAcross(history, length).some((offset) => history.visibility(offset) < 0) ? "horizon" : undefined;
}

/** The largest size of the phase error over an aperture that `apertureLimit` allows. */
export function largestPhaseError(history: RangeHistory, error: PhaseError, length: number): number {
  const size = (offset: number): number => Math.abs(error(offset));
  const offsets = offsetsAcross(history, length);
  const sizes = offsets.map(size);
  const largest = sizes.reduce((most, each) => Math.max(most, each));
  return sizes.reduce((most, each, k) => {
    const rises = each > CREST_SHARE * largest && each > sizes[k - 1] && each >= sizes[k + 1];
    return rises ? Math.max(most, size(crest(size, offsets[k - 1], offsets[k + 1]))) : most;
  }, largest);
}

/** Evenly spaced, with both ends, and close enough to follow the geometry. */
export function offsetsAcross({ timeScale }: RangeHistory, length: number): number[] {
  const steps = Math.max(FEWEST_STEPS, Math.ceil(length / (GRID.step * timeScale)));
  return Array.from({ length: steps + 1 }, (_, k) => length * (k / steps - 0.5));
}

/** Widens an aperture until `measure` of its half first reaches the level, also where it only peaks above it briefly. */
function grow(history: RangeHistory, measure: (half: number) => number, level: number): Aperture {
  const { timeScale, covered } = history;
  const visibility = (half: number): number => Math.min(history.visibility(-half), history.visibility(half));
  const reached = (from: number, to: number): Aperture => ({
    length: 2 * findRoot((half) => measure(half) - level, from, to, 1e-9 * to),
  });
  let end = Math.min(covered, MAX_APERTURE / 2);
  let limit: ApertureLimit = end === covered ? "orbit-ends" : "day-long";
  let [earlier, earlierValue, last, lastValue] = [0, 0, 0, 0];

  while (last < end) {
    let half = Math.min(end, Math.max(GRID.first * timeScale, last * GRID.growth), last + GRID.step * timeScale);
    if (visibility(half) < 0) {
      half = end = visibility(last) > 0 ? findRoot(visibility, last, half, 1e-9 * half) : last;
      limit = "horizon";
    }
    const value = measure(half);
    if (value >= level) return reached(last, half);
    if (lastValue > CREST_SHARE * level && lastValue > earlierValue && lastValue >= value) {
      const top = crest(measure, earlier, half);
      if (measure(top) >= level) return reached(earlier, top);
    }
    [earlier, earlierValue, last, lastValue] = [last, lastValue, half, value];
  }
  return { length: 2 * end, limit };
}

/** Where a function with one maximum between these points has it, by ternary search. */
export function crest(f: (x: number) => number, from: number, to: number): number {
  for (let round = 0; round < 20; round++) {
    const third = (to - from) / 3;
    if (f(from + third) < f(to - third)) from += third;
    else to -= third;
  }
  return (from + to) / 2;
}

function requirePositive(name: string, value: number, unit: string): void {
  if (value > 0 && value < Infinity) return;
  throw new InputError(`is ${value}.`, { key: [name], fix: `Give a positive number of ${unit}.` });
}
