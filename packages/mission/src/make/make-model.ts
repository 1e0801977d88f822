import type { KeyPath, ModelKind, Models, Plugin, PluginContext } from "@sardop/core";
import { type Draft, FRAME_NAMES, type ModelBlock, type Scenario, transform } from "@sardop/document";
import { createGuarded, type Registry } from "@sardop/registry";
import type { NamedFile } from "../load/load-files.js";
import { handleOf } from "./plugin-context.js";

export interface Workshop {
  readonly draft: Draft;
  readonly registry: Registry;
  readonly context: PluginContext;
  /** Collects the plugins that are used. */
  readonly used: Set<Plugin>;
}

/** Makes a section's model, and first any models among its options. */
export function makeModel<Kind extends ModelKind>(
  kind: Kind,
  block: ModelBlock,
  workshop: Workshop,
  at: KeyPath = [kind],
): Models[Kind] {
  const { draft, registry, context, used } = workshop;
  return transform(block, { modelKind: kind }, at, registry, (value, { modelKind, format }, key) => {
    if (format === "file" && Array.isArray(value)) return handleOf(value as string[]);
    if (!modelKind) return value;
    const given = value as ModelBlock;
    const plugin = registry.find(modelKind, given.model);
    const options = Object.entries(given).filter(([name]) => Object.hasOwn(plugin.options.properties, name));
    used.add(plugin);
    return draft.within(key, () => createGuarded(plugin, Object.fromEntries(options), context));
  }) as Models[Kind];
}

/** Only state vectors can be Earth-fixed. `files` are the orbit's. */
export function requireFrameOfFiles(
  { frame = "" }: Scenario["orbit"],
  files: readonly NamedFile[],
  draft: Draft,
): void {
  if (FRAME_NAMES[frame] !== "earth-fixed" || files.some(({ readings }) => readings.some(({ data }) => data.segments)))
    return;
  draft.refuse(["orbit", "frame"], "is earth-fixed, but this orbit is given in an inertial frame.", "Leave it out.");
}
