// The way that every study takes: open the source, make the table, write it, and draw it.
import { basename, extname } from "node:path";
import { InputError, isInputError } from "@sardop/core";
import type { Keys } from "@sardop/core/internal";
import { type Mission, openMission } from "@sardop/scenario";
import { optionsFor, runStudy, type Study, type StudyFile, type Wanted, withRecordedOptions } from "@sardop/studies";
import { titleOf } from "@sardop/studies/internal";
import type { Flags } from "../flags.js";
import { chooseFormat, type Format } from "../output/format.js";
import { Output } from "../output/output.js";
import { write } from "../output/write.js";
import { prepare, type Session } from "../session.js";

const SHAPES: Partial<Record<Format, Wanted["shape"]>> = { nc: "grid", geojson: "map" };

export async function runCommand(
  session: Session,
  study: Study,
  source: string,
  asked: Flags,
  given: Keys,
): Promise<void> {
  const { cwd, plugins, files, registry, terminal } = session;
  const file = ownFile(study, asked);
  const format = file ? "csv" : chooseFormat(asked, terminal);
  const open = async (flags: Flags): Promise<{ flags: Flags; mission: Mission }> => ({
    flags,
    mission: await openMission(source, { ...prepare(session, flags), oneInstant: study.oneInstant }),
  });
  const { flags, mission } = await open(asked).catch((error: unknown) => {
    const more = isInputError(error) ? (study.completing?.(given) ?? []) : [];
    if (more.length === 0) throw error;
    return open({ ...asked, changes: [...(asked.changes ?? []), ...more] });
  });
  const options = withRecordedOptions(study, mission, given, registry);
  const shape = SHAPES[format];
  const wanted = { columns: flags.columns, numeric: format === "npy", shape };
  const run = await runStudy(study, mission, options, wanted);
  const { table, record } = run;
  const job = study.threads
    ? { command: study.name, source, flags, options, wanted, cwd, plugins, files, record }
    : undefined;
  const keep = flags.plot !== undefined && study.varies === true;
  const output = new Output(table, flags.out, job, session);
  try {
    if (file) await write(inPieces(file.write(mission, await optionsFor(study, mission, options))), flags.out, session);
    else {
      const shapes = shape === "map" ? await run.shapes() : [];
      if (shape === "map" && !table.columns.includes("lat_deg"))
        mission.note("These rows have no place on the ground, so their features have no geometry.");
      const pieces = output.pieces({ format, about: record, shapes, keep });
      if (await write(pieces, flags.out, session)) for (const remark of table.remarks?.() ?? []) terminal.tell(remark);
    }
    if (flags.plot !== undefined) {
      const { plot } = await import("../plot/plot.js");
      const subtitle = [mission.name, basename(source)].filter(Boolean).join(", from ");
      const panels = await run.charts(keep ? await output.gathered() : undefined);
      await plot(panels, { title: study.title ?? titleOf(study.name), subtitle }, flags.plot, session);
    }
  } finally {
    output.close();
  }
  if (table.failed) session.checkFailed = true;
}

/** The study's own format, if `--out` names one. */
function ownFile({ files = {} }: Study, { out = "", format, columns }: Flags): StudyFile | undefined {
  const file = Object.entries(files).find(([ending]) => `.${ending}` === extname(out).toLowerCase())?.[1];
  if (!file || !(format ?? columns)) return file;
  throw new InputError(`${file.title} has its own format and columns.`, {
    place: { source: "--out" },
    fix: "Leave out --format and --columns.",
  });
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
