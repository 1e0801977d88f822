// The inverse question: how large may a pointing error be?
import { type Attitude, degrees, findRoot, InputError, vector } from "@sardop/core";
import { satellitesOf } from "@sardop/doppler";
import { type AxisChoice, errorOn, type PointingStudy, withEverySign } from "./study.js";

export interface Tolerance {
  /** The smallest error, of either sign on each chosen axis, that shifts a centroid by the limit. Undefined if none does. */
  readonly error?: Attitude;
  /** Its size on each chosen axis. */
  readonly size?: number;
  /** Set where a beam leaves the Earth, or the receiver's view, at this size, before any centroid has reached the limit. */
  readonly missesEarthAt?: number;
}

const GROWTH = 1.5;
const LONGEST_STEP = degrees(5);

/** The largest error that keeps every centroid's shift within `limit` hertz. With "all", each axis has that size. */
export function pointingTolerance(study: PointingStudy, choice: AxisChoice, limit: number): Tolerance {
  if (!(limit > 0 && limit < Infinity)) {
    throw new InputError(`is ${limit}.`, { key: ["limit"], fix: "Give a positive number of hertz." });
  }
  const { radar, times } = study;
  // Turning a beam by an angle shifts its centroid by at most 2v/λ times that angle.
  // A receiver's line of sight turns too, by about as much more as it is nearer.
  const { earth, wavelength } = radar.setup;
  const ends = satellitesOf(radar.setup).map((satellite) => satellite.motion(times[0], 1));
  const heights = ends.map(([position]) => earth.toGeodetic(position).height);
  const speed = Math.max(...ends.map(([, velocity], end) => vector.norm(velocity) * (heights[0] / heights[end])));
  const first = (limit * wavelength) / (2 * speed);
  let best: Tolerance = {};
  let bound = Math.PI;

  for (const { yaw, pitch, roll } of withEverySign(errorOn(choice, { yaw: 1, pitch: 1, roll: 1 }))) {
    const errorOf = (size: number): Attitude => ({ yaw: yaw * size, pitch: pitch * size, roll: roll * size });
    const excess = (size: number): number => Math.min(1, largestShift(study, errorOf(size)) / limit - 1);
    for (let last = 0; last < bound;) {
      const size = Math.min(bound, Math.max(first, last * GROWTH), last + LONGEST_STEP);
      if (excess(size) > 0) {
        bound = findRoot(excess, last, size, 1e-12 * size);
        const reached = Math.abs(excess(bound)) < 1e-3;
        best = reached ? { size: bound, error: errorOf(bound) } : { missesEarthAt: bound };
      }
      last = size;
    }
  }
  return best;
}

/** Infinite if a beam that had a target loses it. */
function largestShift(study: PointingStudy, error: Attitude): number {
  let largest = 0;
  for (const { first, second } of study.pairs(error)) {
    const [commanded, mispointed] = [first.doppler[0], second.doppler[0]];
    for (let sample = 0; sample < commanded.length; sample++) {
      if (Number.isNaN(commanded[sample])) continue;
      if (Number.isNaN(mispointed[sample])) return Infinity;
      largest = Math.max(largest, Math.abs(mispointed[sample] - commanded[sample]));
    }
  }
  return largest;
}
