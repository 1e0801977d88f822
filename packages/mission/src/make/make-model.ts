import { formatKey, type KeyPath, type ModelKind, type Models, type Plugin, type PluginContext } from "@sardop/core";
import {
  asFound,
  type Design,
  designOf,
  type Draft,
  FRAME_NAMES,
  type ModelBlock,
  type Scenario,
  transform,
} from "@sardop/document";
import { createGuarded, type Registry } from "@sardop/registry";
import type { NamedFile } from "../load/load-files.js";
import { handleOf } from "./plugin-context.js";

export interface Workshop {
  readonly draft: Draft;
  readonly registry: Registry;
  readonly context: PluginContext;
  readonly preloaded: ReadonlyMap<string, unknown>;
  /** These collect the plugins that are used, and the keys that they find. */
  readonly used: Set<Plugin>;
  readonly designs: Design[];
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
    const own = Object.entries(given).filter(([name]) => Object.hasOwn(plugin.options.properties, name));
    const [options, loaded] = [Object.fromEntries(own), workshop.preloaded.get(formatKey(key))];
    used.add(plugin);
    return draft.within(key, () => {
      const design = designOf(plugin, options, key, context, loaded);
      if (design) workshop.designs.push(design);
      return createGuarded(plugin, design ? asFound(options, design) : options, context, loaded);
    });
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
