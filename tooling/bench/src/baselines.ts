// The C and NumPy programs in ../baselines, and the check that they give our numbers.
import { execFileSync, spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

export const baseline = (name: string): string => fileURLToPath(new URL(`../baselines/${name}`, import.meta.url));

export function canRun(what: string, command: string, ...args: string[]): boolean {
  const works = spawnSync(command, args).status === 0;
  if (!works) console.log(`There is no ${what} here, so its baseline is skipped.`);
  return works;
}

export const hasNumpy = (): boolean => canRun("Python with NumPy", "python3", "-c", "import numpy");

// NumPy's matrix products would otherwise take every core.
process.env.OPENBLAS_NUM_THREADS = "1";

/** Metres, then hertz and its derivatives: about 1e-9 of each column's peak without steering. */
export const GRID_TOLERANCES = [1e-5, 1e-7, 1e-10, 1e-14, 1e-18];

/** Both give a column for each tolerance. */
export function requireSame(
  name: string,
  tolerances: readonly number[],
  samples: number,
  ...both: ((column: number, sample: number) => number)[]
): void {
  tolerances.forEach((tolerance, column) => {
    for (let sample = 0; sample < samples; sample++) {
      const [ours, theirs] = both.map((valueAt) => valueAt(column, sample));
      if (Math.abs(ours - theirs) <= tolerance) continue;
      throw new Error(`${name} gives ${theirs} for ${ours}, in column ${column} of sample ${sample}.`);
    }
  });
}

/** Runs a program that prints its rate, and writes its columns to a file that is named last. They must be ours. */
export function checkedRate(
  [command, ...args]: readonly string[],
  folder: string,
  ours: readonly Float64Array[],
  tolerances: readonly number[],
): number {
  const output = join(folder, "out");
  const perSecond = Number(execFileSync(command, [...args, output]));
  const theirs = new Float64Array(Uint8Array.from(readFileSync(output)).buffer);
  const samples = ours[0].length;
  requireSame(
    [command, ...args].join(" "),
    tolerances,
    samples,
    (column, at) => ours[column][at],
    (column, at) => theirs[column * samples + at],
  );
  return perSecond;
}
