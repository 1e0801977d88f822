// Walks a validated scenario beside its schema, into the options of each model.
import {
  type KeyPath,
  type ModelKind,
  type Models,
  type OptionSchema,
  type Plugin,
  type PluginContext,
} from "@sardop/core";
import { createGuarded } from "./guard.js";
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
    return draft.within(key, () => createGuarded(plugin, Object.fromEntries(options), context));
  }) as Models[Kind];
}
