import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { baseline } from "./baselines.js";

export const SARDOP = fileURLToPath(new URL("../../../apps/cli/dist/sardop.js", import.meta.url));

/** The processor's time, of all threads together, and the memory are known for Node alone. */
export interface Usage {
  readonly seconds: number;
  readonly processorSeconds: number;
  readonly megabytes: number;
}

/** The medians of some runs. */
export function timeProcess(command: string, args: readonly string[], cwd: string, runs: number): Usage {
  const results = Array.from({ length: runs }, (): Usage => {
    // Replacing a file makes the kernel write the new one through to the disk, which is no part of the work.
    for (const output of args.filter((arg) => /^(ours|theirs)\./.test(arg))) rmSync(join(cwd, output), { force: true });
    const start = performance.now();
    const all = command === process.execPath ? ["--require", baseline("usage.cjs"), ...args] : args;
    const { status, stderr } = spawnSync(command, all, { cwd, encoding: "utf8", stdio: ["ignore", "ignore", "pipe"] });
    if (status !== 0) throw new Error(`${args.join(" ")} failed: ${stderr}`);
    const used = /used (\d+) kB, (\d+) us\s*$/.exec(stderr);
    return {
      seconds: (performance.now() - start) / 1000,
      processorSeconds: Number(used?.[2]) / 1e6,
      megabytes: Number(used?.[1]) / 1024,
    };
  });
  const median = (name: keyof Usage): number => results.map((each) => each[name]).sort((a, b) => a - b)[runs >> 1];
  return { seconds: median("seconds"), processorSeconds: median("processorSeconds"), megabytes: median("megabytes") };
}

export function inScratch(work: (folder: string) => void): void {
  const folder = mkdtempSync(join(tmpdir(), "sardop-bench-"));
  try {
    work(folder);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
