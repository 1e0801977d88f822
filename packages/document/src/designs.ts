// Keys that a model found from what was asked of it, such as the altitude at which a ground track repeats.
import { formatKey, type KeyPath, type Plugin, type PluginContext } from "@sardop/core";
import { isKeys, type Keys, rivalsOf } from "@sardop/core/internal";
import { blaming, type Registry } from "@sardop/registry";
import { scenarioSchema } from "./schema/scenario-schema.js";
import type { Scenario } from "./schema/scenario.js";
import { transform } from "./schema/walk.js";

export interface Design {
  /** Of the model's block. */
  readonly key: KeyPath;
  /** The keys that were given, and those that took their place. */
  readonly asked: Readonly<Keys>;
  readonly found: Readonly<Keys>;
}

/** What was asked is whatever the plugin's schema does not allow beside the keys that were found. */
export function designOf(
  plugin: Plugin,
  options: Keys,
  key: KeyPath,
  context: PluginContext,
  loaded: unknown,
): Design | undefined {
  const found = blaming(plugin, "failed in design", () => plugin.design?.(options, context, loaded)) ?? {};
  if (Object.keys(found).length === 0) return undefined;
  const rivals = Object.keys(found).flatMap((name) => rivalsOf(plugin.options, name, true));
  return { key, asked: Object.fromEntries(Object.entries(options).filter(([name]) => rivals.includes(name))), found };
}

/** The block's keys, with those that were found first, in place of those that asked for them. */
export function asFound(block: Readonly<Keys>, { asked, found }: Design): Keys {
  const kept = Object.entries(block).filter(([name]) => !(name in asked));
  return { ...("model" in block && { model: block.model }), ...found, ...Object.fromEntries(kept), ...found };
}

export function withDesigns(scenario: Scenario, designs: readonly Design[], registry: Registry): Scenario {
  if (designs.length === 0) return scenario;
  return transform(scenario, scenarioSchema, [], registry, (value, { modelKind }, key) => {
    const design = modelKind && designs.find((each) => formatKey(each.key) === formatKey(key));
    return design ? asFound(value as Keys, design) : value;
  }) as Scenario;
}

/**
 * Gives a JSON result's scenario back what was asked, so that a change to it is designed anew. A block whose found keys
 * have been edited since is left as it is.
 */
export function restoreAsked(scenario: Keys, designs: unknown): void {
  for (const design of Array.isArray(designs) ? (designs as unknown[]) : []) {
    const { key, asked, found } = isKeys(design) ? design : {};
    if (!Array.isArray(key) || !isKeys(asked) || !isKeys(found)) continue;
    const block = (key as unknown[]).reduce<unknown>(
      (outer, part) => Object.getOwnPropertyDescriptor(outer ?? {}, String(part))?.value,
      scenario,
    );
    if (!isKeys(block) || Object.entries(found).some(([name, value]) => block[name] !== value)) continue;
    for (const name of Object.keys(found)) Reflect.deleteProperty(block, name);
    Object.assign(block, structuredClone(asked));
  }
}
