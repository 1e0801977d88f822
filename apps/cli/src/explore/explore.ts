import { spawn } from "node:child_process";
import { readdir, readFile } from "node:fs/promises";
import type { SourceFlags } from "../flags.js";
import { tell } from "../messages.js";
import { prepare } from "../prepare.js";
import { addPlugins } from "./plugin-pages.js";
import { type Pages, serve } from "./server.js";
import { addSource } from "./source-pages.js";

export interface ExploreFlags extends SourceFlags {
  readonly port?: number;
  readonly open: boolean;
}

/** The build copies the site beside this bundle. */
const SITE = new URL("site/", import.meta.url);
const OPENERS: Partial<Record<NodeJS.Platform, string>> = { darwin: "open", win32: "explorer" };

export async function explore(source: string, flags: ExploreFlags): Promise<void> {
  const pages: Pages = new Map();
  for (const name of await readdir(SITE)) pages.set(name, await readFile(new URL(name, SITE)));
  const given = await addSource(source, await prepare(flags), pages);
  pages.set("source.json", JSON.stringify({ ...given, plugins: await addPlugins(flags.plugin ?? [], pages) }));
  const address = await serve(pages, flags.port);
  process.stdout.write(`${address}\n`);
  tell("The explorer is at that address, for this machine alone. Ctrl-C stops it.");
  if (!flags.open) return;
  spawn(OPENERS[process.platform] ?? "xdg-open", [address], { stdio: "ignore", detached: true })
    .on("error", () => {
      tell("No browser could be started. Open the address in yours.");
    })
    .unref();
}
