// The crossings that a step's polynomials prove, one target at a time, for where WebAssembly cannot run. They prove that g has one
// root in the step, or none. Where they prove neither, or not closely enough, the step is marked as in doubt.
import { type Found, IN_DOUBT } from "./found.js";
import {
  CENTRE,
  HALF_WIDTH,
  HORIZON_MARGIN,
  LEAST_SLOPE,
  MISS,
  MISS_PER_METRE,
  ORIGIN,
  POWERS,
  REACH,
  STEP,
  TO_RANGE,
  TOLERANCE,
} from "./steps.js";
import type { TargetSet } from "./targets.js";

const MOST_ROUNDS = 8;

export function scalarCrossings(steps: Float64Array, targets: TargetSet, squash: number, found: Found): void {
  for (let target = 0; target < targets.count; target++) {
    const [px, py, pz] = targets.position(target);
    const size = px * px + py * py + pz * pz;
    const radius = Math.sqrt(size);
    for (let at = 0; at < steps.length; at += STEP) {
      const x = px - steps[at + ORIGIN];
      const y = py - steps[at + ORIGIN + 1];
      const z = pz - steps[at + ORIGIN + 2];
      const depth = x * px + y * py + z * squash * pz;
      if (depth > radius * (HORIZON_MARGIN * radius + steps[at + REACH])) continue;
      const p = at + POWERS;
      const c0 = steps[p] - x * steps[p + 1] - y * steps[p + 2] - z * steps[p + 3];
      const c1 = steps[p + 4] - x * steps[p + 5] - y * steps[p + 6] - z * steps[p + 7];
      const c2 = steps[p + 8] - x * steps[p + 9] - y * steps[p + 10] - z * steps[p + 11];
      const c3 = steps[p + 12] - x * steps[p + 13] - y * steps[p + 14] - z * steps[p + 15];
      const c4 = steps[p + 16] - x * steps[p + 17] - y * steps[p + 18] - z * steps[p + 19];
      const c5 = steps[p + 20] - x * steps[p + 21] - y * steps[p + 22] - z * steps[p + 23];
      const c6 = steps[p + 24] - x * steps[p + 25] - y * steps[p + 26] - z * steps[p + 27];
      const c7 = steps[p + 28] - x * steps[p + 29] - y * steps[p + 30] - z * steps[p + 31];

      const miss = steps[at + MISS] + (Math.abs(x) + Math.abs(y) + Math.abs(z)) * steps[at + MISS_PER_METRE];
      const bend =
        2 * Math.abs(c2) + 3 * Math.abs(c3) + 7 * (Math.abs(c4) + Math.abs(c5) + Math.abs(c6) + Math.abs(c7));
      if (Math.abs(c0) > Math.abs(c1) + bend / 2 + miss) continue;
      const slope = Math.abs(c1) - bend;
      const even = c0 + c2 + c4 + c6;
      const odd = c1 + c3 + c5 + c7;
      // The slope must leave Newton's method no way to stray, and a root at an end could be counted twice or not at all.
      const decided = slope > bend && Math.abs(Math.abs(even) - Math.abs(odd)) > 4 * miss;
      if (decided && Math.abs(even) > Math.abs(odd)) continue;

      const halfWidth = steps[at + HALF_WIDTH];
      const precise = decided && miss * steps[at + LEAST_SLOPE] <= slope;
      let u = -even / odd;
      let solved = false;
      for (let round = 0; precise && !solved && round <= MOST_ROUNDS; round++) {
        const value = c0 + u * (c1 + u * (c2 + u * (c3 + u * (c4 + u * (c5 + u * (c6 + u * c7))))));
        const step =
          value / (c1 + u * (2 * c2 + u * (3 * c3 + u * (4 * c4 + u * (5 * c5 + u * (6 * c6 + u * 7 * c7))))));
        u -= step;
        // A step leaves about its square times g″/2g′.
        solved = step * step * bend * halfWidth < 0.01 * TOLERANCE * slope;
      }
      if (!solved) {
        found.add(target, at / STEP, IN_DOUBT);
        continue;
      }

      const mean =
        c0 + u * (c1 / 2 + u * (c2 / 3 + u * (c3 / 4 + u * (c4 / 5 + u * (c5 / 6 + u * (c6 / 7 + (u * c7) / 8))))));
      const rangeSquared = x * x + y * y + z * z + steps[at + TO_RANGE] * u * mean;
      // The satellite by its velocity alone is within a thousandth of its radius, which the margin allows for.
      const up = u * halfWidth * (steps[p + 1] * px + steps[p + 2] * py + steps[p + 3] * squash * pz) - depth;
      const sure = up * up > HORIZON_MARGIN ** 2 * size * (rangeSquared + size);
      if (!sure || up > 0) found.add(target, steps[at + CENTRE] + u * halfWidth, sure ? Math.sqrt(rangeSquared) : NaN);
    }
  }
}
