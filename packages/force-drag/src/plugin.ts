import { definePlugin, type Plugin } from "@sardop/core";
import { type Atmosphere, exponentialAtmosphere, layeredAtmosphere } from "./atmosphere.js";
import { drag, USUAL_COEFFICIENT } from "./drag.js";
import { standardAtmosphere } from "./standard-atmosphere.js";

interface Options {
  readonly area_to_mass_m2_kg: number;
  readonly coefficient: number;
  readonly density_factor?: number;
  readonly density_kg_m3?: number;
  readonly base_height_km?: number;
  readonly scale_height_km?: number;
  readonly profile?: readonly { readonly height_km: number; readonly density_kg_m3: number }[];
}

const DENSITY = {
  type: "number",
  title: "Density",
  exclusiveMinimum: 0,
  maximum: 1.225,
  usual: [1e-15, 1e-11],
} as const;
const HEIGHT = { type: "number", minimum: 0, maximum: 10_000, usual: [200, 1000] } as const;

export const dragPlugin: Plugin<"force"> = definePlugin({
  kind: "force",
  name: "drag",
  description: "Drag in air that turns with the Earth: the 1976 standard atmosphere, or a density of your own.",
  options: {
    properties: {
      area_to_mass_m2_kg: {
        type: "number",
        minimum: 0,
        maximum: 100,
        usual: [0, 0.05],
        description: "The area that faces the flow, over the mass. About 0.005 for a large satellite.",
      },
      coefficient: {
        type: "number",
        minimum: 0,
        maximum: 10,
        default: USUAL_COEFFICIENT,
        description: "The drag coefficient.",
      },
      density_factor: {
        type: "number",
        minimum: 0,
        maximum: 1000,
        usual: [0.1, 10],
        description: "Multiplies the density, as a quiet or an active Sun does.",
      },
      density_kg_m3: { ...DENSITY, description: "In place of the standard's. Alone, it holds at every height." },
      base_height_km: { ...HEIGHT, description: "Where density_kg_m3 holds, above the ellipsoid." },
      scale_height_km: {
        type: "number",
        minimum: 1,
        maximum: 1000,
        usual: [30, 200],
        description: "The rise over which that density falls by a factor of e.",
      },
      profile: {
        type: "array",
        minItems: 2,
        maxItems: 1000,
        description: "Densities by height, each like { height_km: 500, density_kg_m3: 7e-13 }.",
        items: {
          type: "object",
          properties: { height_km: HEIGHT, density_kg_m3: DENSITY },
          required: ["height_km", "density_kg_m3"],
        },
      },
    },
    required: ["area_to_mass_m2_kg"],
    dependencies: {
      base_height_km: ["density_kg_m3", "scale_height_km"],
      scale_height_km: ["density_kg_m3", "base_height_km"],
    },
    rivals: [{ these: ["profile"], those: ["density_kg_m3", "base_height_km", "scale_height_km"] }],
  },
  create(options: Options, { rotation }) {
    const { area_to_mass_m2_kg, coefficient, density_factor = 1 } = options;
    return drag({
      areaToMass: area_to_mass_m2_kg * density_factor,
      coefficient,
      atmosphere: atmosphereOf(options),
      rotation,
    });
  },
});

function atmosphereOf({ profile, density_kg_m3, base_height_km = 0, scale_height_km = Infinity }: Options): Atmosphere {
  if (profile)
    return layeredAtmosphere(profile.map((each) => ({ height: 1000 * each.height_km, density: each.density_kg_m3 })));
  return density_kg_m3 === undefined
    ? standardAtmosphere()
    : exponentialAtmosphere({ height: 1000 * base_height_km, density: density_kg_m3 }, 1000 * scale_height_km);
}
