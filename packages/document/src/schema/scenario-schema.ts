import type { CelestialFrame, Frame, ModelKind, OptionSchema, OptionsSchema } from "@sardop/core";
import { MAX_ORDER, TIMINGS } from "@sardop/doppler";
import { INSTRUMENT_KEYS } from "./instrument-keys.js";
import { SCENARIO_VERSION } from "./scenario.js";
import { pixelsSchema, SEARCH_LIMITS, targetsSchema } from "./target-keys.js";

/** Far beyond any scene, and small enough that a slip is refused before it fills the memory. */
export const MAX_AIMS = 10_000_000;
export const MAX_INSTANTS = 1_000_000_000;

/** Three centuries. Beyond it a float64 no longer resolves a microsecond. */
const SECONDS = { type: "number", minimum: -1e10, maximum: 1e10, description: "Seconds from the epoch." } as const;
const TIMESTAMP = { type: "string", description: "A UTC timestamp, like 2026-03-01T12:00:00Z." } as const;
const HEIGHT = {
  type: "number",
  minimum: -100_000,
  maximum: 100_000,
  usual: [0, 9000],
  description: "Geodetic height in metres.",
} as const;
const SITE = {
  lat_deg: { type: "number", title: "Latitude", minimum: -90, maximum: 90, description: "Geodetic, north positive." },
  lon_deg: { type: "number", title: "Longitude", minimum: -360, maximum: 360, description: "East positive." },
  height_m: { ...HEIGHT, default: 0 },
} as const;
const ERROR_ANGLE = { type: "number", minimum: -180, maximum: 180, usual: [-0.5, 0.5], default: 0 } as const;

const oneOf = (...keys: string[]): OptionSchema["oneOf"] => keys.map((key) => ({ required: [key] }));

function oneOrList(one: OptionSchema & { type: string }): OptionSchema {
  return { ...one, type: [one.type, "array"], items: one, minItems: 1 };
}

/** A number, a list, or evenly spaced values. */
function values(limits: OptionSchema): OptionSchema {
  const one = { ...limits, type: "number" };
  return {
    ...oneOrList(one),
    type: ["number", "array", "object"],
    properties: { from: one, to: one, count: { type: "integer", minimum: 1, maximum: MAX_AIMS } },
    required: ["from", "to", "count"],
  };
}

/** What `orbit.frame` may say, and what it means. */
export const FRAME_NAMES: Readonly<Record<string, Frame | CelestialFrame>> = {
  ...{ GCRF: "GCRF", EME2000: "EME2000", TOD: "TOD", TEME: "TEME", "earth-fixed": "earth-fixed", inertial: "inertial" },
  ...{ ITRF: "earth-fixed", ICRF: "GCRF", J2000: "EME2000" },
};

const POLE = { type: "number", minimum: -2, maximum: 2, description: "Polar motion, in arcseconds." } as const;

/** Keys that every model of a kind takes, beside its own. */
export const SHARED_KEYS: Partial<Record<ModelKind, OptionsSchema["properties"]>> = {
  orbit: {
    frame: {
      enum: Object.keys(FRAME_NAMES),
      description: "Of elements, of a file that names none, and of inertial output.",
    },
  },
  attitude: {
    error: {
      type: "object",
      title: "Pointing error",
      description: "Added to the law's angles.",
      properties: { yaw_deg: ERROR_ANGLE, pitch_deg: ERROR_ANGLE, roll_deg: ERROR_ANGLE },
    },
  },
};

export const scenarioSchema: OptionsSchema = {
  type: "object",
  required: ["orbit"],
  properties: {
    version: { enum: [SCENARIO_VERSION], default: SCENARIO_VERSION, description: "A later one needs a later sardop." },
    epoch: TIMESTAMP,
    product: { type: "string", format: "file", holds: ["product"], description: "A SAR product's annotation." },
    earth_orientation: {
      type: "object",
      description: "UT1 and polar motion, in place of the built-in table.",
      properties: {
        file: {
          type: "string",
          format: "file",
          holds: ["Earth orientation"],
          description: "An IERS finals2000A file.",
        },
        dut1_s: {
          type: "number",
          title: "UT1 − UTC",
          minimum: -10,
          maximum: 10,
          description: "UT1 − UTC at the epoch, in seconds.",
        },
        xp_arcsec: { ...POLE, title: "Pole x" },
        yp_arcsec: { ...POLE, title: "Pole y" },
      },
      rivals: [{ these: ["file"], those: ["dut1_s", "xp_arcsec", "yp_arcsec"] }],
    },
    orbit: { modelKind: "orbit", description: "`sardop init` prints an example." },
    earth: { modelKind: "earth", default: { model: "wgs84" } },
    terrain: {
      modelKind: "terrain",
      usualModel: "dem",
      description: "The ground on which beams land, like { file: N47E010.hgt }.",
    },
    attitude: { modelKind: "attitude", default: { model: "zero-doppler" } },
    radar: {
      type: "object",
      description: "The instrument.",
      properties: {
        wavelength_m: { type: "number", minimum: 1e-7, maximum: 1000, description: "L band is about 0.24." },
        frequency_hz: { type: "number", minimum: 3e5, maximum: 3e15, description: "In hertz: 5.4 GHz is 5.4e9." },
        look: { enum: ["right", "left"], default: "right" },
        timing: {
          enum: [...TIMINGS],
          description:
            "Which event of a pulse's flight a time names. Default: stop-and-go, in which nothing moves meanwhile.",
        },
        ...INSTRUMENT_KEYS,
      },
      oneOf: oneOf("wavelength_m", "frequency_hz"),
    },
    receiver: {
      type: "object",
      description: "Where the echoes are received, if not by the transmitter.",
      properties: {
        orbit: { modelKind: "orbit", description: "A second satellite, with the keys of `orbit`." },
        site: {
          type: "object",
          description: "A place on the ground, like { lat_deg: 30, lon_deg: 104, height_m: 1400 }.",
          properties: {
            ...SITE,
            delayed: {
              type: "boolean",
              description: "Whether effects delay the leg to the site as they do a satellite's, which is the default.",
            },
          },
          required: ["lat_deg", "lon_deg"],
        },
      },
      oneOf: oneOf("orbit", "site"),
    },
    effects: {
      type: "array",
      items: { modelKind: "effect" },
      description: "What delays the signal or moves the target, like [{ model: troposphere }].",
    },
    aim: {
      type: "object",
      description: "What the radar looks at: beams, targets or pixels.",
      properties: {
        elevation_deg: values({
          minimum: 0,
          maximum: 180,
          description: "From the body's down axis; radar.look gives the side.",
        }),
        incidence_deg: values({
          minimum: 0,
          exclusiveMaximum: 90,
          usual: [0, 89],
          description: "From the geodetic normal.",
        }),
        slant_range_m: values({ exclusiveMinimum: 0, maximum: 1e10, description: "One way, in metres." }),
        height_m: HEIGHT,
        squint_deg: {
          type: "number",
          exclusiveMinimum: -90,
          exclusiveMaximum: 90,
          usual: [-5, 5],
          description: "Positive is forward.",
        },
        targets: targetsSchema(HEIGHT),
        pixels: pixelsSchema(HEIGHT),
      },
      oneOf: oneOf("elevation_deg", "incidence_deg", "slant_range_m", "targets", "pixels"),
      rivals: [{ these: ["targets", "pixels"], those: ["height_m", "squint_deg"], harmless: true }],
    },
    time: {
      type: "object",
      description: "The instants, as a list, a span or a search.",
      default: {},
      properties: {
        at_s: oneOrList(SECONDS),
        at: { ...oneOrList(TIMESTAMP), title: "At (UTC)" },
        start_s: SECONDS,
        start: { ...TIMESTAMP, title: "Start (UTC)" },
        stop_s: SECONDS,
        stop: { ...TIMESTAMP, title: "Stop (UTC)" },
        count: { type: "integer", minimum: 1, maximum: MAX_INSTANTS, description: "Both ends are included." },
        step_s: { type: "number", exclusiveMinimum: 0, description: "Seconds between instants, like 60." },
        zero_doppler: {
          type: "boolean",
          title: "Zero-Doppler times",
          description: "Finds each target's zero-Doppler times.",
        },
        doppler_hz: {
          type: "number",
          title: "Times of centroid",
          description: "Finds the times at which each target has this centroid.",
        },
        ...SEARCH_LIMITS,
      },
      rivals: [
        { these: ["at_s"], those: ["at"] },
        {
          these: ["at_s", "at"],
          those: ["start_s", "start", "stop_s", "stop", "count", "step_s", "zero_doppler", "doppler_hz"],
        },
        { these: ["at_s", "at", "count", "step_s"], those: Object.keys(SEARCH_LIMITS) },
        { these: ["start_s"], those: ["start"] },
        { these: ["stop_s"], those: ["stop"] },
        { these: ["count"], those: ["step_s"] },
        { these: ["zero_doppler"], those: ["doppler_hz"] },
        { these: ["zero_doppler", "doppler_hz"], those: ["count", "step_s"], harmless: true },
      ],
    },
    order: {
      type: "integer",
      minimum: 1,
      maximum: MAX_ORDER,
      usual: [1, MAX_ORDER],
      default: 4,
      description: "4 gives f_dc to f_3r.",
    },
  },
};
