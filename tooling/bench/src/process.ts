import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

export const SARDOP = fileURLToPath(new URL("../../../apps/cli/dist/sardop.js", import.meta.url));

/** Makes a Node process say, as it ends, how many kilobytes it held at most. */
const TELL_MEMORY =
  "--import=data:text/javascript,process.on('exit',()=>console.error('kB',process.resourceUsage().maxRSS))";

/** The median of some runs. The memory is known for Node alone. */
export function timeProcess(
  command: string,
  args: readonly string[],
  cwd: string,
  runs: number,
): { seconds: number; megabytes: number } {
  const results = Array.from({ length: runs }, () => {
    // Replacing a file makes the kernel write the new one through to the disk, which is no part of the work.
    for (const output of args.filter((arg) => arg.endsWith(".npy"))) rmSync(join(cwd, output), { force: true });
    const start = performance.now();
    const all = command === process.execPath ? [TELL_MEMORY, ...args] : args;
    const { status, stderr } = spawnSync(command, all, { cwd, encoding: "utf8", stdio: ["ignore", "ignore", "pipe"] });
    if (status !== 0) throw new Error(`${args.join(" ")} failed: ${stderr}`);
    return { seconds: (performance.now() - start) / 1000, megabytes: Number(/kB (\d+)\s*$/.exec(stderr)?.[1]) / 1024 };
  });
  return results.sort((a, b) => a.seconds - b.seconds)[runs >> 1];
}

export function inScratch(work: (folder: string) => void): void {
  const folder = mkdtempSync(join(tmpdir(), "sardop-bench-"));
  try {
    work(folder);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
