import { definePlugin, type Plugin, spinAxis } from "@sardop/core";
import { zonalsSchema } from "@sardop/force-geopotential/plugin";
import { designable, type ElementOptions, elementsFromOptions, elementsSchema } from "@sardop/orbit-two-body/plugin";
import { kozai, type KozaiOptions } from "./kozai.js";

export const kozaiPlugin: Plugin<"orbit"> = designable(
  definePlugin({
    kind: "orbit",
    name: "kozai",
    description: "Kozai's analytical theory of J2, J3 and J4.",
    options: {
      ...elementsSchema,
      properties: {
        ...elementsSchema.properties,
        ...zonalsSchema.properties,
        elements: {
          enum: ["osculating", "mean"],
          default: "osculating",
          description: "What the elements are, at t = 0.",
        },
        derivatives: {
          enum: ["full", "keplerian"],
          default: "full",
          description: "`keplerian` leaves out the perturbing acceleration, as the paper's Eq. 41 does.",
        },
      },
    },
    inherit({ forces }) {
      const blocks = (Array.isArray(forces) ? forces : []) as unknown[];
      const keys = blocks.flatMap((force) => Object.entries(force ?? {}));
      return Object.fromEntries(keys.filter(([key]) => key in zonalsSchema.properties));
    },
    create: (options: ElementOptions & KozaiOptions, { rotation }) =>
      kozai(elementsFromOptions(options), { ...options, pole: spinAxis(rotation, 0) }),
  }),
);
