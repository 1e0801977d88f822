// The tuned counterpart of rangeDerivatives in ../parameters.ts.
import { MAX_ORDER } from "../parameters.js";
import type { InstantTerms } from "./instant-terms.js";
import type { Samples, Sights } from "./samples.js";

const series = new Float64Array(MAX_ORDER + 1);

/** Writes one instant's status, slant range and Doppler parameters, from sample `offset` on. */
export function fillDoppler(terms: InstantTerms, sights: Sights, into: Samples, offset: number): void {
  const { x, y, z, shared, toHertz } = terms;
  const { doppler } = into;
  into.status.set(sights.status, offset);
  into.slantRange.set(sights.range, offset);
  for (let aim = 0; aim < sights.range.length; aim++) {
    const dx = sights.x[aim];
    const dy = sights.y[aim];
    const dz = sights.z[aim];
    const inverse = 1 / sights.range[aim];
    for (let k = 1; k <= doppler.length; k++) {
      let products = 0;
      for (let j = 1; j < k; j++) products += series[j] * series[k - j];
      const term = (shared[k] - (dx * x[k] + dy * y[k] + dz * z[k]) - 0.5 * products) * inverse;
      series[k] = term;
      doppler[k - 1][offset + aim] = toHertz[k] * term;
    }
  }
}
