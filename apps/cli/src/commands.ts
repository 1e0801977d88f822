// The commands that need more than a table of their source.
import { existsSync } from "node:fs";
import { InputError } from "@sardop/core";
import { plotOrbit } from "@sardop/report";
import {
  modelsTable,
  openMission,
  type OrbitOptions,
  orbitOem,
  orbitTable,
  PRESETS,
  scenarioTemplate,
} from "@sardop/scenario";
import type { Flags } from "./flags.js";
import { chooseFormat, render } from "./output/format.js";
import { modelList } from "./output/model-list.js";
import { write } from "./output/write.js";
import { prepare } from "./prepare.js";
import { draw, runTable } from "./run.js";

export async function orbit(source: string, flags: Flags & OrbitOptions): Promise<void> {
  if (!/\.oem$/i.test(flags.out ?? "")) {
    return runTable(source, flags, (mission) => ({
      table: orbitTable(mission, flags),
      plot: () => plotOrbit(mission),
    }));
  }
  if (flags.format ?? flags.columns) {
    throw new InputError("An OEM has its own format and columns.", {
      place: { source: "--out" },
      fix: "Leave out --format and --columns.",
    });
  }
  const options = await prepare(flags);
  const mission = await openMission(source, options);
  await write(inPieces(orbitOem(mission, flags)), flags.out, options.inputs);
  if (flags.plot !== undefined) await draw(plotOrbit(mission), flags.plot, options.inputs);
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

export async function models(flags: Flags): Promise<void> {
  const format = chooseFormat(flags);
  const { registry, inputs } = await prepare(flags);
  const table = modelsTable(registry, flags);
  await write(format === "table" && !flags.columns ? [modelList(table)] : render(table, format, {}), flags.out, inputs);
}

export async function init(source: string, flags: Flags): Promise<void> {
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
