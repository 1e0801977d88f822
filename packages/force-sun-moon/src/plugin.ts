import { definePlugin, InputError, type Plugin, type PluginContext } from "@sardop/core";
import { moonPath, type PathOptions, sunPath } from "./bodies.js";
import { radiationPressure } from "./radiation-pressure.js";
import { MOON_GM, SUN_GM, thirdBody } from "./third-body.js";

export type { PathOptions };

/** Where the Sun and Moon are in a scenario, which must be dated. */
export function pathOptionsIn(context: PluginContext): PathOptions {
  const { epoch } = context;
  if (epoch) return { epoch, fromEme2000: (position) => context.toInertial(0, [position], "EME2000")[0] };
  throw new InputError("needs a date, to know where the Sun and Moon are.", {
    fix: "Add an epoch, like 2026-03-01T00:00:00Z.",
  });
}

export const sunPlugin: Plugin<"force"> = definePlugin({
  kind: "force",
  name: "sun",
  description: "The Sun's gravity. It needs an epoch.",
  options: { properties: {} },
  create: (_, context) => thirdBody(SUN_GM, sunPath(pathOptionsIn(context))),
});

export const moonPlugin: Plugin<"force"> = definePlugin({
  kind: "force",
  name: "moon",
  description: "The Moon's gravity. It needs an epoch.",
  options: { properties: {} },
  create: (_, context) => thirdBody(MOON_GM, moonPath(pathOptionsIn(context))),
});

export const radiationPressurePlugin: Plugin<"force"> = definePlugin({
  kind: "force",
  name: "radiation-pressure",
  description: "Sunlight on a sphere, outside the Earth's shadow. It needs an epoch.",
  options: {
    properties: {
      area_to_mass_m2_kg: {
        type: "number",
        minimum: 0,
        maximum: 100,
        description: "About 0.02 for a large satellite.",
      },
      coefficient: {
        type: "number",
        minimum: 0,
        maximum: 5,
        default: 1,
        description: "1 absorbs all light, 2 mirrors it.",
      },
    },
    required: ["area_to_mass_m2_kg"],
  },
  create: ({ area_to_mass_m2_kg, coefficient }: { area_to_mass_m2_kg: number; coefficient: number }, context) =>
    radiationPressure(sunPath(pathOptionsIn(context)), { areaToMass: area_to_mass_m2_kg, coefficient }),
});
