// What one dropped file is.
import { findFiles, READER } from "@sardop/formats";
import { entriesOf } from "@sardop/registry";
import { type Host, readScenario, type Registry, type Scenario } from "@sardop/scenario";
import type { Change } from "../protocol.js";

/** A scenario, a product or an orbit can be opened. Any other file adds to what is open. */
export type Dropped = { readonly name: string } & (
  | { readonly kind: "scenario" | "product" | "orbit"; readonly scenario: Scenario }
  | { readonly kind: "addition"; readonly holds: string; readonly scenario?: undefined }
);

/** By what the files hold, the changes that put them to use. Of files that cannot be joined, the last counts. */
export const ADDITIONS: Readonly<Partial<Record<string, (names: readonly string[]) => Change[]>>> = {
  "Earth orientation": (names) => [{ key: ["earth_orientation"], value: { file: names.at(-1) } }],
  attitude: (names) => [
    { key: ["attitude", "model"], value: "measured" },
    { key: ["attitude", "file"], value: names.at(-1) },
  ],
  targets: (names) => [{ key: ["aim"], value: { targets: { file: names.at(-1) } } }],
  terrain: (names) => [{ key: ["terrain", "file"], value: names.length > 1 ? names : names[0] }],
  geoid: (names) => [{ key: ["terrain", "geoid_file"], value: names.at(-1) }],
};

/** A file that holds one of these should have opened, so its error stands. */
const SOURCES: readonly string[] = ["state vectors", "element sets", "initial state", "product"];

export async function readDropped(name: string, host: Host, registry: Registry): Promise<Dropped> {
  try {
    // A name without a dot might be taken for a preset's.
    const scenario = await readScenario(name.includes(".") ? name : `./${name}`, { host, registry });
    const kind = scenario.product === name ? "product" : textsIn(scenario.orbit).includes(name) ? "orbit" : "scenario";
    return { name, kind, scenario };
  } catch (error) {
    const holds = await host
      .read(name)
      .then(async (content) => (await findFiles(content, name, { readers: entriesOf(registry, READER) })).at(0)?.holds)
      .catch(() => undefined);
    if (holds === undefined || SOURCES.includes(holds)) throw error;
    return { name, kind: "addition", holds };
  }
}

export function textsIn(value: unknown): string[] {
  if (typeof value === "string") return [value];
  return typeof value === "object" && value !== null ? Object.values(value).flatMap(textsIn) : [];
}
