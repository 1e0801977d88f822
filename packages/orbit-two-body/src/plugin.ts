import { definePlugin, type Plugin } from "@sardop/core";
import { type ElementOptions, elementsFromOptions, elementsSchema } from "./element-options.js";
import { twoBody } from "./two-body.js";

export { type ElementOptions, elementsFromOptions, elementsSchema };

export const twoBodyPlugin: Plugin<"orbit"> = definePlugin({
  kind: "orbit",
  name: "two-body",
  description: "An unperturbed Keplerian ellipse.",
  options: elementsSchema,
  create: (options: ElementOptions) => twoBody(elementsFromOptions(options)),
});
export type { Elements } from "./elements.js";
