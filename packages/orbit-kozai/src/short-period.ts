// χ_s of Eq. 40, for J2, J3 and J4, as a displacement of the satellite in place of six element changes that carry 1/e.
//
// The displacement is the gradient of the generating function W = Θ·V with respect to the velocity. Θ is the angular
// momentum, and V the integral of F = Σ Jn·(Re/p)ⁿ·(1 + e·cos f)ⁿ⁻¹·Pn(sin latitude) over the true anomaly, less F's mean
// times the mean anomaly.
import { EARTH_EQUATORIAL_RADIUS } from "@sardop/core";
import type { Zonals } from "@sardop/force-geopotential";
import type { Terms } from "@sardop/kernels";
import type { Algebra, Triple } from "./algebra.js";
import type { EllipsePoint } from "./ellipse.js";

/** F is a trigonometric polynomial of degree 7 in f, so 15 points around the orbit integrate it exactly. */
const DEGREE = 7;
const POINTS = 2 * DEGREE + 1;

/** For each point: its angle ahead of the satellite, and its weight in the periodic part of the integral. */
const NODES = Array.from({ length: POINTS }, (_, index) => {
  const angle = (2 * Math.PI * index) / POINTS;
  const harmonics = Array.from({ length: DEGREE }, (_, lower) => Math.sin((lower + 1) * angle) / (lower + 1));
  return {
    sin: Math.sin(angle),
    cos: Math.cos(angle),
    weight: (-2 / POINTS) * harmonics.reduce((sum, term) => sum + term),
  };
});

/** F at one point, and how it answers 1 + e·cos f, the sine of the latitude, and Θ (as ∂(Θ·F)/∂Θ through p alone). */
type Integrand<S> = Record<"value" | "byRho" | "byLatitude" | "byMomentum", S>;

/** Metres up, forward and left. `pole` is the Earth's axis along those same three directions. */
export function shortPeriodTerms<S extends Terms>(
  algebra: Algebra<S>,
  point: EllipsePoint<S>,
  pole: Triple<S>,
  zonals: Zonals,
): Triple<S> {
  const { add, combine, divide, multiply, offset, reciprocal, scale } = algebra;
  const { radius, semiLatusRectum, eta, kappa, sigma, phi } = point;
  const nearness = scale(reciprocal(semiLatusRectum), EARTH_EQUATORIAL_RADIUS);
  const samples = NODES.map(({ sin, cos }) =>
    integrand(
      algebra,
      multiply(nearness, offset(combine([cos, -sin], [kappa, sigma]), 1)),
      combine([cos, sin], pole.slice(0, 2)),
      zonals,
    ),
  );
  const mean = (part: keyof Integrand<S>, factor: (node: (typeof NODES)[number]) => number): S =>
    combine(
      NODES.map((node) => factor(node) / POINTS),
      samples.map((sample) => sample[part]),
    );
  const integral = (part: keyof Integrand<S>, along?: "sin" | "cos"): S => {
    const periodic = mean(part, (node) => (along ? node[along] : 1) * node.weight * POINTS);
    return add(
      periodic,
      multiply(
        phi,
        mean(part, (node) => (along ? node[along] : 1)),
      ),
    );
  };

  const rho = offset(kappa, 1);
  const meanValue = mean("value", () => 1);
  const bySigma = scale(multiply(nearness, integral("byRho", "sin")), -1);
  const byKappa = multiply(nearness, integral("byRho", "cos"));
  const phiBySigma = combine([1, 2], [divide(kappa, offset(eta, 1)), divide(eta, rho)]);
  const phiByMomentum = scale(divide(multiply(sigma, offset(kappa, 2)), offset(eta, 1)), -1);

  const up = add(bySigma, multiply(phiBySigma, meanValue));
  const forward = combine(
    [1, 2, 1, 1],
    [integral("byMomentum"), multiply(rho, byKappa), multiply(sigma, bySigma), multiply(phiByMomentum, meanValue)],
  );
  const left = multiply(pole[2], integral("byLatitude", "sin"));
  // The integrands leave out one factor Re/p, and p · Re/p is Re.
  const lever = multiply(radius, nearness);
  return [scale(up, EARTH_EQUATORIAL_RADIUS), multiply(lever, forward), multiply(lever, left)];
}

/** Σ Jn · qⁿ⁻¹ · Pn(u), with q = Re/r and u the sine of the latitude. `byRho` is its derivative in q. */
function integrand<S extends Terms>(algebra: Algebra<S>, q: S, u: S, { j2, j3, j4 }: Zonals): Integrand<S> {
  const { combine, multiply, offset, scale } = algebra;
  const [q2, u2] = [multiply(q, q), multiply(u, u)];
  const u3 = multiply(u2, u);
  const terms = [
    offset(scale(u2, 3 / 2), -1 / 2),
    multiply(q, combine([5 / 2, -3 / 2], [u3, u])),
    multiply(q2, offset(combine([35 / 8, -30 / 8], [multiply(u2, u2), u2]), 3 / 8)),
  ];
  const slopes = [
    scale(u, 3),
    multiply(q, offset(scale(u2, 15 / 2), -3 / 2)),
    multiply(q2, combine([35 / 2, -15 / 2], [u3, u])),
  ];
  return {
    value: multiply(q, combine([j2, j3, j4], terms)),
    byRho: combine([j2, 2 * j3, 3 * j4], terms),
    byLatitude: multiply(q, combine([j2, j3, j4], slopes)),
    byMomentum: multiply(q, combine([-3 * j2, -5 * j3, -7 * j4], terms)),
  };
}
