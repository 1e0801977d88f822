import type { Epoch, FileOptions, KeyPath, MissionData } from "@sardop/core";
import { transform } from "./blocks.js";
import type { MissionFile, MissionFiles } from "./files.js";
import { type Draft, isKeys } from "./input/draft.js";
import type { Registry } from "./registry.js";
import type { Scenario } from "./scenario.js";
import { scenarioSchema } from "./schema.js";

/** A file that a scenario names, as the keys beside its name have it read. */
export interface NamedFile {
  readonly key: KeyPath;
  readonly file: MissionFile;
  readonly data: MissionData;
}

/** Reads every file that the scenario names, and gives the scenario with their full paths. */
export async function loadNamedFiles(
  given: Scenario,
  { draft, registry, store, near }: { draft: Draft; registry: Registry; store: MissionFiles; near: Epoch | undefined },
): Promise<{ scenario: Scenario; named: NamedFile[] }> {
  const wanted: { path: string; source: string; key: KeyPath }[] = [];
  const scenario = transform(given, scenarioSchema, [], registry, (value, { format }, key) => {
    if (format !== "file" || typeof value !== "string") return value;
    const path = store.host.resolve(value, draft.fileOf(key));
    wanted.push({ path, source: value, key });
    return path;
  }) as Scenario;

  const named: NamedFile[] = [];
  for (const { path, source, key } of wanted) {
    const file = await store.load(path, source, draft.placeOf(key));
    const beside = key.slice(0, -1);
    const choices = beside.reduce<unknown>(
      (inner, part) => (isKeys(inner) || Array.isArray(inner) ? Reflect.get(inner, part) : {}),
      scenario,
    );
    named.push({
      key,
      file,
      data: draft.within(beside, () => file.read({ ...(choices as Partial<FileOptions>), near })),
    });
  }
  return { scenario, named };
}
