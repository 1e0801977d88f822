import {
  EARTH_ROTATION_RATE,
  type EarthRotation,
  InputError,
  type OrbitModel,
  platformState,
  wrapAngle,
} from "@sardop/core";
import { type Elements, orbitalPeriod, osculatingElements } from "../elements.js";
import { eccentricAnomaly } from "../kepler.js";

/** How an orbit moves over the ground, on average. */
export interface Pace {
  /** Seconds until the argument of latitude is the same again. */
  readonly period: number;
  /** rad/s. The rate of the node's longitude, which is negative since the Earth turns under it. */
  readonly nodeRate: number;
}

const TURN = 2 * Math.PI;
const MOST_STEPS = 20;
/** Seconds. A step that is this short leaves an error below rounding. */
const SETTLED = 1e-6;

/** Follows the model from t = 0 through so many revolutions. It asks for states alone, and so serves any model. */
export function paceOf(orbit: OrbitModel, rotation: EarthRotation, revolutions: number): Pace {
  /** Along the Earth's axes, so that the node's right ascension is its longitude. */
  const elementsAt = (t: number): Elements => {
    const motion = orbit.motion(t, 1);
    const earthFixed = orbit.frame === "inertial" ? rotation.toEarthFixed(t, motion) : motion;
    const { position, inertialVelocity } = platformState(t, earthFixed, rotation.angularVelocity(t));
    const elements = osculatingElements(position, inertialVelocity);
    if (elements) return elements;
    throw new InputError("cannot be designed, because its forces throw it out of orbit.", { fix: "Check their size." });
  };
  let elements = elementsAt(0);
  const latitudeArgument = elements.argumentOfPerigee + trueAnomalyOf(elements);
  let [t, period, turned] = [0, orbitalPeriod(elements), 0];
  for (let count = 0; count < revolutions; count++) {
    const [start, node] = [t, elements.raan];
    t += period;
    for (let step = 0, wait = Infinity; step < MOST_STEPS && Math.abs(wait) > SETTLED; step++) {
      elements = elementsAt(t);
      const wanted = meanAnomalyAt(latitudeArgument - elements.argumentOfPerigee, elements.eccentricity);
      wait = (wrapAngle(wanted - elements.meanAnomaly) / TURN) * orbitalPeriod(elements);
      t += wait;
    }
    period = t - start;
    elements = elementsAt(t);
    turned += wrapAngle(elements.raan - node + EARTH_ROTATION_RATE * period) - EARTH_ROTATION_RATE * period;
  }
  return { period: t / revolutions, nodeRate: turned / t };
}

function trueAnomalyOf({ meanAnomaly, eccentricity: e }: Elements): number {
  const anomaly = eccentricAnomaly(meanAnomaly, e);
  return Math.atan2(Math.sqrt(1 - e * e) * Math.sin(anomaly), Math.cos(anomaly) - e);
}

function meanAnomalyAt(trueAnomaly: number, e: number): number {
  const anomaly = Math.atan2(Math.sqrt(1 - e * e) * Math.sin(trueAnomaly), Math.cos(trueAnomaly) + e);
  return anomaly - e * Math.sin(anomaly);
}
