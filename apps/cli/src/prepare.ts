import type { OpenOptions } from "@sardop/scenario";
import type { SourceFlags } from "./flags.js";
import { nodeHost } from "./host.js";
import { loadRegistry } from "./plugins.js";

export interface Prepared extends Required<Omit<OpenOptions, "oneInstant">> {
  /** Collects every file that is read, none of which may be written over. */
  readonly inputs: Set<string>;
  /** What they held, for other threads. */
  readonly files: Map<string, Uint8Array>;
}

/** What a source is opened with. */
export async function prepare(
  { plugin = [], changes = [] }: SourceFlags,
  files = new Map<string, Uint8Array>(),
): Promise<Prepared> {
  const inputs = new Set<string>();
  const registry = await loadRegistry(plugin, inputs);
  return { inputs, files, host: nodeHost(inputs, files), registry, overrides: [changes] };
}
