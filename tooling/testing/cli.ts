// Runs the built command line as a user does.
import { execFile } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, onTestFinished } from "vitest";
import { ROOT } from "../scripts/packages.js";

export { ROOT };
export const ENTRY = join(ROOT, "apps/cli/dist/sardop.js");

export function sardop(args, cwd = undefined) {
  return new Promise((resolve) => {
    execFile(process.execPath, [ENTRY, ...args], { cwd, maxBuffer: 2 ** 28 }, (error, stdout, stderr) => {
      resolve({ status: error?.code ?? 0, stdout, stderr });
    });
  });
}

export async function result(args, cwd = undefined) {
  const { status, stdout, stderr } = await sardop([...args, "--format", "json"], cwd);
  expect(status, stderr).toBe(0);
  return JSON.parse(stdout);
}

/** A folder with these files, removed after the test. With `packages`, ours import in it as they would once installed. */
export function scratch(files = {}, { packages = false } = {}) {
  const folder = mkdtempSync(join(tmpdir(), "sardop-"));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  for (const [name, content] of Object.entries(files)) writeFileSync(join(folder, name), content);
  if (packages) {
    mkdirSync(join(folder, "node_modules"));
    symlinkSync(join(ROOT, "packages"), join(folder, "node_modules/@sardop"), "junction");
  }
  return folder;
}
