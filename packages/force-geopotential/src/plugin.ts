import {
  definePlugin,
  FILE_KEYS,
  type GravityField,
  InputError,
  type OptionSchema,
  type OptionsSchema,
  type Plugin,
} from "@sardop/core";
import { HIGHEST_DEGREE } from "@sardop/core/internal";
import { egm2008 } from "./egm2008.js";
import { geopotential } from "./geopotential.js";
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

interface GeopotentialKeys {
  readonly degree: number;
  readonly order?: number;
  readonly file?: string;
}

export const geopotentialPlugin: Plugin<"force"> = definePlugin({
  kind: "force",
  name: "geopotential",
  description: "The Earth's whole field from degree 2, in place of zonal and tesseral.",
  includes: ["zonal", "tesseral", "geopotential"],
  options: {
    properties: {
      degree: {
        type: "integer",
        minimum: 2,
        maximum: HIGHEST_DEGREE,
        usual: [2, 70],
        default: 20,
        description: "The highest degree. The built-in EGM2008 goes to 70.",
      },
      order: { type: "integer", minimum: 0, usual: [0, 70], description: "The highest order. Default: the degree." },
      file: { ...FILE_KEYS.file, holds: ["gravity field"], description: "An ICGEM .gfc file. Default: EGM2008." },
    },
  },
  load: async ({ file }: GeopotentialKeys) => (file === undefined ? egm2008() : undefined),
  create({ file, ...size }: GeopotentialKeys, context, builtIn) {
    const { gravityField, source } =
      file === undefined
        ? { gravityField: builtIn as GravityField | undefined, source: "the built-in EGM2008" }
        : context.load({ file });
    const { epoch, rotation, note } = context;
    if (gravityField) return geopotential(gravityField, { ...size, epoch, rotation, note, source });
    if (file === undefined) throw new TypeError("create needs the result of load as its third argument.");
    throw new InputError(`names ${source}, which holds no gravity field.`, {
      key: ["file"],
      fix: "Give an ICGEM .gfc file.",
    });
  },
});
