import { EARTH_GM, InputError, type OrbitModel, rotation, type Vec3 } from "@sardop/core";
import { type Elements, orbitalPeriod } from "./elements.js";
import { eccentricAnomaly } from "./kepler.js";

type Terms = Record<"sin" | "cos" | "rate", Float64Array>;

/** Every orbit's working space. */
let terms = /* @__PURE__ */ termsFor(0);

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
      if (terms.sin.length <= order) terms = termsFor(order);
      fillTerms(terms, anomaly, eccentricity, meanMotion, order);
      const { sin, cos } = terms;
      const motion = new Array<Vec3>(order + 1);
      for (let k = 0, factorial = 1; k <= order; factorial *= ++k) {
        // r = a·(cos E − e)·P + b·sin E·Q
        const p = k === 0 ? cos[0] - eccentricity : cos[k] * factorial;
        const q = sin[k] * factorial;
        motion[k] = [p * major[0] + q * minor[0], p * major[1] + q * minor[1], p * major[2] + q * minor[2]];
      }
      return motion;
    },
  };
}

/** sin E and cos E in time, term by term from E′·(1 − e·cos E) = n, (sin E)′ = E′·cos E and (cos E)′ = −E′·sin E. */
function fillTerms(
  { sin, cos, rate }: Terms,
  anomaly: number,
  eccentricity: number,
  meanMotion: number,
  order: number,
): void {
  sin[0] = Math.sin(anomaly);
  cos[0] = Math.cos(anomaly);
  const nearness = 1 / (1 - eccentricity * cos[0]);
  for (let k = 0; k < order; k++) {
    let rest = k === 0 ? meanMotion : 0;
    for (let j = 0; j < k; j++) rest += eccentricity * rate[j] * cos[k - j];
    rate[k] = rest * nearness;
    let nextSin = 0;
    let nextCos = 0;
    for (let j = 0; j <= k; j++) {
      nextSin += rate[j] * cos[k - j];
      nextCos -= rate[j] * sin[k - j];
    }
    sin[k + 1] = nextSin / (k + 1);
    cos[k + 1] = nextCos / (k + 1);
  }
}

function termsFor(order: number): Terms {
  return { sin: new Float64Array(order + 1), cos: new Float64Array(order + 1), rate: new Float64Array(order + 1) };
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
