// Runs the program from one script, with the bytecode that the build kept of it. Compiling it anew would take longer than
// most commands do. Another version of Node rejects that bytecode, and then compiles as usual.
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { fileURLToPath } from "node:url";
import { Script } from "node:vm";
import type * as Program from "../entries.js";

type Wrapper = (...given: [object, NodeJS.Require, string, (specifier: string) => Promise<unknown>]) => void;

// Every file of the bundle lies in one folder.
const beside = (name: string): string => fileURLToPath(new URL(name, import.meta.url));

export const BYTECODE = beside("program.cache");

function keptBytecode(): Buffer | undefined {
  try {
    return readFileSync(BYTECODE);
  } catch {
    return undefined;
  }
}

export function start(): { program: typeof Program; script: Script } {
  const filename = beside("program.cjs");
  const script = new Script(readFileSync(filename, "utf8"), { filename, cachedData: keptBytecode() });
  const module = { exports: {} as typeof Program };
  (script.runInThisContext() as Wrapper)(module, createRequire(filename), import.meta.url, (name) => import(name));
  return { program: module.exports, script };
}
