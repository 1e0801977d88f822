import { definePlugin, type Plugin } from "@sardop/core";
import { designable } from "./design/designable.js";
import { type ElementOptions, elementsFromOptions, elementsSchema } from "./element-options.js";
import { twoBody } from "./two-body.js";

export type { DesignOptions } from "./design/designable.js";
export type { Cycle } from "./design/search.js";
export { designable, type ElementOptions, elementsFromOptions, elementsSchema };

export const twoBodyPlugin: Plugin<"orbit"> = designable(
  definePlugin({
    kind: "orbit",
    name: "two-body",
    description: "An unperturbed Keplerian ellipse.",
    options: elementsSchema,
    create: (options: ElementOptions) => twoBody(elementsFromOptions(options)),
  }),
);
export type { Elements } from "./elements.js";
