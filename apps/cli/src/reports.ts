// The commands that write a page, with each figure's data beside it.
import { mkdir } from "node:fs/promises";
import { basename, dirname, join } from "node:path";
import { InputError } from "@sardop/core";
import { missionReport, paperReport, type Report } from "@sardop/report";
import { type ApertureRequest, openMission } from "@sardop/scenario";
import { fileError } from "./file-errors.js";
import type { SourceFlags } from "./flags.js";
import { tell } from "./messages.js";
import { write } from "./output/write.js";
import { prepare } from "./prepare.js";

export async function paper({ out }: { out: string }): Promise<void> {
  const { host, inputs } = await prepare({});
  await makeFolder(out);
  const { toSvg } = await import("@sardop/charts/svg");
  await save(await paperReport({ toSvg, host }), join(out, "index.html"), inputs);
}

export async function report(source: string, flags: SourceFlags & ApertureRequest & { out: string }): Promise<void> {
  const { out, apertureS, resolutionM } = flags;
  const stem = /^(.*)\.html?$/i.exec(basename(out))?.[1];
  if (!stem)
    throw new InputError(`${out} is not named as HTML.`, { place: { source: "--out" }, fix: "End it in .html." });
  const { inputs, ...options } = await prepare(flags);
  const notes = new Set<string>();
  const note = (message: string): void => {
    notes.add(message);
    options.host.note(message);
  };
  const mission = await openMission(source, { ...options, host: { ...options.host, note } });
  const { toSvg } = await import("@sardop/charts/svg");
  const name = mission.name ?? basename(source);
  const made = await missionReport(mission, { toSvg, name, notes, apertureS, resolutionM, prefix: `${stem}-` });
  await makeFolder(dirname(out));
  await save(made, out, inputs);
}

async function makeFolder(path: string): Promise<void> {
  await mkdir(path, { recursive: true }).catch((error: unknown) => {
    throw fileError(error, "write", path);
  });
}

/** The page goes last, so that it never links to data that are not there. */
async function save({ html, data }: Report, page: string, inputs: ReadonlySet<string>): Promise<void> {
  for (const [name, text] of Object.entries(data)) await write([text], join(dirname(page), name), inputs);
  await write([html], page, inputs);
  tell(`Wrote ${page}, and ${Object.keys(data).length} CSV files beside it.`);
}
