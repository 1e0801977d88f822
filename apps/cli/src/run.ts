// The way that every command with a source takes: open it, make the table, write it, and draw it.
import { figure, type Panel } from "@sardop/charts";
import { InputError } from "@sardop/core";
import { type Mission, openMission, provenanceOf, type Table } from "@sardop/scenario";
import { EXIT } from "./exit.js";
import type { OutputFlags, SourceFlags } from "./flags.js";
import { tell } from "./messages.js";
import { chooseFormat } from "./output/format.js";
import { outputOf } from "./output/output.js";
import { write } from "./output/write.js";
import { prepare } from "./prepare.js";
import type { SharedCommand } from "./threads/job.js";

export interface Result {
  readonly table: Table;
  readonly plot: () => Panel[];
  /** Another configuration that the rows rest on. */
  readonly second?: Mission;
  /** The study's own options, which a JSON result records. */
  readonly options?: object;
}

export async function runTable(
  source: string,
  flags: SourceFlags & OutputFlags,
  resultOf: (mission: Mission) => Result | Promise<Result>,
  { oneInstant = false, shared }: { oneInstant?: boolean; shared?: SharedCommand } = {},
): Promise<void> {
  const format = chooseFormat(flags);
  const { inputs, files, ...options } = await prepare(flags);
  const mission = await openMission(source, { ...options, oneInstant });
  const { table, plot, second, options: study } = await resultOf(mission);
  const provenance = provenanceOf(mission);
  const about = { ...provenance, second: second && provenanceOf(second), options: study };
  const job = shared && { command: shared, source, flags, files, provenance };
  const pieces = await outputOf(table, format, about, flags.out, job);
  if (await write(pieces, flags.out, inputs)) table.remarks?.().forEach(tell);
  if (flags.plot !== undefined) await draw(plot(), flags.plot, inputs);
  if (table.failed) process.exitCode = EXIT.checkFailed;
}

export async function draw(panels: readonly Panel[], path: string, inputs: ReadonlySet<string>): Promise<void> {
  if (panels.length === 0) throw new InputError("There are no rows to draw.", { place: { source: "--plot" } });
  const { toSvg } = await import("@sardop/charts/svg");
  const layout = panels.length === 1 ? { width: 620, height: 320 } : {};
  await write([await toSvg(figure(panels, layout))], path, inputs);
}
