import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

export const ROOT = fileURLToPath(new URL("../..", import.meta.url));

/** @typedef {{ name: string, version: string, private?: boolean, exports?: Record<string, { types?: string }> }} Manifest */

/** Every package and app, with its folder from the root. */
export const WORKSPACE = ["packages", "apps"].flatMap((group) =>
  readdirSync(join(ROOT, group)).map((name) => ({
    folder: `${group}/${name}`,
    manifest: /** @type {Manifest} */ (JSON.parse(readFileSync(join(ROOT, group, name, "package.json"), "utf8"))),
  })),
);

export const PUBLISHED = WORKSPACE.filter(({ manifest }) => !manifest.private);
