// The tuned counterpart of rangeDerivatives in ../parameters.ts.
import { MAX_ORDER } from "../parameters.js";
import type { InstantTerms } from "./instant-terms.js";
import type { Samples, Sights } from "./samples.js";

const series = new Float64Array(MAX_ORDER + 1);

/** Writes one instant's status, slant range and Doppler parameters, from sample `offset` on. */
export function fillDoppler(terms: InstantTerms, sights: Sights, into: Samples, offset: number): void {
  const { x, y, z, shared, toHertz } = terms;
  const { status, slantRange, doppler } = into;
  const order = doppler.length;
  for (let aim = 0, at = offset; aim < sights.range.length; aim++, at++) {
    const dx = sights.x[aim];
    const dy = sights.y[aim];
    const dz = sights.z[aim];
    const inverse = 1 / sights.range[aim];
    status[at] = sights.status[aim];
    slantRange[at] = sights.range[aim];

    // The first four orders are written out, which keeps them in registers.
    const r1 = -(dx * x[1] + dy * y[1] + dz * z[1]) * inverse;
    doppler[0][at] = toHertz[1] * r1;
    if (order < 2) continue;
    const r2 = (shared[2] - (dx * x[2] + dy * y[2] + dz * z[2]) - 0.5 * r1 * r1) * inverse;
    doppler[1][at] = toHertz[2] * r2;
    if (order < 3) continue;
    const r3 = (shared[3] - (dx * x[3] + dy * y[3] + dz * z[3]) - r1 * r2) * inverse;
    doppler[2][at] = toHertz[3] * r3;
    if (order < 4) continue;
    const r4 = (shared[4] - (dx * x[4] + dy * y[4] + dz * z[4]) - r1 * r3 - 0.5 * r2 * r2) * inverse;
    doppler[3][at] = toHertz[4] * r4;
    if (order < 5) continue;

    series[1] = r1;
    series[2] = r2;
    series[3] = r3;
    series[4] = r4;
    for (let k = 5; k <= order; k++) {
      let products = 0;
      for (let j = 1; j < k; j++) products += series[j] * series[k - j];
      series[k] = (shared[k] - (dx * x[k] + dy * y[k] + dz * z[k]) - 0.5 * products) * inverse;
      doppler[k - 1][at] = toHertz[k] * series[k];
    }
  }
}
