import { wrapAngle } from "@sardop/core";

/** Radians. Over a step this small, seven terms of their series carry the sine and the cosine along to the last digit. */
const SMALL_STEP = 0.01;

const solution = /* @__PURE__ */ new Float64Array(3);

/** Solves Kepler's equation M = E − e·sin E for E in [−π, π]. */
export function eccentricAnomaly(meanAnomaly: number, eccentricity: number): number {
  solution[0] = meanAnomaly;
  solveKepler(solution, eccentricity);
  return solution[0];
}

/**
 * Replaces the mean anomaly at the head of `angles` by E, sin E and cos E.
 * On [0, π] the equation is convex, so Newton's method from above the root descends to it for every e < 1.
 */
export function solveKepler(angles: Float64Array, eccentricity: number): void {
  const wrapped = wrapAngle(angles[0]);
  const mean = Math.abs(wrapped);
  let anomaly = Math.min(Math.PI, mean + eccentricity);
  let sin = Math.sin(anomaly);
  let cos = Math.cos(anomaly);
  for (let round = 0; round < 100; round++) {
    const step = (anomaly - eccentricity * sin - mean) / (1 - eccentricity * cos);
    anomaly -= step;
    const square = step * step;
    // Near the perigee of a long ellipse, the equation would magnify what rounding the series leave.
    if (square < SMALL_STEP ** 2 && eccentricity < SMALL_STEP) {
      const sinStep = step - step * square * (1 / 6 - square * (1 / 120));
      const versine = square * (1 / 2 - square * (1 / 24 - square * (1 / 720)));
      const turned = sin - (sin * versine + cos * sinStep);
      cos -= cos * versine - sin * sinStep;
      sin = turned;
    } else {
      sin = Math.sin(anomaly);
      cos = Math.cos(anomaly);
    }
    // A step leaves about its square times e / (1 − e).
    if (step < 1e-12 || eccentricity * square < 1e-17 * (1 - eccentricity)) break;
  }
  const sign = Math.sign(wrapped);
  angles[0] = sign * anomaly;
  angles[1] = sign * sin;
  angles[2] = cos;
}
