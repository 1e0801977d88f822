// Eq. 40 of Zhao et al.: mean elements + secular + long-period + short-period terms, evaluated over series in time.
import { EARTH_GM, InputError, wrapAngle } from "@sardop/core";
import type { Zonals } from "@sardop/force-geopotential";
import type { Terms } from "@sardop/kernels";
import type { Elements } from "@sardop/orbit-two-body";
import { type Algebra, PLAIN, type Triple } from "./algebra.js";
import { averagedEnergy, secularEnergy } from "./averaged-energy.js";
import { ellipsePoint } from "./ellipse.js";
import { longPeriodTerms } from "./long-period.js";
import { shortPeriodTerms } from "./short-period.js";

export interface Theory {
  readonly mean: Elements;
  /** The two-body part of the mean anomaly's rate. */
  readonly meanMotion: number;
  /** The mean motion of a trajectory with this total energy. */
  meanMotionAt(energy: number): number;
  /** The position as a series in the time since `t`, in a frame whose z axis is the pole. */
  expand<S extends Terms>(algebra: Algebra<S>, t: S, order: number): Triple<S>;
}

/** A long-period term beyond this is no longer small. */
const LARGEST_TERM = 0.05;

/** `haste` is the share by which the mean motion exceeds that of Kepler's third law. */
export function createTheory(mean: Elements, zonals: Zonals, haste: number): Theory {
  const { semiMajorAxis, eccentricity, inclination, raan, argumentOfPerigee, meanAnomaly } = mean;
  const meanMotion = Math.sqrt(EARTH_GM / semiMajorAxis ** 3) * (1 + haste);
  const { byL: anomalyDrift, byG: perigeeRate, byH: nodeRate } = secularEnergy(mean, zonals);
  const longPeriod = longPeriodTerms(mean, zonals, perigeeRate);

  return {
    mean,
    meanMotion,

    meanMotionAt(energy) {
      const slow = longPeriod(PLAIN, [0], 0);
      const [k, h] = [eccentricity + slow.eccentricity[0], slow.perigee[0]];
      const averaged = {
        ...mean,
        eccentricity: Math.hypot(k, h),
        inclination: inclination + slow.inclination[0],
        argumentOfPerigee: argumentOfPerigee + Math.atan2(h, k),
      };
      return (2 * (averagedEnergy(averaged, zonals) - energy)) ** 1.5 / EARTH_GM;
    },

    expand<S extends Terms>(algebra: Algebra<S>, t: S, order: number): Triple<S> {
      const { add, combine, constant, linear, offset, scalar, turn } = algebra;
      const secular = (start: number, rate: number): S =>
        linear(
          scalar((now) => wrapAngle(start + rate * now), t),
          rate,
          order,
        );
      const slow = longPeriod(algebra, t, order);
      scalar(requireSmall, t, slow.eccentricity, slow.perigee, slow.inclination, slow.node);
      const meanLongitude = add(secular(meanAnomaly, meanMotion + anomalyDrift), slow.longitude);
      const point = ellipsePoint(
        algebra,
        semiMajorAxis,
        offset(slow.eccentricity, eccentricity),
        slow.perigee,
        meanLongitude,
      );
      const argumentOfLatitude = combine(
        [1, 1, 1],
        [secular(argumentOfPerigee, perigeeRate), meanLongitude, point.phi],
      );

      // From (up, forward, left) to the inertial axes.
      const turns = [
        turn(0, 1, argumentOfLatitude),
        turn(2, 0, slow.node),
        turn(1, 2, offset(slow.inclination, inclination)),
        turn(0, 1, secular(raan, nodeRate)),
      ];
      const zAxis: Triple<S> = [constant(0, order), constant(0, order), constant(1, order)];
      const pole = turns.slice(0, 3).reduceRight((vector, { back }) => back(vector), zAxis);
      const [up, forward, left] = shortPeriodTerms(algebra, point, pole, zonals);
      return turns.reduce<Triple<S>>((vector, { forth }) => forth(vector), [add(point.radius, up), forward, left]);
    },
  };
}

function requireSmall(t: number, ...terms: number[]): number {
  if (terms.every((term) => Math.abs(term) < LARGEST_TERM)) return t;
  throw new InputError(`At t = ${t} s the long-period terms of Kozai's theory are no longer small.`, {
    fix: "Use the numerical model, or ask for times nearer to t = 0.",
  });
}
