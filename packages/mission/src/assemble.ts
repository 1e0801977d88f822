// A source passes through five steps, once each: read, merge, validate, load and make.
import { type Draft, leaveHeightsOpen, type Override, preloadModels, type Scenario, validate } from "@sardop/document";
import type { Registry } from "@sardop/registry";
import { FileStore } from "./file-store.js";
import { type Host, NO_FILES } from "./host.js";
import { type FileKey, resolvePaths } from "./load/file-keys.js";
import { loadFiles } from "./load/load-files.js";
import { makeMission } from "./make/make-mission.js";
import { mergeOverrides } from "./merge/merge-overrides.js";
import { takenOver } from "./merge/taken-over.js";
import type { Mission } from "./mission.js";
import { type Preset, readSource } from "./read/read-source.js";

export interface MissionOptions {
  /** Needed only where files are. Without one, notes go to `console.warn`. */
  readonly host?: Host;
  /** Groups of changes, applied in turn. */
  readonly overrides?: readonly (readonly Override[])[];
  readonly registry: Registry;
  /** Scenarios that a source may name. */
  readonly presets?: Readonly<Record<string, Preset>>;
  /** For costly studies: where the scenario gives no `time`, take only the middle of the default instants. */
  readonly oneInstant?: boolean;
}

/** What a source says, valid and with its defaults, but with its times left open. It makes no model. */
export async function scenarioFrom(source: string | object, options: MissionOptions): Promise<Scenario> {
  return (await validated(source, options)).scenario;
}

/** Opens a preset, a scenario file, a mission file or a scenario object. It never runs code that a file names. */
export async function missionFrom(source: string | object, options: MissionOptions): Promise<Mission> {
  const { scenario, fileKeys, draft, store } = await validated(source, options);
  const files = await loadFiles(scenario, fileKeys, draft, store);
  const preloaded = await preloadModels(scenario, draft, options.registry);
  const mission = makeMission(scenario, { ...files, preloaded }, draft, { ...options, host: store.host });
  return { ...mission, vary: varying(source, options, mission) };
}

async function validated(
  source: string | object,
  { host = NO_FILES, overrides = [], registry, presets = {} }: MissionOptions,
): Promise<{ scenario: Scenario; fileKeys: FileKey[]; draft: Draft; store: FileStore }> {
  const store = new FileStore(host, registry);
  const draft = await readSource(source, presets, store, registry);
  await mergeOverrides(draft, overrides, store, registry);
  const resolved = resolvePaths(validate(draft, registry), draft, host, registry);
  leaveHeightsOpen(resolved.scenario);
  return { ...resolved, draft, store };
}

function varying(source: string | object, options: MissionOptions, first: Omit<Mission, "vary">): Mission["vary"] {
  const { overrides = [] } = options;
  return async (changes, { ownTimes = false } = {}) =>
    missionFrom(source, { ...options, overrides: [...overrides, ownTimes ? [] : takenOver(first, changes), changes] });
}
