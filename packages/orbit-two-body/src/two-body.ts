import { EARTH_GM, InputError, type Motion, type OrbitModel, rotation, type Vec3 } from "@sardop/core";
import { withBulk } from "@sardop/core/internal";
import { type Elements, orbitalPeriod } from "./elements.js";
import { eccentricAnomaly } from "./kepler.js";

type Terms = Record<"time" | "flat" | "sin" | "cos" | "rate", Float64Array>;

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

  const [[px, py, pz], [qx, qy, qz]] = [major, minor];

  const inBulk = (times: Float64Array, count: number, order: number, motions: Float64Array): void => {
    if (terms.sin.length <= order) terms = termsFor(order);
    const { sin, cos } = terms;
    for (let instant = 0, at = 0; instant < count; instant++) {
      const anomaly = eccentricAnomaly(meanAnomaly + meanMotion * times[instant], eccentricity);
      sin[0] = Math.sin(anomaly);
      cos[0] = Math.cos(anomaly);
      fillTerms(terms, eccentricity, meanMotion, order);
      for (let k = 0, factorial = 1; k <= order; factorial *= ++k, at += 3) {
        // r = a·(cos E − e)·P + b·sin E·Q
        const p = k === 0 ? cos[0] - eccentricity : cos[k] * factorial;
        const q = sin[k] * factorial;
        motions[at] = p * px + q * qx;
        motions[at + 1] = p * py + q * qy;
        motions[at + 2] = p * pz + q * qz;
      }
    }
  };
  const motion = (t: number, order: number): Motion => {
    if (terms.sin.length <= order) terms = termsFor(order);
    const { time, flat } = terms;
    time[0] = t;
    inBulk(time, 1, order, flat);
    const vectors = new Array<Vec3>(order + 1);
    for (let k = 0; k <= order; k++) vectors[k] = [flat[3 * k], flat[3 * k + 1], flat[3 * k + 2]];
    return vectors;
  };

  return {
    frame: "inertial",
    span: { start: -Infinity, stop: Infinity },
    period: orbitalPeriod(elements),
    motion: withBulk(motion, inBulk),
  };
}

/** sin E and cos E in time, from their first terms on, by E′·(1 − e·cos E) = n, (sin E)′ = E′·cos E and (cos E)′ = −E′·sin E. */
function fillTerms({ sin, cos, rate }: Terms, eccentricity: number, meanMotion: number, order: number): void {
  const nearness = 1 / (1 - eccentricity * cos[0]);
  // The usual orders are written out, which keeps them in registers. The sums run as in the loop.
  const written = order < 4 ? 0 : 4;
  if (written > 0) {
    const s0 = sin[0];
    const c0 = cos[0];
    const r0 = (rate[0] = meanMotion * nearness);
    const s1 = (sin[1] = r0 * c0);
    const c1 = (cos[1] = -(r0 * s0));
    const r1 = (rate[1] = eccentricity * r0 * c1 * nearness);
    const s2 = (sin[2] = (r0 * c1 + r1 * c0) / 2);
    const c2 = (cos[2] = (-(r0 * s1) - r1 * s0) / 2);
    const r2 = (rate[2] = (eccentricity * r0 * c2 + eccentricity * r1 * c1) * nearness);
    const s3 = (sin[3] = (r0 * c2 + r1 * c1 + r2 * c0) / 3);
    const c3 = (cos[3] = (-(r0 * s2) - r1 * s1 - r2 * s0) / 3);
    const r3 = (rate[3] = (eccentricity * r0 * c3 + eccentricity * r1 * c2 + eccentricity * r2 * c1) * nearness);
    sin[4] = (r0 * c3 + r1 * c2 + r2 * c1 + r3 * c0) / 4;
    cos[4] = (-(r0 * s3) - r1 * s2 - r2 * s1 - r3 * s0) / 4;
  }
  for (let k = written; k < order; k++) {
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
  const [time, flat] = [1, 3 * order + 3].map((length) => new Float64Array(length));
  const [sin, cos, rate] = [0, 1, 2].map(() => new Float64Array(order + 1));
  return { time, flat, sin, cos, rate };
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
