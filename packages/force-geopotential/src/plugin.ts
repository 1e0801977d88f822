import { definePlugin, type OptionSchema, type OptionsSchema, type Plugin } from "@sardop/core";
import { tesseral } from "./tesseral.js";
import { EGM2008_ZONALS, zonal, type Zonals } from "./zonal.js";

function coefficient(name: keyof Zonals, limit: number): OptionSchema {
  const value = EGM2008_ZONALS[name];
  const description = `Unnormalised: the Earth's is ${value.toExponential(3)}.`;
  return { type: "number", minimum: -limit, maximum: limit, default: value, description };
}

/** The keys of every model that takes zonal terms. */
export const zonalsSchema: OptionsSchema = {
  properties: { j2: coefficient("j2", 0.1), j3: coefficient("j3", 0.01), j4: coefficient("j4", 0.01) },
};

export const zonalPlugin: Plugin<"force"> = definePlugin({
  kind: "force",
  name: "zonal",
  description: "The Earth's flattening: J2, J3 and J4, by default EGM2008's.",
  options: zonalsSchema,
  create: (zonals: Zonals, { rotation }) => zonal({ ...zonals, rotation }),
});

export const tesseralPlugin: Plugin<"force"> = definePlugin({
  kind: "force",
  name: "tesseral",
  description: "EGM2008's terms that depend on longitude, to degree and order 4.",
  options: { properties: {} },
  create: (_, { rotation }) => tesseral({ rotation }),
});
