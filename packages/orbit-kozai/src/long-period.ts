// χ_L of Eq. 40: what follows the perigee's slow circuit.
import { EARTH_GM } from "@sardop/core";
import type { Zonals } from "@sardop/force-geopotential";
import type { Terms } from "@sardop/kernels";
import type { Elements } from "@sardop/orbit-two-body";
import type { Algebra } from "./algebra.js";
import { longPeriodEnergy, shapeOf } from "./averaged-energy.js";

/** Changes of the elements, combined as Lyddane did so that none has e or sin i below the line. */
export interface LongPeriod<S> {
  /** δe */
  readonly eccentricity: S;
  /** e · (δω + cos i · δΩ) */
  readonly perigee: S;
  /** δi */
  readonly inclination: S;
  /** sin i · δΩ */
  readonly node: S;
  /** δM + δω + cos i · δΩ */
  readonly longitude: S;
}

/** The values of 5·cos² i − 1, around zero, within which the perigee counts as standing still: ±0.7°. */
const CRITICAL_WIDTH = 0.05;

export function longPeriodTerms(
  mean: Elements,
  zonals: Zonals,
  perigeeRate: number,
): <S extends Terms>(algebra: Algebra<S>, t: S, order: number) => LongPeriod<S> {
  const { semiMajorAxis, eccentricity: e, inclination, argumentOfPerigee } = mean;
  const { eta, L, G, nearness } = shapeOf(mean);
  const [s, c] = [Math.sin(inclination), Math.cos(inclination)];
  const meanMotion = Math.sqrt(EARTH_GM / semiMajorAxis ** 3);
  const drift = 0.75 * meanMotion * zonals.j2 * nearness ** 2;
  // How J2's secular rates of ω + cos i · Ω, of Ω and of M answer a change of G.
  const [apseByG, nodeByG, anomalyByG] = [4 - 20 * c ** 2, 10 * c, eta * (3 - 15 * c ** 2)].map(
    (factor) => (drift * factor) / G,
  );

  const slowest = Math.max(
    CRITICAL_WIDTH * Math.abs(drift),
    10 * meanMotion * (Math.abs(zonals.j3) * nearness ** 3 + Math.abs(zonals.j4) * nearness ** 4),
  );
  const periodicShare = perigeeRate === 0 ? 0 : -Math.expm1(-((perigeeRate / slowest) ** 4));

  const harmonics = longPeriodEnergy(mean, zonals).map(({ multiple: j, phase, amplitude: Q }) => {
    const size = (e * s) ** j;
    const [overE, overS] = [e ** (j - 1) * s ** j, e ** j * s ** (j - 1)];
    const torque = j * size * Q.value;
    const inPlane = Q.byG + c * Q.byH;
    // Hamilton's equations. Each row multiplies ∫cos, ∫sin and ∬sin of the harmonic's angle.
    const rates: Record<keyof LongPeriod<unknown>, number[]> = {
      eccentricity: [0, (-j * eta * overE * Q.value) / L, 0],
      perigee: [e * size * inPlane - (j * eta * overE * Q.value) / L, 0, e * apseByG * torque],
      inclination: [0, (j * c * overS * Q.value) / G, 0],
      node: [s * size * Q.byH - (j * c * overS * Q.value) / G, 0, s * nodeByG * torque],
      longitude: [size * (Q.byL + inPlane) - (torque * eta) / ((1 + eta) * L), 0, (apseByG + anomalyByG) * torque],
    };
    return { rates, start: j * argumentOfPerigee + phase, rate: j * perigeeRate };
  });

  return <S extends Terms>(algebra: Algebra<S>, t: S, order: number) => {
    const { integral, linear, resized, scalar, sinCos } = algebra;
    const terms = harmonics.flatMap(({ start, rate }) => {
      const [ofCos, ofSin, twiceOfSin] = [0, 1, 2].map((k) =>
        scalar((now) => integrals(start, rate, periodicShare, now)[k], t),
      );
      const [sin, cos] = sinCos(
        linear(
          scalar((now) => start + rate * now, t),
          rate,
          Math.max(0, order - 1),
        ),
      );
      const once = integral(sin, ofSin);
      return [integral(cos, ofCos), once, integral(resized(once, order), twiceOfSin)].map((each) =>
        resized(each, order + 1),
      );
    });
    const sum = (name: keyof LongPeriod<unknown>): S =>
      algebra.combine(
        harmonics.flatMap(({ rates }) => rates[name]),
        terms,
      );
    return {
      eccentricity: sum("eccentricity"),
      perigee: sum("perigee"),
      inclination: sum("inclination"),
      node: sum("node"),
      longitude: sum("longitude"),
    };
  };
}

/**
 * ∫cos, ∫sin and ∬sin of the angle start + rate · t.
 *
 * Kozai's terms are the periodic integrals, which divide by the rate and so fail at the critical inclination.
 * Integrals from t = 0 solve the same equations and never divide. The two differ only in what is counted into the mean
 * elements, so `periodicShare` may pass from one to the other without any loss of accuracy.
 */
function integrals(start: number, rate: number, periodicShare: number, t: number): number[] {
  const turned = rate * t;
  const [sinStart, cosStart] = [Math.sin(start), Math.cos(start)];
  const halfSinc = turned === 0 ? 1 : Math.sin(turned / 2) / (turned / 2);
  // (x − sin x) / x², by its series where the difference would cancel.
  const lag =
    Math.abs(turned) < 0.01 ? (turned / 6) * (1 - turned ** 2 / 20) : (turned - Math.sin(turned)) / turned ** 2;
  const perRate = periodicShare === 0 ? 0 : periodicShare / rate;

  const ofCos = t * halfSinc * Math.cos(start + turned / 2) + perRate * sinStart;
  const ofSin = t * halfSinc * Math.sin(start + turned / 2) - perRate * cosStart;
  const twiceOfSin =
    t ** 2 * ((sinStart * halfSinc ** 2) / 2 + cosStart * lag) -
    (perRate && perRate * (sinStart / rate + cosStart * t));
  return [ofCos, ofSin, twiceOfSin];
}
