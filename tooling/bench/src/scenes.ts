// Whole scenes from the built command line: to .npy beside a NumPy script, ten times as large, and on two threads.
import { closeSync, fstatSync, openSync, readSync, rmSync } from "node:fs";
import { devNull } from "node:os";
import { join } from "node:path";
import { baseline, GRID_TOLERANCES, hasNumpy, requireSame } from "./baselines.js";
import { publishTable } from "./figures.js";
import { inScratch, SARDOP, timeProcess } from "./process.js";

const [INSTANTS, BEAMS] = [2000, 10_000];
const CHECKED = 100_000;

const grid = (instants: number, aim: string): string[] =>
  [
    "doppler geo-sar --orbit two-body --columns slant_range_m,f_dc_hz,f_1r_hz_s,f_2r_hz_s2,f_3r_hz_s3 --out ours.npy",
    `--set time.stop_s=86164 --set time.count=${instants} --set aim.${aim}.count=${BEAMS}`,
    aim === "elevation_deg"
      ? `--set aim.${aim}.from=1.5 --set aim.${aim}.to=7.5`
      : `--set aim.${aim}.from=10 --set aim.${aim}.to=60`,
  ].flatMap((part) => part.split(" "));

function lastRecords(path: string): (column: number, sample: number) => number {
  const values = new Float64Array(5 * CHECKED);
  const file = openSync(path, "r");
  readSync(file, values, 0, values.byteLength, fstatSync(file).size - values.byteLength);
  closeSync(file);
  return (column, sample) => values[5 * sample + column];
}

inScratch((folder) => {
  const rows: (string | number)[][] = [];
  const run = (work: string, command: string, args: string[], runs: number): void => {
    const { seconds, megabytes } = timeProcess(command, args, folder, runs);
    rows.push([work, seconds, megabytes]);
  };
  const sardop = (work: string, args: string[], threads: number, runs: number): void => {
    run(work, process.execPath, [SARDOP, ...args, "--threads", String(threads)], runs);
  };

  sardop("20 million samples × 5 columns to `.npy`", grid(INSTANTS, "elevation_deg"), 1, 5);
  if (hasNumpy()) {
    const args = [baseline("grid.py"), "npy", `${INSTANTS}`, `${BEAMS}`, "theirs.npy"];
    run("– a NumPy script that writes the same", "python3", args, 5);
    const both = ["ours.npy", "theirs.npy"].map((name) => lastRecords(join(folder, name)));
    requireSame("NumPy", GRID_TOLERANCES, CHECKED, ...both);
    rmSync(join(folder, "theirs.npy"));
  }

  const unwritten = (instants: number, aim = "elevation_deg"): string[] => [
    ...grid(instants, aim),
    ...["--format", "npy", "--out", devNull],
  ];
  sardop("20 million to the null device", unwritten(INSTANTS), 1, 3);
  sardop("– ten times as many", unwritten(10 * INSTANTS), 1, 1);
  const noKernel = "--import=data:text/javascript,WebAssembly.Instance=undefined";
  run(
    "– 20 million without WebAssembly",
    process.execPath,
    [noKernel, SARDOP, ...unwritten(INSTANTS), "--threads", "1"],
    3,
  );

  for (const [work, args] of Object.entries({
    "50 million incidence samples to the null device": unwritten(5000, "incidence_deg"),
    "Monte Carlo of 300,000 pointing errors": "pointing geo-sar --sigma-deg 0.01 --trials 300000".split(" "),
  })) {
    sardop(work, args, 1, 3);
    sardop("– on two threads", args, 2, 3);
  }
  publishTable("scenes", ["Work", "Seconds", "MB"], rows);
});
