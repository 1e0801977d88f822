import { type Atmosphere, layeredAtmosphere } from "./atmosphere.js";

/** Kilometres and kg/m³, from the U.S. Standard Atmosphere of 1976 (NOAA, NASA and the US Air Force). */
// prettier-ignore
const DENSITIES = [
  [0, 1.225], [25, 4.008e-2], [30, 1.841e-2], [40, 3.996e-3], [50, 1.027e-3], [60, 3.097e-4], [70, 8.283e-5],
  [80, 1.846e-5], [90, 3.416e-6], [100, 5.604e-7], [110, 9.708e-8], [120, 2.222e-8], [130, 8.152e-9], [140, 3.831e-9],
  [150, 2.076e-9], [160, 1.233e-9], [180, 5.194e-10], [200, 2.541e-10], [250, 6.073e-11], [300, 1.916e-11],
  [350, 7.014e-12], [400, 2.803e-12], [450, 1.184e-12], [500, 5.215e-13], [600, 1.137e-13], [700, 3.07e-14],
  [800, 1.136e-14], [900, 5.759e-15], [1000, 3.561e-15],
];

/** For a moderately active Sun. Over its cycle, the real density at 500 km goes ten times higher and lower. */
export function standardAtmosphere(): Atmosphere {
  return layeredAtmosphere(DENSITIES.map(([km, density]) => ({ height: 1000 * km, density })));
}
