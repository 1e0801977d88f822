// The studies' options. They are named as the command line's flags are, and their form is made as a model's is.
import type { OptionSchema, OptionsSchema } from "@sardop/core";
import { rivalsOf } from "@sardop/core/internal";
import type { Keys } from "../protocol.js";
import type { View } from "./link.js";

const oneOf = (...names: string[]): OptionSchema["oneOf"] => names.map((name) => ({ required: [name] }));
const number = (title: string, description: string, usual: [number, number]): OptionSchema => ({
  type: "number",
  title,
  description,
  usual,
});
const flag = (title: string, description: string): OptionSchema => ({ type: "boolean", title, description });

const APERTURE = {
  oneOf: oneOf("resolution_m", "aperture_s"),
  properties: {
    resolution_m: number("Resolution", "In azimuth. It sets the aperture at each place.", [1, 50]),
    aperture_s: { type: "number", title: "Aperture", minimum: 0 },
    hyperbolic: flag("Hyperbolic model", "The equivalent-squint model of low-orbit processors."),
  },
};

export const STUDY_SCHEMAS: Partial<Record<View, OptionsSchema>> = {
  pointing: {
    oneOf: oneOf("error_deg", "sigma_deg", "limit_hz"),
    properties: {
      error_deg: number("Fixed error", "On each axis, and on all three.", [0, 0.5]),
      sigma_deg: number("Random error, σ", "A Monte Carlo of 10,000 trials.", [0, 0.5]),
      limit_hz: number("Centroid limit", "Finds the largest error that shifts the centroid by no more.", [1, 200]),
    },
  },
  aperture: {
    ...APERTURE,
    properties: { ...APERTURE.properties, stop_and_go: flag("Stop-and-go", "The error of that assumption.") },
  },
  focus: {
    ...APERTURE,
    properties: {
      ...APERTURE.properties,
      believe_pinned: flag("Reference from the pinned", "The processor believes in the pinned configuration."),
    },
  },
};

export const DEFAULT_OPTIONS: Keys = { error_deg: 0.05, resolution_m: 5 };

/** What a field starts from when another question is picked. */
export const FIRST_VALUES: Keys = {
  ...{ "study.error_deg": 0.05, "study.sigma_deg": 0.05, "study.limit_hz": 20 },
  ...{ "study.resolution_m": 5, "study.aperture_s": 100 },
};

export function withOption(options: Keys, name: string, value: unknown): Keys {
  const rivals = Object.values(STUDY_SCHEMAS).flatMap((schema) => rivalsOf(schema, name, true));
  // An emptied field keeps its place among its rivals.
  const entries = Object.entries({ ...options, [name]: value ?? (rivals.length > 0 ? "" : undefined) });
  return Object.fromEntries(entries.filter(([other, each]) => !rivals.includes(other) && each !== undefined));
}
