import { pathToFileURL } from "node:url";
import { InputError, isInputError } from "@sardop/core";
import { createRegistry, pluginsIn, type Registry } from "@sardop/scenario";

/** The built-in models, and those that each module exports. A module is a path, or a package installed where the user is. */
export async function loadRegistry(specifiers: readonly string[], opened: Set<string>): Promise<Registry> {
  const plugins = new Set<unknown>();
  let registry = createRegistry();
  for (const specifier of specifiers) {
    const place = { source: `--plugin ${specifier}` };
    try {
      const { lendCore, pluginFile } = await import("./modules.js");
      const file = pluginFile(specifier);
      lendCore(file);
      opened.add(file);
      for (const plugin of pluginsIn((await import(pathToFileURL(file).href)) as object)) plugins.add(plugin);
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
