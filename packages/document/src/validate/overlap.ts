import { formatKey, type KeyPath, type ModelKind } from "@sardop/core";
import type { Registry } from "@sardop/registry";
import type { Draft } from "../draft.js";
import type { ModelBlock } from "../schema/scenario.js";

/** Refuses a list of models in which one includes another, whose effect would then count twice. */
export function refuseOverlap(
  blocks: readonly ModelBlock[],
  kind: ModelKind,
  key: KeyPath,
  draft: Draft,
  registry: Registry,
): void {
  for (const [index, { model }] of blocks.entries()) {
    const { includes = [] } = registry.find(kind, model);
    const other = blocks.findIndex((block, at) => at !== index && includes.includes(block.model));
    if (other < 0) continue;
    draft.refuse(
      [...key, index],
      `is ${model}, which includes the ${blocks[other].model} of ${formatKey([...key, other])}, so that would count twice.`,
      "Remove one of them.",
    );
  }
}
