// scalar-crossings.ts in the SIMD kernel, a chunk of targets at a time.
import type { EarthModel } from "@sardop/core";
import type { Kernels } from "@sardop/kernels";
import type { Found } from "./found.js";
import { STEP } from "./steps.js";
import type { TargetSet } from "./targets.js";

export function simdCrossings(
  kernels: Kernels,
  { spheroid }: EarthModel,
  steps: Float64Array,
  targets: TargetSet,
  squash: number,
  found: Found,
): void {
  const { buffer } = kernels.memory;
  const chunk = kernels.MOST_TARGETS.value;
  const columns = new Float64Array(buffer, kernels.TARGETS.value, 3 * chunk);
  const [targetsAt, timesAt, rangesAt] = [
    kernels.FOUND_TARGETS.value,
    kernels.FOUND_TIMES.value,
    kernels.FOUND_RANGES.value,
  ];
  new Float64Array(buffer, kernels.STEPS.value, STEP * kernels.MOST_STEPS.value).set(steps);

  for (let first = 0; first < targets.count; first += chunk) {
    const count = Math.min(chunk, targets.count - first);
    targets.copy(first, count, columns, chunk);
    if (targets.isGeodetic) {
      if (spheroid)
        kernels.toCartesian(count + (count % 2), spheroid.equatorial, 1 - (spheroid.polar / spheroid.equatorial) ** 2);
      for (let k = 0; k < count; k++) {
        if (spheroid && !Number.isNaN(columns[k])) continue;
        [columns[k], columns[chunk + k], columns[2 * chunk + k]] = targets.position(first + k);
      }
    }
    // The kernel works on pairs. The odd one out is doubled, so that nothing left over from before counts.
    for (let at = count; count % 2 === 1 && at < columns.length; at += chunk) columns[at] = columns[at - 1];

    for (let done = 0; done < count; done = kernels.searched.value) {
      const entries = kernels.searchSteps(steps.length / STEP, done, count, first, squash);
      const at = found.reserve(entries);
      found.target.set(new Uint32Array(buffer, targetsAt, entries), at);
      found.t.set(new Float64Array(buffer, timesAt, entries), at);
      found.slantRange.set(new Float64Array(buffer, rangesAt, entries), at);
    }
  }
}
