import { type StateVector, type Vec3, vector } from "@sardop/core";

/** The vectors from `first` to `last`, exclusive, among which the trajectory is not smooth. Equal ends mean a kink there. */
export interface RoughPatch {
  readonly first: number;
  readonly last: number;
}

/** Windows on either side that show how rough the data usually are. */
const BACKGROUND = 24;
/** So many times the usual roughness, and so many metres, stand out. */
const STANDS_OUT = { ratio: 10, metres: 1e-4 };

/**
 * Where a divided difference of order 8 or 9 stands out from its surroundings. It cancels a smooth orbit, and leaves a
 * manoeuvre, a jump or a slip in every window that reaches across one. Velocities let it see through longer steps.
 */
export function roughPatches(vectors: readonly StateVector[], withVelocities: boolean): RoughPatch[] {
  const reach = withVelocities ? 4 : 8;
  const levels = vectors
    .slice(reach)
    .map((_, start) => roughness(vectors.slice(start, start + reach + 1), withVelocities));
  const median = (from: number, to: number): number => {
    const sorted = Float64Array.from(levels.slice(Math.max(0, from), Math.max(0, to))).sort();
    return sorted.length < 3 ? 0 : sorted[sorted.length >> 1];
  };
  const loud = levels.map((level, start) => {
    if (!(level > STANDS_OUT.metres)) return false;
    const before = median(start - reach - BACKGROUND, start - reach);
    if (level <= STANDS_OUT.ratio * before) return false;
    const usual = Math.max(before, median(start + reach + 1, start + reach + 1 + BACKGROUND));
    return usual > 0 && level > STANDS_OUT.ratio * usual;
  });

  const patches: RoughPatch[] = [];
  for (let start = loud.indexOf(true); start >= 0;) {
    let end = start;
    // A difference may pass through zero inside a patch.
    while (loud[end + 1] || loud[end + 2]) end++;
    const [first, last] = [start + reach - 1, end + 1];
    // A weak event is lost at the windows' edges, and then lies midway.
    const middle = (first + last) / 2;
    const patch = first <= last ? { first, last } : { first: Math.floor(middle), last: Math.ceil(middle) };
    // A patch that reaches the end of the data has no known extent.
    if (start > 0 && end < loud.length - 1) patches.push(patch);
    start = loud.indexOf(true, end + 1);
  }
  return patches;
}

/** The highest divided difference, scaled so that noise in the positions keeps its size in metres. */
function roughness(window: readonly StateVector[], withVelocities: boolean): number {
  let sum: Vec3 = [0, 0, 0];
  let squares = 0;
  for (const { t, position, velocity } of window) {
    let [product, inverses] = [1, 0];
    for (const other of window) {
      if (other.t === t) continue;
      product *= t - other.t;
      inverses += 1 / (t - other.t);
    }
    const weight = withVelocities ? (-2 * inverses) / product ** 2 : 1 / product;
    sum = vector.addScaled(sum, vector.subtract(position, window[0].position), weight);
    if (withVelocities && velocity) sum = vector.addScaled(sum, velocity, 1 / product ** 2);
    squares += weight ** 2;
  }
  return vector.norm(sum) / Math.sqrt(squares);
}
