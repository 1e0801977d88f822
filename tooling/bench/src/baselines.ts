// The C and NumPy programs in ../baselines, and the check that they give our numbers.
import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";

export const baseline = (name: string): string => fileURLToPath(new URL(`../baselines/${name}`, import.meta.url));

export function canRun(what: string, command: string, ...args: string[]): boolean {
  const works = spawnSync(command, args).status === 0;
  if (!works) console.log(`There is no ${what} here, so its baseline is skipped.`);
  return works;
}

export const hasNumpy = (): boolean => canRun("Python with NumPy", "python3", "-c", "import numpy");

/** Metres, then hertz and its derivatives: about 1e-9 of each column's peak without steering. */
const TOLERANCES = [1e-5, 1e-7, 1e-10, 1e-14, 1e-18];

/** Both give the slant range and four parameters, by column and sample. */
export function requireSame(
  name: string,
  samples: number,
  ...both: ((column: number, sample: number) => number)[]
): void {
  TOLERANCES.forEach((tolerance, column) => {
    for (let sample = 0; sample < samples; sample++) {
      const [ours, theirs] = both.map((valueAt) => valueAt(column, sample));
      if (Math.abs(ours - theirs) <= tolerance) continue;
      throw new Error(`${name} gives ${theirs} for ${ours}, in column ${column} of sample ${sample}.`);
    }
  });
}
