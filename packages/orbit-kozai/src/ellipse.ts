import type { Terms } from "@sardop/kernels";
import { eccentricAnomaly } from "@sardop/orbit-two-body";
import type { Algebra } from "./algebra.js";

/** A place on a slowly changing ellipse. None of these is singular on a circle. */
export interface EllipsePoint<S> {
  readonly radius: S;
  readonly semiLatusRectum: S;
  /** √(1 − e²) */
  readonly eta: S;
  /** e · cos f */
  readonly kappa: S;
  /** e · sin f */
  readonly sigma: S;
  /** The equation of the centre, f − M. */
  readonly phi: S;
}

/** (k, h) is the eccentricity vector, and the mean longitude counts from the same axis as k. */
export function ellipsePoint<S extends Terms>(
  algebra: Algebra<S>,
  semiMajorAxis: number,
  k: S,
  h: S,
  meanLongitude: S,
): EllipsePoint<S> {
  const { add, atan, combine, divide, multiply, offset, scale, sqrt } = algebra;
  const [eSinE, eCosE] = solveKepler(algebra, k, h, meanLongitude);
  const etaSquared = offset(combine([-1, -1], [multiply(k, k), multiply(h, h)]), 1);
  const eta = sqrt(etaSquared);
  const distance = offset(scale(eCosE, -1), 1);
  return {
    radius: scale(distance, semiMajorAxis),
    semiLatusRectum: scale(etaSquared, semiMajorAxis),
    eta,
    kappa: offset(divide(etaSquared, distance), -1),
    sigma: divide(multiply(eta, eSinE), distance),
    // tan((f − E)/2) = e·sin E / (1 + η − e·cos E)
    phi: combine([2, 1], [atan(divide(eSinE, add(eta, distance))), eSinE]),
  };
}

/** Kepler's equation in the eccentric longitude. Each Newton step doubles the number of terms that are right. */
function solveKepler<S extends Terms>(algebra: Algebra<S>, k: S, h: S, meanLongitude: S): [eSinE: S, eCosE: S] {
  const { add, combine, divide, multiply, offset, resized, scalar, sinCos, subtract } = algebra;
  let longitude = scalar(eccentricLongitude, k, h, meanLongitude);
  for (;;) {
    const done = longitude.length === meanLongitude.length;
    if (!done) longitude = resized(longitude, Math.min(2 * longitude.length, meanLongitude.length));
    const [sin, cos] = sinCos(longitude);
    const eSinE = subtract(multiply(k, sin), multiply(h, cos));
    const eCosE = add(multiply(k, cos), multiply(h, sin));
    if (done) return [eSinE, eCosE];
    longitude = add(longitude, divide(combine([1, -1, -1], [longitude, eSinE, meanLongitude]), offset(eCosE, -1)));
  }
}

function eccentricLongitude(k: number, h: number, meanLongitude: number): number {
  const eccentricity = Math.hypot(k, h);
  return meanLongitude + eccentricity * Math.sin(eccentricAnomaly(meanLongitude - Math.atan2(h, k), eccentricity));
}
