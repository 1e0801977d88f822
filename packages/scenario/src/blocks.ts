// Walks a validated scenario beside its schema, into the options of each model.
import {
  InputError,
  isInputError,
  type KeyPath,
  type ModelKind,
  type Models,
  type OptionSchema,
  type Plugin,
  type PluginContext,
} from "@sardop/core";
import { type Draft, isKeys } from "./input/draft.js";
import { blockSchema, type Registry } from "./registry.js";
import type { ModelBlock } from "./scenario.js";

type Visitor = (value: unknown, schema: OptionSchema, key: KeyPath) => unknown;

/** Rebuilds a value from the inside out, with what `visit` makes of each part. */
export function transform(
  value: unknown,
  given: OptionSchema,
  key: KeyPath,
  registry: Registry,
  visit: Visitor,
): unknown {
  const schema = given.modelKind ? blockSchema(registry.find(given.modelKind, (value as ModelBlock).model)) : given;
  const { items, properties } = schema;
  let rebuilt = value;
  if (Array.isArray(value) && items) {
    rebuilt = value.map((item, index) => transform(item, items, [...key, index], registry, visit));
  } else if (isKeys(value) && properties) {
    const entries = Object.entries(value);
    rebuilt = Object.fromEntries(
      entries.map(([name, inner]) => [name, transform(inner, properties[name], [...key, name], registry, visit)]),
    );
  }
  return visit(rebuilt, given, key);
}

const METHODS: Record<ModelKind, readonly string[]> = {
  orbit: ["motion"],
  force: ["acceleration"],
  earth: ["intersect", "toGeodetic", "toCartesian"],
  attitude: ["attitude"],
};

export interface Workshop {
  readonly draft: Draft;
  readonly registry: Registry;
  readonly context: PluginContext;
  /** Collects the plugins that are used. */
  readonly used: Set<Plugin>;
}

/** Makes a section's model, and first any models among its options. */
export function makeModel<Kind extends ModelKind>(kind: Kind, block: ModelBlock, workshop: Workshop): Models[Kind] {
  const { draft, registry, context, used } = workshop;
  return transform(block, { modelKind: kind }, [kind], registry, (value, { modelKind }, key) => {
    if (!modelKind) return value;
    const given = value as ModelBlock;
    const plugin = registry.find(modelKind, given.model);
    const options = Object.entries(given).filter(([name]) => Object.hasOwn(plugin.options.properties, name));
    used.add(plugin);
    return draft.within(key, () => create(plugin, Object.fromEntries(options), context));
  }) as Models[Kind];
}

function create(plugin: Plugin, options: unknown, context: PluginContext): unknown {
  const blame = (fault: string): InputError =>
    new InputError(`The ${plugin.kind} plugin ${plugin.name} ${fault}.`, { fix: "Mend its create function." });
  let model: unknown;
  try {
    model = plugin.create(options, context);
  } catch (error) {
    throw isInputError(error) ? error : blame(`failed: ${String(error).replace(/\.$/, "")}`);
  }
  const lacking = METHODS[plugin.kind].find((method) => !isKeys(model) || typeof model[method] !== "function");
  if (lacking) throw blame(`made a model with no ${lacking} method`);
  const { frame, span } = model as Record<string, unknown>;
  if (plugin.kind === "orbit" && !((frame === "inertial" || frame === "earth-fixed") && isKeys(span))) {
    throw blame('made a model without a frame ("inertial" or "earth-fixed") and a span');
  }
  return model;
}
