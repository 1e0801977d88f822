import { degrees, EARTH_EQUATORIAL_RADIUS, InputError, type OptionsSchema } from "@sardop/core";
import type { Elements } from "./elements.js";

/** The elements as a scenario writes them. Every model that starts from elements shares these keys. */
export interface ElementOptions {
  readonly altitude_km?: number;
  readonly semi_major_axis_km?: number;
  readonly eccentricity: number;
  readonly inclination_deg: number;
  readonly raan_deg: number;
  readonly arg_perigee_deg: number;
  readonly mean_anomaly_deg: number;
}

const ANGLE = { type: "number", minimum: -360, maximum: 360, usual: [0, 360], default: 0 } as const;

export const elementsSchema: OptionsSchema = {
  properties: {
    altitude_km: { type: "number", description: "The semi-major axis minus 6378.137 km." },
    semi_major_axis_km: { type: "number", title: "Semi-major axis", description: "Counted from the Earth's centre." },
    eccentricity: {
      type: "number",
      minimum: 0,
      exclusiveMaximum: 1,
      usual: [0, 0.1],
      default: 0,
      description: "0 is a circle; only an ellipse stays in orbit.",
    },
    inclination_deg: {
      type: "number",
      minimum: 0,
      maximum: 180,
      usual: [0, 180],
      description: "Above 90 the orbit is retrograde.",
    },
    raan_deg: { ...ANGLE, title: "Ascending node", description: "Right ascension of the ascending node." },
    arg_perigee_deg: { ...ANGLE, title: "Argument of perigee", description: "Argument of perigee." },
    mean_anomaly_deg: { ...ANGLE, description: "Mean anomaly at t = 0." },
  },
  required: ["inclination_deg"],
  oneOf: [{ required: ["altitude_km"] }, { required: ["semi_major_axis_km"] }],
};

const EQUATORIAL_KM = EARTH_EQUATORIAL_RADIUS / 1000;
const MOON_KM = 384_400;
/** The lowest satellites, typed in metres, lie above this; radar orbits lie far below it. */
export const FARTHEST_KM = 150_000;

/** Converts to SI, and refuses an orbit that no Earth satellite could fly. */
export function elementsFromOptions(options: ElementOptions): Elements {
  const { altitude_km, semi_major_axis_km, eccentricity } = options;
  const key = [altitude_km === undefined ? "semi_major_axis_km" : "altitude_km"];
  const given = altitude_km ?? semi_major_axis_km ?? NaN;
  const axisKm = altitude_km === undefined ? given : given + EQUATORIAL_KM;

  if (given >= FARTHEST_KM) {
    throw new InputError(`is ${given}, which is ${given > MOON_KM ? "beyond" : "well on the way to"} the Moon.`, {
      key,
      fix: `Is it in metres? Try ${given / 1000}.`,
    });
  }
  if (!(axisKm > EQUATORIAL_KM)) {
    throw new InputError(`is ${given}, which puts the orbit underground.`, {
      key,
      fix:
        altitude_km === undefined
          ? "It counts from the Earth's centre; for a height, use altitude_km."
          : "Give a positive altitude.",
    });
  }
  const depthKm = EQUATORIAL_KM - axisKm * (1 - eccentricity);
  if (depthKm >= 0) {
    throw new InputError(`is ${eccentricity}, which puts the perigee ${depthKm.toFixed(0)} km underground.`, {
      key: ["eccentricity"],
      fix: `Keep it below ${Math.floor((1 - EQUATORIAL_KM / axisKm) * 1e4) / 1e4}, or raise ${key[0]}.`,
    });
  }
  return {
    semiMajorAxis: axisKm * 1000,
    eccentricity,
    inclination: degrees(options.inclination_deg),
    raan: degrees(options.raan_deg),
    argumentOfPerigee: degrees(options.arg_perigee_deg),
    meanAnomaly: degrees(options.mean_anomaly_deg),
  };
}
