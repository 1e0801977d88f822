// The commands that need more than a table of their source.
import { InputError } from "@sardop/core";
import { plotOrbit } from "@sardop/report";
import { modelsTable, openMission, type OrbitOptions, orbitOem, orbitTable, smallTable } from "@sardop/scenario";
import { EXIT } from "./exit.js";
import { type Flags, recorded } from "./flags.js";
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
      options: recorded(flags, ["frame"]),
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

export async function verify(source: string, flags: Flags): Promise<void> {
  const format = chooseFormat(flags);
  const { inputs, ...options } = await prepare(flags);
  const { verifyScenario } = await import("@sardop/conformance");
  const verdicts = await verifyScenario(source, options);
  const rows = verdicts.flatMap(({ kind, name, problems }) =>
    (problems.length > 0 ? problems : [null]).map((problem) => ({
      kind,
      name,
      verdict: problem ? "broken" : "ok",
      problem,
    })),
  );
  await write(render(smallTable(["kind", "name", "verdict", "problem"], rows, flags), format, {}), flags.out, inputs);
  if (rows.some(({ problem }) => problem)) process.exitCode = EXIT.checkFailed;
}
