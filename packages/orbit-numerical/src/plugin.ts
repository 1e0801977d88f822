import { definePlugin, FILE_KEYS, type FileOptions, type Force, type Plugin, type PluginContext } from "@sardop/core";
import { stateAt, tableOf } from "@sardop/core/internal";
import { ephemerisIn } from "@sardop/orbit-ephemeris/plugin";
import { sgp4In } from "@sardop/orbit-sgp4/plugin";
import { designable, type ElementOptions, elementsFromOptions, elementsSchema } from "@sardop/orbit-two-body/plugin";
import { betweenManoeuvres } from "./manoeuvres.js";
import { type InitialState, numerical } from "./numerical.js";

interface InitialOptions extends FileOptions {
  readonly at_s?: number;
}

interface Options extends ElementOptions {
  readonly initial?: InitialOptions;
  readonly forces: readonly Force[];
}

const SIZES = ["altitude_km", "semi_major_axis_km"];

/** For a real satellite's state: all that acts on it and needs no knowledge of its shape or mass. */
const REAL_FORCES = ["zonal", "tesseral", "sun", "moon"].map((model) => ({ model }));

export const numericalPlugin: Plugin<"orbit"> = designable(
  definePlugin({
    kind: "orbit",
    name: "numerical",
    description: "Integrates any forces, to the last digit in each step.",
    options: {
      properties: {
        ...elementsSchema.properties,
        initial: {
          type: "object",
          description: "Starts from a file's state at a time, in place of elements.",
          properties: {
            ...FILE_KEYS,
            file: {
              ...FILE_KEYS.file,
              holds: ["state vectors", "element sets", "initial state", "product"],
              implies: { forces: REAL_FORCES },
            },
            at_s: { type: "number", description: "Default: the file's first time." },
          },
          required: ["file"],
        },
        forces: {
          type: "array",
          items: { modelKind: "force" },
          default: [{ model: "zonal" }],
          description: "Beside central gravity, each like { model: zonal }.",
        },
      },
      oneOf: [...SIZES, "initial"].map((key) => ({ required: [key] })),
      rivals: [
        { these: ["initial"], those: Object.keys(elementsSchema.properties).filter((key) => !SIZES.includes(key)) },
      ],
    },
    inherit(previous) {
      const kept = (wanted: (key: string) => boolean): object =>
        Object.fromEntries(Object.entries(previous).filter(([key]) => wanted(key)));
      return {
        ...(!("forces" in previous) && { forces: [{ model: "zonal", ...kept((key) => /^j[234]$/.test(key)) }] }),
        ...("file" in previous && { initial: kept((key) => key in FILE_KEYS) }),
      };
    },
    create(options: Options, context) {
      const { initial, forces } = options;
      const { describeTime } = context;
      if (!initial) return numerical(elementsFromOptions(options), forces, { describeTime });
      const state = stateFrom(initial, context);
      return betweenManoeuvres(numerical(state, forces, { describeTime }), state.t, context.load(initial), context);
    },
  }),
);

/** The file's own state vector where it has one at that time, and otherwise its orbit's. */
function stateFrom(initial: InitialOptions, context: PluginContext): Required<InitialState> {
  const file = context.load(initial);
  const orbit = file.orbit();
  const segments = (orbit?.segments ?? []).map((segment) => ({ usable: segment.usable, table: tableOf(segment) }));
  const first = segments.reduce((least, { table }) => table.times.reduce((a, b) => Math.min(a, b), least), Infinity);
  const t = initial.at_s ?? (Number.isFinite(first) ? first : 0);
  // Of joined files that both have a vector then, the one that is usable then counts.
  const usable = segments.filter((each) => !each.usable || (t >= each.usable.start && t <= each.usable.stop));
  const given = (usable.length > 0 ? usable : segments)
    .flatMap(({ table }) => {
      const row = table.times.findLastIndex((time) => Math.abs(time - t) < 1e-9);
      return row < 0 ? [] : [stateAt(table, row)];
    })
    .at(-1);
  const motion = given?.velocity
    ? [given.position, given.velocity]
    : (file.elementSet ? sgp4In(context, file.elementSet) : ephemerisIn(context, initial)).motion(t, 1);
  const [position, velocity] = orbit?.frame === "earth-fixed" ? context.rotation.toInertial(t, motion) : motion;
  return { t, position, velocity };
}
