import { type Series, series } from "@sardop/core";
import { eccentricAnomaly } from "@sardop/orbit-two-body";

const { add, combine, divide, multiply, offset, scale, subtract } = series;

/** A place on a slowly changing ellipse. None of these is singular on a circle. */
export interface EllipsePoint {
  readonly radius: Series;
  readonly semiLatusRectum: Series;
  /** √(1 − e²) */
  readonly eta: Series;
  /** e · cos f */
  readonly kappa: Series;
  /** e · sin f */
  readonly sigma: Series;
  /** The equation of the centre, f − M. */
  readonly phi: Series;
}

/** (k, h) is the eccentricity vector, and the mean longitude counts from the same axis as k. */
export function ellipsePoint(semiMajorAxis: number, k: Series, h: Series, meanLongitude: Series): EllipsePoint {
  const [eSinE, eCosE] = solveKepler(k, h, meanLongitude);
  const etaSquared = offset(combine([-1, -1], [multiply(k, k), multiply(h, h)]), 1);
  const eta = series.sqrt(etaSquared);
  const distance = offset(scale(eCosE, -1), 1);
  return {
    radius: scale(distance, semiMajorAxis),
    semiLatusRectum: scale(etaSquared, semiMajorAxis),
    eta,
    kappa: offset(divide(etaSquared, distance), -1),
    sigma: divide(multiply(eta, eSinE), distance),
    // tan((f − E)/2) = e·sin E / (1 + η − e·cos E)
    phi: combine([2, 1], [series.atan(divide(eSinE, add(eta, distance))), eSinE]),
  };
}

/** Kepler's equation in the eccentric longitude. Each Newton step doubles the number of terms that are right. */
function solveKepler(k: Series, h: Series, meanLongitude: Series): [eSinE: Series, eCosE: Series] {
  const eccentricity = Math.hypot(k[0], h[0]);
  const lead = eccentricity * Math.sin(eccentricAnomaly(meanLongitude[0] - Math.atan2(h[0], k[0]), eccentricity));
  let longitude: Series = [meanLongitude[0] + lead];
  for (;;) {
    const done = longitude.length === meanLongitude.length;
    if (!done) longitude = [...longitude, ...longitude.map(() => 0)].slice(0, meanLongitude.length);
    const [sin, cos] = series.sinCos(longitude);
    const eSinE = subtract(multiply(k, sin), multiply(h, cos));
    const eCosE = add(multiply(k, cos), multiply(h, sin));
    if (done) return [eSinE, eCosE];
    longitude = add(longitude, divide(combine([1, -1, -1], [longitude, eSinE, meanLongitude]), offset(eCosE, -1)));
  }
}
