// The way that every command with a source takes: open it, make the table, write it, and draw it.
import { figure, type Panel } from "@sardop/charts";
import { InputError } from "@sardop/core";
import { type Mission, openMission, type OpenOptions, provenanceOf, type Table } from "@sardop/scenario";
import { EXIT } from "./exit.js";
import type { OutputFlags, SourceFlags } from "./flags.js";
import { nodeHost } from "./host.js";
import { tell } from "./messages.js";
import { chooseFormat, render } from "./output/format.js";
import { write } from "./output/write.js";
import { loadRegistry } from "./plugins.js";

export interface Result {
  readonly table: Table;
  readonly plot: () => Panel[];
  /** Another configuration that the rows rest on. */
  readonly second?: Mission;
  /** The study's own options, which a JSON result records. */
  readonly options?: object;
}

/** `inputs` collects every file that is read, none of which may be written over. */
export async function prepare({
  plugin = [],
  changes = [],
}: SourceFlags): Promise<Required<Omit<OpenOptions, "oneInstant">> & { inputs: Set<string> }> {
  const inputs = new Set<string>();
  return { inputs, host: nodeHost(inputs), registry: await loadRegistry(plugin, inputs), overrides: [changes] };
}

export async function runTable(
  source: string,
  flags: SourceFlags & OutputFlags,
  resultOf: (mission: Mission) => Result | Promise<Result>,
  { oneInstant = false } = {},
): Promise<void> {
  const format = chooseFormat(flags);
  const { inputs, ...options } = await prepare(flags);
  const mission = await openMission(source, { ...options, oneInstant });
  const { table, plot, second, options: study } = await resultOf(mission);
  const about = { ...provenanceOf(mission), second: second && provenanceOf(second), options: study };
  if (await write(render(table, format, about), flags.out, inputs)) table.remarks?.().forEach(tell);
  if (flags.plot !== undefined) await draw(plot(), flags.plot, inputs);
  if (table.failed) process.exitCode = EXIT.checkFailed;
}

export async function draw(panels: readonly Panel[], path: string, inputs: ReadonlySet<string>): Promise<void> {
  if (panels.length === 0) throw new InputError("There are no rows to draw.", { place: { source: "--plot" } });
  const { toSvg } = await import("@sardop/charts/svg");
  const layout = panels.length === 1 ? { width: 620, height: 320 } : {};
  await write([await toSvg(figure(panels, layout))], path, inputs);
}
