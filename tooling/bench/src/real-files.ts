import { existsSync } from "node:fs";
import { resolve } from "node:path";

/** A file among the real ones that SARDOP_DATA names. Without it, what needs the file is skipped. */
export function realFile(name: string): string | undefined {
  const path = resolve(process.env.SARDOP_DATA ?? "", name);
  if (process.env.SARDOP_DATA && existsSync(path)) return path;
  console.log(`\nSARDOP_DATA has no ${name}, so its benchmark is skipped.`);
  return undefined;
}
