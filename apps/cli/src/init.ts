// A scenario to start from, and the JSON Schema by which an editor completes it.
import { existsSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { InputError } from "@sardop/core";
import { jsonSchemaOf, openMission, PRESETS, type Registry, scenarioTemplate } from "@sardop/scenario";
import type { Flags } from "./flags.js";
import { write } from "./output/write.js";
import { prepare } from "./prepare.js";

/** The build leaves the built-in models' schema beside this bundle, under the same name. */
const SCHEMA_FILE = "sardop.schema.json";

const schemaText = (registry: Registry): string => `${JSON.stringify(jsonSchemaOf(registry), null, 2)}\n`;

export async function schema(flags: Flags): Promise<void> {
  const { registry, inputs } = await prepare(flags);
  await write([schemaText(registry)], flags.out, inputs);
}

export async function init(source: string, flags: Flags): Promise<void> {
  const { out } = flags;
  if (out !== undefined && existsSync(out)) {
    throw new InputError(`${out} exists already.`, {
      place: { source: "--out" },
      fix: "Remove it, or choose another name.",
    });
  }
  const { inputs, ...options } = await prepare(flags);
  const remarks = Object.entries(PRESETS).flatMap(([name, { caveat }]) => (name === source && caveat ? [caveat] : []));
  const { scenario } = await openMission(source, options);
  const link = out === undefined ? new URL(SCHEMA_FILE, import.meta.url).href : SCHEMA_FILE;
  await write([scenarioTemplate(scenario, options.registry, { remarks, schema: link })], out, inputs);
  if (out === undefined) return;
  // One that is there may know plugins that other scenarios use.
  const [beside, text] = [join(dirname(out), SCHEMA_FILE), schemaText(options.registry)];
  if (!existsSync(beside)) await write([text], beside, inputs);
  else if (readFileSync(beside, "utf8") !== text)
    options.host.note(`${beside} is kept as it was. \`sardop schema --out\` renews it.`);
}
