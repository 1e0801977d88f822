import { definePlugin, type Force } from "@sardop/core";
import { type ElementOptions, elementsFromOptions, elementsSchema } from "@sardop/orbit-two-body/plugin";
import { numerical } from "./numerical.js";

interface Options extends ElementOptions {
  readonly forces: readonly Force[];
}

export const numericalPlugin = definePlugin({
  kind: "orbit",
  name: "numerical",
  description: "Integrates any forces, to the last digit in each step.",
  options: {
    ...elementsSchema,
    properties: {
      ...elementsSchema.properties,
      forces: {
        type: "array",
        items: { modelKind: "force" },
        default: [{ model: "zonal" }],
        description: "Beside central gravity, each like { model: zonal }.",
      },
    },
  },
  inherit(previous) {
    const zonals = Object.entries(previous).filter(([key]) => /^j[234]$/.test(key));
    return "forces" in previous ? {} : { forces: [{ model: "zonal", ...Object.fromEntries(zonals) }] };
  },
  create: (options: Options, context) =>
    numerical(elementsFromOptions(options), options.forces, { describeTime: (t) => context.describeTime(t) }),
});
