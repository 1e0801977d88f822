// Finds a plugin's modules as `import` would.
import { existsSync } from "node:fs";
import loader from "node:module";
import { resolve } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { resolve as resolveImport } from "import-meta-resolve";

const CORE = "@sardop/core";
/** The explorer's copy, which the build puts beside this bundle. */
const OWN_CORE = new URL("site/core.js", import.meta.url).href;

export function importedFile(specifier: string, from: string): string {
  return fileURLToPath(resolveImport(specifier, pathToFileURL(from).href));
}

/** A path, or the name of a package that is installed where the user is. */
export function pluginFile(specifier: string): string {
  const here = resolve("noop.js");
  // `require` knows a folder's package.json and index.js.
  return existsSync(specifier) ? loader.createRequire(here).resolve(resolve(specifier)) : importedFile(specifier, here);
}

let lent = false;

/** Lets a plugin that is a lone file import @sardop/core without installing it. */
export function lendCore(file: string): void {
  if (lent || canImport(CORE, file)) return;
  lent = true;
  // Node 22.15 brought hooks that need no thread of their own.
  const { registerHooks } = loader as { registerHooks?: (hooks: object) => void };
  const hook = (name: string, context: unknown, next: (name: string, context: unknown) => unknown): unknown =>
    next(name === CORE ? OWN_CORE : name, context);
  const text = `export const resolve = (name, context, next) => next(name === "${CORE}" ? ${JSON.stringify(OWN_CORE)} : name, context);`;
  if (registerHooks) registerHooks({ resolve: hook });
  else loader.register(`data:text/javascript,${encodeURIComponent(text)}`);
}

function canImport(specifier: string, from: string): boolean {
  try {
    return existsSync(importedFile(specifier, from));
  } catch {
    return false;
  }
}
