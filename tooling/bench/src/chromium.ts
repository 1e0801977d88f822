// Starts the explorer and a browser. The tests use this too.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { type Browser, chromium } from "playwright-core";
import { SARDOP } from "./process.js";

const NAMES = ["chromium", "chromium-browser", "google-chrome"];

/** `SARDOP_CHROMIUM`, or else the first on the PATH. */
export const CHROMIUM =
  process.env.SARDOP_CHROMIUM ??
  (process.env.PATH ?? "")
    .split(delimiter)
    .flatMap((folder) => NAMES.map((name) => join(folder, name)))
    .find((path) => existsSync(path));

export function launchBrowser(): Promise<Browser> {
  const args = ["--disable-gpu", "--disable-quic", "--disable-background-networking", "--disable-component-update"];
  return chromium.launch({ executablePath: CHROMIUM, args });
}

export async function startExplorer(
  args: readonly string[] = [],
  { cwd, entry = SARDOP }: { cwd?: string; entry?: string } = {},
): Promise<{ address: string; stop: () => void }> {
  const child = spawn(process.execPath, [entry, "explore", "--no-open", "--port", "0", ...args], { cwd });
  let said = "";
  child.stderr.on("data", (text) => (said += String(text)));
  const [line] = (await Promise.race([once(child.stdout, "data"), once(child, "close")])) as unknown[];
  if (!Buffer.isBuffer(line)) throw new Error(`The explorer did not start: ${said}`);
  return { address: String(line).trim(), stop: () => child.kill() };
}
