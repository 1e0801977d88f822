import { existsSync } from "node:fs";
import { InputError } from "@sardop/core";
import { type Mission, modelsTable, openMission, type Registry, scenarioTemplate, type Table } from "@sardop/scenario";
import { EXIT } from "./exit.js";
import type { OutputFlags, SourceFlags } from "./flags.js";
import { nodeHost } from "./host.js";
import { tell } from "./messages.js";
import { chooseFormat, render } from "./output/format.js";
import { modelList } from "./output/model-list.js";
import { write } from "./output/write.js";
import { loadRegistry } from "./plugins.js";

interface Opened {
  readonly mission: Mission;
  readonly registry: Registry;
  /** Every file that was read, none of which may be written over. */
  readonly inputs: Set<string>;
}

async function open(source: string, { plugin = [], changes = [] }: SourceFlags): Promise<Opened> {
  const inputs = new Set<string>();
  const registry = await loadRegistry(plugin, inputs);
  const mission = await openMission(source, { host: nodeHost(inputs), registry, overrides: [changes] });
  return { mission, registry, inputs };
}

export async function runTable(
  source: string,
  flags: SourceFlags & OutputFlags,
  tableOf: (mission: Mission) => Table,
): Promise<void> {
  const format = chooseFormat(flags);
  const { mission, inputs } = await open(source, flags);
  const table = tableOf(mission);
  const about = {
    scenario: mission.scenario,
    inputs: mission.inputs,
    plugins: mission.plugins.map((plugin) => ({ ...plugin, version: plugin.version ?? null })),
  };
  if (await write(render(table, format, about), flags.out, inputs)) table.remarks?.().forEach(tell);
  if (table.failed) process.exitCode = EXIT.checkFailed;
}

export async function models(flags: SourceFlags & OutputFlags): Promise<void> {
  const format = chooseFormat(flags);
  const inputs = new Set<string>();
  const table = modelsTable(await loadRegistry(flags.plugin ?? [], inputs), flags);
  await write(format === "table" && !flags.columns ? [modelList(table)] : render(table, format, {}), flags.out, inputs);
}

export async function init(source: string, flags: SourceFlags & OutputFlags): Promise<void> {
  if (flags.out !== undefined && existsSync(flags.out)) {
    throw new InputError(`${flags.out} exists already.`, {
      place: { source: "--out" },
      fix: "Remove it, or choose another name.",
    });
  }
  const { mission, registry, inputs } = await open(source, flags);
  await write([scenarioTemplate(mission.scenario, registry)], flags.out, inputs);
}
