// Whole scenes from the built command line: to .npy beside a NumPy script, ten times as large, and on two threads.
import { closeSync, fstatSync, openSync, readSync, rmSync, statfsSync } from "node:fs";
import { devNull } from "node:os";
import { join } from "node:path";
import { baseline, hasNumpy, requireSame } from "./baselines.js";
import { inScratch, SARDOP, timeProcess } from "./process.js";

const [INSTANTS, BEAMS, RECORD] = [2000, 10_000, 40];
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
  const run = (name: string, command: string, args: string[], runs: number, beside?: number): number => {
    const { seconds, megabytes } = timeProcess(command, args, folder, runs);
    const cells = [
      seconds.toFixed(2),
      beside ? (seconds / beside).toFixed(2) : "",
      megabytes ? megabytes.toFixed(0) : "",
    ];
    console.log(name.padEnd(46) + cells.map((cell) => cell.padStart(10)).join(""));
    return seconds;
  };
  const sardop = (name: string, args: string[], threads: number, runs: number, beside?: number): number =>
    run(name, process.execPath, [SARDOP, ...args, "--threads", String(threads)], runs, beside);

  console.log(`\n${"seconds".padStart(56)}${"÷ first".padStart(10)}${"MB".padStart(10)}`);
  const ours = sardop("20 million samples × 5 columns to .npy", grid(INSTANTS, "elevation_deg"), 1, 5);
  if (hasNumpy()) {
    run("  NumPy", "python3", [baseline("grid.py"), "npy", `${INSTANTS}`, `${BEAMS}`, "theirs.npy"], 5, ours);
    requireSame("NumPy", CHECKED, ...["ours.npy", "theirs.npy"].map((name) => lastRecords(join(folder, name))));
    rmSync(join(folder, "theirs.npy"));
  }
  const { bavail, bsize } = statfsSync(folder);
  if (bavail * bsize < 11 * INSTANTS * BEAMS * RECORD) console.log("The disk has no room for ten times that.");
  else {
    sardop("  ten times as many", grid(10 * INSTANTS, "elevation_deg"), 1, 1, ours);
    const zeros = `const block = Buffer.alloc(${BEAMS * RECORD}), file = fs.openSync(process.argv[1], "w");
      for (let line = 0; line < ${10 * INSTANTS}; line++) fs.writeSync(file, block);`;
    run("  as many zeros, with no computing", process.execPath, ["-e", zeros, "ours.npy"], 1, ours);
    rmSync(join(folder, "ours.npy"));
  }

  const unwritten = (instants: number): string[] => [
    ...grid(instants, "elevation_deg"),
    "--format",
    "npy",
    "--out",
    devNull,
  ];
  const computed = sardop("the same to the null device", unwritten(INSTANTS), 1, 3);
  sardop("  ten times as many", unwritten(10 * INSTANTS), 1, 1, computed);
  const noKernel = "--import=data:text/javascript,WebAssembly.Instance=undefined";
  run(
    "  without WebAssembly",
    process.execPath,
    [noKernel, SARDOP, ...unwritten(INSTANTS), "--threads", "1"],
    3,
    computed,
  );

  const monteCarlo = "pointing geo-sar --sigma-deg 0.01 --trials 300000".split(" ");
  for (const [name, args] of Object.entries({
    "incidence grid": grid(1000, "incidence_deg"),
    "Monte Carlo": monteCarlo,
  })) {
    const one = sardop("  one thread", args, 1, 3, sardop(`${name}, two threads`, args, 2, 3));
    // Two cores that share their units give less than twice one, whatever the program.
    const twice = ["-c", '"$@" & "$@"; wait', "sh", process.execPath, SARDOP, ...args, "--threads", "1"];
    run("  two such runs at once", "sh", twice, 1, one);
  }
});
