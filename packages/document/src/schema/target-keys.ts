// The keys that name places: targets on the ground, pixels of an image, and the limits of a search for them.
import type { OptionSchema } from "@sardop/core";

const NAME = { type: "string", description: "What the column `target` calls it." } as const;
const INCIDENCE = { type: "number", minimum: 0, maximum: 90, usual: [0, 90] } as const;
const INDEX = { type: "number", minimum: -0.5, maximum: 1e9 } as const;

export function targetsSchema(height: OptionSchema): OptionSchema {
  return {
    type: ["array", "object"],
    minItems: 1,
    description: "Like [{ lat_deg: 20, lon_deg: 115 }], or { file: sites.csv }.",
    items: {
      type: "object",
      properties: {
        name: NAME,
        lat_deg: {
          type: "number",
          title: "Latitude",
          usual: [-90, 90],
          minimum: -90,
          maximum: 90,
          description: "Geodetic latitude, north positive.",
        },
        lon_deg: {
          type: "number",
          title: "Longitude",
          usual: [-180, 180],
          minimum: -360,
          maximum: 360,
          description: "Longitude, east positive.",
        },
        height_m: height,
      },
      required: ["lat_deg", "lon_deg"],
    },
    properties: {
      file: { type: "string", format: "file", holds: ["targets"], description: "CSV, GeoJSON, KML or KMZ." },
    },
    required: ["file"],
  };
}

export function pixelsSchema(height: OptionSchema): OptionSchema {
  return {
    type: "array",
    minItems: 1,
    description: "Of a product's image, like [{ line: 1200, sample: 800, height_m: 50 }].",
    items: {
      type: "object",
      properties: {
        name: NAME,
        swath: { type: "string", description: "Which image, such as IW2, where the product has several." },
        line: { ...INDEX, description: "Along the track, from 0, and through all bursts." },
        sample: { ...INDEX, description: "Across the track, from 0." },
        height_m: height,
      },
      required: ["line", "sample"],
    },
  };
}

export const SEARCH_LIMITS = {
  side: { enum: ["right", "left"], description: "Keeps the passes that have the target on this side." },
  min_incidence_deg: { ...INCIDENCE, title: "Least incidence", description: "Keeps the passes at or above it." },
  max_incidence_deg: { ...INCIDENCE, title: "Most incidence", description: "Keeps the passes at or below it." },
} as const satisfies Record<string, OptionSchema>;
