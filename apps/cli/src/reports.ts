// The commands that write a page, with each figure's data beside it.
import { mkdir } from "node:fs/promises";
import { basename, dirname, join, resolve } from "node:path";
import { InputError } from "@sardop/core";
import type { Keys } from "@sardop/core/internal";
import { missionReport, paperReport, type Report } from "@sardop/report";
import { openMission } from "@sardop/scenario";
import { checkedOptions, REPORT_OPTIONS } from "@sardop/studies";
import { camelCased } from "@sardop/studies/internal";
import { fileError } from "./file-errors.js";
import type { SourceFlags } from "./flags.js";
import { write } from "./output/write.js";
import { withDrawingThread } from "./plot/drawing-thread.js";
import { prepare, type Session } from "./session.js";

export interface PageFlags extends SourceFlags {
  readonly out: string;
}

export async function paper(session: Session, { out }: PageFlags): Promise<void> {
  const { host } = session;
  await makeFolder(out, session);
  await save(await withDrawingThread((toSvg) => paperReport({ toSvg, host })), join(out, "index.html"), session);
}

export async function report(session: Session, source: string, flags: PageFlags, given: Keys): Promise<void> {
  const { out } = flags;
  const request = camelCased(checkedOptions(REPORT_OPTIONS, given));
  const stem = /^(.*)\.html?$/i.exec(basename(out))?.[1];
  if (!stem)
    throw new InputError(`${out} is not named as HTML.`, { place: { source: "--out" }, fix: "End it in .html." });
  const options = prepare(session, flags);
  const notes = new Set<string>();
  const note = (message: string): void => {
    notes.add(message);
    options.host.note(message);
  };
  const mission = await openMission(source, { ...options, host: { ...options.host, note } });
  const name = mission.name ?? basename(source);
  const made = await withDrawingThread((toSvg) =>
    missionReport(mission, { ...request, toSvg, name, notes, registry: session.registry, prefix: `${stem}-` }),
  );
  await makeFolder(dirname(out), session);
  await save(made, out, session);
}

async function makeFolder(path: string, { cwd }: Session): Promise<void> {
  await mkdir(resolve(cwd, path), { recursive: true }).catch((error: unknown) => {
    throw fileError(error, "write", path);
  });
}

/** The page goes last, so that it never links to data that are not there. */
async function save({ html, data }: Report, page: string, session: Session): Promise<void> {
  for (const [name, text] of Object.entries(data)) await write([text], join(dirname(page), name), session);
  await write([html], page, session);
  session.terminal.tell(`Wrote ${page}, and ${Object.keys(data).length} CSV files beside it.`);
}
