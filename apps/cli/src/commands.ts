import { existsSync } from "node:fs";
import { InputError } from "@sardop/core";
import {
  compareTable,
  type Mission,
  modelsTable,
  openMission,
  type OpenOptions,
  openPair,
  type OrbitOptions,
  orbitOem,
  orbitTable,
  type Override,
  PRESETS,
  scenarioTemplate,
  type Table,
} from "@sardop/scenario";
import { EXIT } from "./exit.js";
import type { OutputFlags, SourceFlags } from "./flags.js";
import { nodeHost } from "./host.js";
import { tell } from "./messages.js";
import { chooseFormat, render } from "./output/format.js";
import { modelList } from "./output/model-list.js";
import { write } from "./output/write.js";
import { loadRegistry } from "./plugins.js";

/** `inputs` collects every file that is read, none of which may be written over. */
async function prepare({
  plugin = [],
  changes = [],
}: SourceFlags): Promise<Required<OpenOptions> & { inputs: Set<string> }> {
  const inputs = new Set<string>();
  return { inputs, host: nodeHost(inputs), registry: await loadRegistry(plugin, inputs), overrides: [changes] };
}

/** What a JSON result records of a configuration. */
function provenance({ scenario, inputs, plugins, dated }: Mission): object {
  return {
    scenario,
    inputs,
    earth_orientation: dated?.earthOrientation,
    plugins: plugins.map((plugin) => ({ ...plugin, version: plugin.version ?? null })),
  };
}

async function report(table: Table, about: object, flags: OutputFlags, inputs: Set<string>): Promise<void> {
  if (await write(render(table, chooseFormat(flags), about), flags.out, inputs)) table.remarks?.().forEach(tell);
  if (table.failed) process.exitCode = EXIT.checkFailed;
}

export async function runTable(
  source: string,
  flags: SourceFlags & OutputFlags,
  tableOf: (mission: Mission) => Table,
): Promise<void> {
  chooseFormat(flags);
  const options = await prepare(flags);
  const mission = await openMission(source, options);
  await report(tableOf(mission), provenance(mission), flags, options.inputs);
}

export async function orbit(source: string, flags: SourceFlags & OutputFlags & OrbitOptions): Promise<void> {
  if (!/\.oem$/i.test(flags.out ?? "")) return runTable(source, flags, (mission) => orbitTable(mission, flags));
  if (flags.format ?? flags.columns) {
    throw new InputError("An OEM has its own format and columns.", {
      place: { source: "--out" },
      fix: "Leave out --format and --columns.",
    });
  }
  const options = await prepare(flags);
  await write(inPieces(orbitOem(await openMission(source, options), flags)), flags.out, options.inputs);
}

function* inPieces(lines: Iterable<string>): Generator<string> {
  let piece = "";
  for (const line of lines) {
    piece += line;
    if (piece.length < 2 ** 18) continue;
    yield piece;
    piece = "";
  }
  yield piece;
}

export async function compare(
  source: string,
  flags: SourceFlags & OutputFlags & { with: Override[]; series?: boolean },
): Promise<void> {
  chooseFormat(flags);
  const options = await prepare(flags);
  const [first, second] = await openPair(source, flags.with, options);
  await report(
    compareTable(first, second, flags),
    { ...provenance(first), second: provenance(second) },
    flags,
    options.inputs,
  );
}

export async function models(flags: SourceFlags & OutputFlags): Promise<void> {
  const format = chooseFormat(flags);
  const { registry, inputs } = await prepare(flags);
  const table = modelsTable(registry, flags);
  await write(format === "table" && !flags.columns ? [modelList(table)] : render(table, format, {}), flags.out, inputs);
}

export async function init(source: string, flags: SourceFlags & OutputFlags): Promise<void> {
  if (flags.out !== undefined && existsSync(flags.out)) {
    throw new InputError(`${flags.out} exists already.`, {
      place: { source: "--out" },
      fix: "Remove it, or choose another name.",
    });
  }
  const options = await prepare(flags);
  const caveats = Object.entries(PRESETS).flatMap(([name, { caveat }]) => (name === source && caveat ? [caveat] : []));
  const { scenario } = await openMission(source, options);
  await write([scenarioTemplate(scenario, options.registry, caveats)], flags.out, options.inputs);
}
