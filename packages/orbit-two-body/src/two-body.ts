import { EARTH_GM, InputError, type OrbitModel, rotation, type Series, type Vec3 } from "@sardop/core";
import { type Elements, orbitalPeriod } from "./elements.js";
import { eccentricAnomaly } from "./kepler.js";

/** Keplerian motion from the elements at t = 0. It holds for every ellipse, circular and equatorial ones included. */
export function twoBody(elements: Elements): OrbitModel {
  requireEllipse(elements);
  const { semiMajorAxis, eccentricity, inclination, raan, argumentOfPerigee, meanAnomaly } = elements;
  const meanMotion = Math.sqrt(EARTH_GM / semiMajorAxis ** 3);
  const plane = rotation.compose(
    rotation.aboutZ(raan),
    rotation.aboutX(inclination),
    rotation.aboutZ(argumentOfPerigee),
  );
  const major = rotation.apply(plane, [semiMajorAxis, 0, 0]);
  const minor = rotation.apply(plane, [0, semiMajorAxis * Math.sqrt(1 - eccentricity ** 2), 0]);

  return {
    frame: "inertial",
    span: { start: -Infinity, stop: Infinity },
    period: orbitalPeriod(elements),
    motion(t, order) {
      const anomaly = eccentricAnomaly(meanAnomaly + meanMotion * t, eccentricity);
      const { sin, cos } = anomalySeries(anomaly, eccentricity, meanMotion, order);
      const motion: Vec3[] = [];
      for (let k = 0, factorial = 1; k <= order; factorial *= ++k) {
        // r = a·(cos E − e)·P + b·sin E·Q
        const p = k === 0 ? cos[0] - eccentricity : cos[k] * factorial;
        const q = sin[k] * factorial;
        motion.push([p * major[0] + q * minor[0], p * major[1] + q * minor[1], p * major[2] + q * minor[2]]);
      }
      return motion;
    },
  };
}

/** sin E and cos E in time, term by term from E′·(1 − e·cos E) = n, (sin E)′ = E′·cos E and (cos E)′ = −E′·sin E. */
function anomalySeries(
  anomaly: number,
  eccentricity: number,
  meanMotion: number,
  order: number,
): Record<"sin" | "cos", Series> {
  const sin = [Math.sin(anomaly)];
  const cos = [Math.cos(anomaly)];
  const rate: number[] = [];
  for (let k = 0; k < order; k++) {
    let rest = k === 0 ? meanMotion : 0;
    for (let j = 0; j < k; j++) rest += eccentricity * rate[j] * cos[k - j];
    rate.push(rest / (1 - eccentricity * cos[0]));
    let nextSin = 0;
    let nextCos = 0;
    for (let j = 0; j <= k; j++) {
      nextSin += rate[j] * cos[k - j];
      nextCos -= rate[j] * sin[k - j];
    }
    sin.push(nextSin / (k + 1));
    cos.push(nextCos / (k + 1));
  }
  return { sin, cos };
}

function requireEllipse(elements: Elements): void {
  const refuse = (name: keyof Elements, fix: string): never => {
    throw new InputError(`is ${elements[name]}.`, { key: [name], fix });
  };
  const { semiMajorAxis, eccentricity } = elements;
  if (!(semiMajorAxis > 0 && semiMajorAxis < Infinity)) refuse("semiMajorAxis", "Give a positive number of metres.");
  if (!(eccentricity >= 0 && eccentricity < 1)) refuse("eccentricity", "An ellipse needs 0 ≤ e < 1.");
  for (const name of ["inclination", "raan", "argumentOfPerigee", "meanAnomaly"] as const) {
    if (!Number.isFinite(elements[name])) refuse(name, "Give an angle in radians.");
  }
}
