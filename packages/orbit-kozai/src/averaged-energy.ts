// The zonal terms' energy, averaged over a revolution, in Delaunay's momenta L = √(μa), G = L·η and H = G·cos i, with
// η = √(1 − e²). Its derivatives are the secular and long-period rates. The J2² terms are those of Brouwer (1959).
import { EARTH_EQUATORIAL_RADIUS, EARTH_GM } from "@sardop/core";
import type { Zonals } from "@sardop/force-geopotential";
import type { Elements } from "@sardop/orbit-two-body";

/** strength · (μ/a) · η · (Re/p)^degree · Σ polynomial[j][k] · ηʲ · cos²ᵏ i */
interface Term {
  readonly strength: number;
  readonly degree: number;
  readonly polynomial: readonly (readonly number[])[];
}

/** A sum of terms, and its partial derivatives. */
export interface Energy {
  readonly value: number;
  readonly byL: number;
  readonly byG: number;
  readonly byH: number;
}

/** The energy Q · (e · sin i)^multiple · cos(multiple · ω + phase). */
export interface Harmonic {
  readonly multiple: 1 | 2;
  readonly phase: number;
  readonly amplitude: Energy;
}

/** J2 to first order; J2² and J4 to second. */
export function secularEnergy(elements: Elements, { j2, j4 }: Zonals): Energy {
  // prettier-ignore
  return evaluate(elements, [
    { strength: j2 / 4, degree: 2, polynomial: [[1, -3]] },
    { strength: (3 * j2 ** 2) / 128, degree: 4, polynomial: [[5, -10, -35], [-4, 24, -36], [-5, 18, -5]] },
    { strength: (3 * j4) / 128, degree: 4, polynomial: [[15, -150, 175], [], [-9, 90, -105]] },
  ]);
}

/** J3 goes with sin ω; J2² and J4 go with cos 2ω. */
export function longPeriodEnergy(elements: Elements, { j2, j3, j4 }: Zonals): Harmonic[] {
  const odd = [{ strength: (3 * j3) / 8, degree: 3, polynomial: [[1, -5]] }];
  const even = [
    { strength: (3 * j2 ** 2) / 64, degree: 4, polynomial: [[-1, 15]] },
    { strength: (15 * j4) / 64, degree: 4, polynomial: [[-1, 7]] },
  ];
  return [
    { multiple: 1, phase: -Math.PI / 2, amplitude: evaluate(elements, odd) },
    { multiple: 2, phase: 0, amplitude: evaluate(elements, even) },
  ];
}

/** All that the zonal terms add to −μ/2a. */
export function averagedEnergy(elements: Elements, zonals: Zonals): number {
  const { eccentricity, inclination, argumentOfPerigee } = elements;
  return longPeriodEnergy(elements, zonals).reduce(
    (sum, { multiple, phase, amplitude }) =>
      sum +
      amplitude.value *
        (eccentricity * Math.sin(inclination)) ** multiple *
        Math.cos(multiple * argumentOfPerigee + phase),
    secularEnergy(elements, zonals).value,
  );
}

export interface Shape {
  readonly eta: number;
  readonly L: number;
  readonly G: number;
  /** The Earth's radius over the semi-latus rectum. */
  readonly nearness: number;
}

export function shapeOf({ semiMajorAxis, eccentricity }: Elements): Shape {
  const eta = Math.sqrt(1 - eccentricity ** 2);
  const L = Math.sqrt(EARTH_GM * semiMajorAxis);
  return { eta, L, G: L * eta, nearness: EARTH_EQUATORIAL_RADIUS / (semiMajorAxis * eta ** 2) };
}

/** Each monomial is a product of powers of L, G and H, so its exponents give its derivatives. */
function evaluate(elements: Elements, terms: readonly Term[]): Energy {
  const { eta, L, G, nearness } = shapeOf(elements);
  const cos = Math.cos(elements.inclination);
  const sum = { value: 0, byL: 0, byG: 0, byH: 0 };
  for (const { strength, degree, polynomial } of terms) {
    polynomial.forEach((row, j) => {
      row.forEach((coefficient, k) => {
        const factor =
          strength * coefficient * (EARTH_GM / elements.semiMajorAxis) * eta ** (j + 1) * nearness ** degree;
        const value = factor * cos ** (2 * k);
        sum.value += value;
        sum.byL -= ((j + 3) * value) / L;
        sum.byG += ((j + 1 - 2 * k - 2 * degree) * value) / G;
        if (k > 0) sum.byH += (2 * k * factor * cos ** (2 * k - 1)) / G;
      });
    });
  }
  return sum;
}
