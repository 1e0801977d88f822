// A plugin's modules, with their imports turned into addresses, since a worker cannot resolve a package's name.
import { readFile } from "node:fs/promises";
import { isBuiltin } from "node:module";
import { InputError } from "@sardop/core";
import { init, parse } from "es-module-lexer";
import { importedFile, pluginFile } from "../modules.js";
import type { Pages } from "./server.js";

/** Adds the modules to `pages`, and gives the address of each plugin's first. */
export async function addPlugins(specifiers: readonly string[], pages: Pages): Promise<string[]> {
  await init;
  const addresses = new Map<string, string>();
  const add = async (file: string, plugin: string): Promise<string> => {
    const refuse = (problem: string): never => {
      throw new InputError(`${file} ${problem}, so it cannot run in a browser.`, {
        place: { source: `--plugin ${plugin}` },
        fix: "Bundle the plugin as one ES module that needs nothing of Node.",
      });
    };
    const known = addresses.get(file);
    if (known) return known;
    const address = `plugin-${addresses.size}.js`;
    addresses.set(file, address);
    let text = await readFile(file, "utf8");
    const [imports, , , isModule] = /\.m?js$/.test(file) ? parse(text) : [[], [], false, false];
    if (!isModule) refuse("is no ES module");
    for (const { n: name, s: start, e: end, d: dynamic } of imports.toReversed()) {
      if (name === undefined) continue;
      if (isBuiltin(name)) refuse(`imports ${name}`);
      const target = name === "@sardop/core" ? "core.js" : await add(importedFile(name, file), plugin);
      text = text.slice(0, start) + (dynamic < 0 ? `./${target}` : `"./${target}"`) + text.slice(end);
    }
    pages.set(address, text);
    return address;
  };
  const firsts: string[] = [];
  for (const specifier of specifiers) firsts.push(await add(pluginFile(specifier), specifier));
  return firsts;
}
