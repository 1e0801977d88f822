import { existsSync } from "node:fs";
import { createRequire } from "node:module";
import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { InputError, isInputError } from "@sardop/core";
import { createRegistry, type Registry } from "@sardop/scenario";

/** The built-in models, and those that each module exports. A module is a path, or a package installed where the user is. */
export async function loadRegistry(specifiers: readonly string[], opened: Set<string>): Promise<Registry> {
  const plugins = new Set<unknown>();
  let registry = createRegistry();
  for (const specifier of specifiers) {
    const place = { source: `--plugin ${specifier}` };
    try {
      const path = existsSync(specifier) ? resolve(specifier) : specifier;
      const file = createRequire(resolve("noop.js")).resolve(path);
      opened.add(file);
      const exported = (await import(pathToFileURL(file).href)) as Record<string, unknown>;
      const found = Object.values(exported).flat().filter(meantAsPlugin);
      if (found.length === 0) {
        throw new InputError("It exports no plugin.", { fix: "Export { kind, name, description, options, create }." });
      }
      for (const plugin of found) plugins.add(plugin);
      registry = createRegistry([...plugins]);
    } catch (error) {
      if (isInputError(error)) throw new InputError(error.problem, { ...error.details, place });
      const reason = (error instanceof Error ? error.message : String(error)).split("\n")[0];
      throw new InputError(`It cannot be loaded: ${reason}.`, {
        place,
        fix: "Give a JavaScript module's path or a package's name.",
      });
    }
  }
  return registry;
}

function meantAsPlugin(value: unknown): boolean {
  return typeof value === "object" && value !== null && ("create" in value || "kind" in value);
}
