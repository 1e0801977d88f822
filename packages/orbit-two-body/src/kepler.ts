import { wrapAngle } from "@sardop/core";

/**
 * Solves Kepler's equation M = E − e·sin E for E in [−π, π].
 * On [0, π] the equation is convex, so Newton's method from above the root descends to it for every e < 1.
 */
export function eccentricAnomaly(meanAnomaly: number, eccentricity: number): number {
  const wrapped = wrapAngle(meanAnomaly);
  const mean = Math.abs(wrapped);
  let anomaly = Math.min(Math.PI, mean + eccentricity);
  for (let round = 0; round < 100; round++) {
    const step = (anomaly - eccentricity * Math.sin(anomaly) - mean) / (1 - eccentricity * Math.cos(anomaly));
    anomaly -= step;
    // A step leaves about its square times e / (1 − e).
    if (step < 1e-12 || eccentricity * step * step < 1e-17 * (1 - eccentricity)) break;
  }
  return Math.sign(wrapped) * anomaly;
}
