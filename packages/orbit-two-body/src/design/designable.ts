// Elements that a scenario gives by what the orbit should do.
import {
  degrees,
  EARTH_EQUATORIAL_RADIUS,
  type OptionSchema,
  type OptionsSchema,
  type Plugin,
  type PluginContext,
  toDegrees,
} from "@sardop/core";
import { type ElementOptions, elementsFromOptions, elementsSchema } from "../element-options.js";
import { nodeAtLocalTime } from "./local-time.js";
import { paceOf } from "./pace.js";
import { type Cycle, search, type Shape } from "./search.js";

export interface DesignOptions {
  readonly sun_synchronous?: boolean;
  readonly repeat?: Cycle;
  readonly node_local_time?: string;
}

const DESIGN_KEYS = {
  sun_synchronous: {
    type: "boolean",
    title: "Sun-synchronous",
    description: "Finds the inclination at which the plane turns with the Sun.",
  },
  repeat: {
    type: "object",
    title: "Repeat cycle",
    description: "Finds the altitude at which the ground track repeats, as in { days: 12, revolutions: 175 }.",
    properties: {
      days: {
        type: "integer",
        minimum: 1,
        maximum: 400,
        usual: [1, 46],
        description: "Turns of the Earth under the orbit's plane.",
      },
      revolutions: { type: "integer", minimum: 1, maximum: 7000, usual: [1, 700], description: "In that time." },
    },
    required: ["days", "revolutions"],
  },
  node_local_time: {
    type: "string",
    title: "Node's local time",
    description: 'Mean solar time at the ascending node, like "18:00". It needs an epoch.',
  },
} as const satisfies Record<keyof DesignOptions, OptionSchema>;

/** An inclination is needed, unless it is to be found. */
const NEEDS_INCLINATION = {
  if: { properties: { sun_synchronous: { const: true } }, required: ["sun_synchronous"] },
  else: {
    properties: { inclination_deg: { description: "Or set sun_synchronous: true." } },
    required: ["inclination_deg"],
  },
};

/** A schema that has the keys of `elementsSchema`, with those that may stand for them. */
function widened({
  required = [],
  dependencies,
  oneOf = [],
  rivals = [],
  properties,
  ...schema
}: OptionsSchema): OptionsSchema {
  const keys = Object.keys(DESIGN_KEYS);
  const forms = [...(elementsSchema.oneOf ?? []), { required: ["repeat"] }].map((form) => form.required[0]);
  const elements = Object.entries(properties).filter(([name]) => name in elementsSchema.properties);
  return {
    ...schema,
    properties: { ...Object.fromEntries(elements), ...DESIGN_KEYS, ...properties },
    required: required.filter((name) => name !== "inclination_deg"),
    dependencies: {
      ...(dependencies as object | undefined),
      ...Object.fromEntries(forms.map((name) => [name, NEEDS_INCLINATION])),
    },
    oneOf: [...oneOf, { required: ["repeat"] }],
    rivals: [
      // What excludes the elements excludes these too.
      ...rivals.map((each) =>
        each.those.includes("inclination_deg")
          ? { ...each, those: [...each.those, ...keys.filter((name) => name !== "repeat")] }
          : each,
      ),
      { these: ["sun_synchronous"], those: ["inclination_deg"] },
      { these: ["node_local_time"], those: ["raan_deg"] },
    ],
  };
}

/**
 * Gives `sun_synchronous`, `repeat` and `node_local_time` to an orbit plugin that takes the keys of `elementsSchema`.
 * The elements are found by flying that plugin's own model.
 */
export function designable(plugin: Plugin<"orbit">): Plugin<"orbit"> {
  const design = (
    options: ElementOptions & DesignOptions,
    context: PluginContext,
    loaded?: unknown,
  ): Partial<ElementOptions> => {
    const { sun_synchronous: sunSynchronous = false, repeat, node_local_time: clock, ...given } = options;
    const nodeFor = clock === undefined ? undefined : nodeAtLocalTime(clock, context);
    const withNode = (inclination: number): object | undefined =>
      nodeFor && { raan_deg: rounded(nodeFor(inclination)) };
    if (!repeat && !sunSynchronous) return { ...withNode(given.inclination_deg) };

    const keysOf = (shape: Shape): { altitude_km?: number; inclination_deg: number } => ({
      ...(repeat && { altitude_km: rounded((shape.semiMajorAxis - EARTH_EQUATORIAL_RADIUS) / 1000) }),
      inclination_deg: rounded(toDegrees(shape.inclination)),
    });
    const quiet = { ...context, note: () => undefined };
    const { inclination_deg, ...size } = keysOf(
      search({
        ...{ sunSynchronous, repeat, eccentricity: given.eccentricity },
        semiMajorAxis: repeat ? NaN : elementsFromOptions(given).semiMajorAxis,
        inclination: degrees(given.inclination_deg),
        pace(shape, revolutions) {
          const keys = keysOf(shape);
          const orbit = plugin.create({ ...given, ...keys, ...withNode(keys.inclination_deg) }, quiet, loaded);
          return paceOf(orbit, context.rotation, revolutions);
        },
      }),
    );
    return sunSynchronous
      ? { ...size, inclination_deg, ...withNode(inclination_deg) }
      : { ...size, ...withNode(given.inclination_deg) };
  };
  return {
    ...plugin,
    options: widened(plugin.options),
    design,
    create: (options: ElementOptions & DesignOptions, context, loaded) =>
      plugin.create({ ...options, ...design(options, context, loaded) }, context, loaded),
  };
}

const rounded = (value: number): number => Number(value.toPrecision(14));
