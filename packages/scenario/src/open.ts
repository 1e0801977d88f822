import { withPointingError } from "@sardop/attitude-error";
import { degrees, InputError, type KeyPath, type Plugin, type PluginContext, uniformRotation } from "@sardop/core";
import { parseUtc } from "@sardop/frames";
import { makeModel, transform } from "./blocks.js";
import { describeTime, orbitFrom, productFrom, shortUtc } from "./dating.js";
import { type Host, type MissionFile, MissionFiles } from "./files.js";
import type { Draft } from "./input/draft.js";
import { applyOverrides, type Override } from "./input/overrides.js";
import { validate } from "./input/validate.js";
import type { Mission } from "./mission.js";
import { createRegistry, type Registry } from "./registry.js";
import type { Scenario } from "./scenario.js";
import { scenarioSchema } from "./schema.js";
import { openSource } from "./source.js";
import { resolveTimes } from "./times.js";

export interface OpenOptions {
  /** Needed only where files are. Without one, notes go to `console.warn`. */
  readonly host?: Host;
  /** Groups of changes, applied in turn. */
  readonly overrides?: readonly (readonly Override[])[];
  /** Default: the built-in models. */
  readonly registry?: Registry;
}

const NO_FILES: Host = {
  resolve: (path) => path,
  read: (path) =>
    Promise.reject(new InputError(`Nothing here can read ${path}.`, { fix: "Pass a host to openMission." })),
  note(message) {
    console.warn(message);
  },
};

/** Opens a preset, a scenario file, a mission file or a scenario object. It never runs code that a file names. */
export async function openMission(source: string | object, options: OpenOptions = {}): Promise<Mission> {
  const { host = NO_FILES, overrides = [], registry = createRegistry() } = options;
  const store = new MissionFiles(host);
  const draft = await openSource(typeof source === "string" ? source : { ...source }, store);
  applyOverrides(draft, overrides, registry);
  const { scenario, files } = await loadFiles(validate(draft, registry), draft, registry, store);

  const dated = [...files.values()].find((file) => file.data.epoch)?.data.epoch;
  const epochText = scenario.epoch ?? (dated && shortUtc(dated, 9));
  const epoch = epochText === undefined ? undefined : draft.within(["epoch"], () => parseUtc(epochText));
  const rotation = uniformRotation();
  const context: PluginContext = {
    epoch,
    rotation,
    loadOrbit(path) {
      const file = files.get(path);
      if (!file) throw new InputError(`${path} was not read.`, { fix: 'Give the plugin\'s option `format: "file"`.' });
      return { ...orbitFrom(epoch, file.data), source: file.source };
    },
    describeTime: (t) => describeTime(epoch, t),
    note: (message) => {
      host.note(message);
    },
  };

  const workshop = { draft, registry, context, used: new Set<Plugin>() };
  const orbit = makeModel("orbit", scenario.orbit, workshop);
  if (epoch && orbit.frame === "inertial") {
    draft.refuse(
      scenario.epoch ? ["epoch"] : ["orbit"],
      "puts an inertial orbit on a date, which needs the Earth's true orientation, and sardop has none.",
      "Leave the date out, or give Earth-fixed state vectors.",
    );
  }
  const earth = makeModel("earth", scenario.earth, workshop);
  const law = makeModel("attitude", scenario.attitude, workshop);
  const { error } = scenario.attitude;

  const productFile = files.get(scenario.product ?? "") ?? [...files.values()].find((file) => file.data.product);
  const product = productFile && productFrom(epoch, productFile.data);
  if (productFile && !product)
    draft.refuse(["product"], "names a file that holds no SAR product.", "Give an annotation.");
  const { time, times } = resolveTimes(scenario.time, { draft, epoch, rotation, orbit, product });

  return {
    scenario: Object.assign({ version: scenario.version }, epochText && { epoch: epochText }, scenario, { time }),
    epoch,
    rotation,
    orbit,
    earth,
    attitude: error
      ? withPointingError(law, {
          yaw: degrees(error.yaw_deg),
          pitch: degrees(error.pitch_deg),
          roll: degrees(error.roll_deg),
        })
      : law,
    product,
    times,
    inputs: [...files.values()].map(({ path, sha256 }) => ({ path, sha256 })),
    plugins: [...workshop.used].map(({ kind, name, version }) => ({ kind, name, version })),
    orbitPreferring(preferred) {
      const { properties } = registry.find("orbit", scenario.orbit.model).options;
      const open = Object.entries(preferred).filter(([name]) => name in properties && !(name in scenario.orbit));
      return open.length === 0
        ? orbit
        : makeModel("orbit", { ...scenario.orbit, ...Object.fromEntries(open) }, workshop);
    },
    refuse: draft.refuse.bind(draft),
    note: (message) => {
      host.note(message);
    },
  };
}

/** Reads every file that the scenario names, and writes its full path in. */
async function loadFiles(
  given: Scenario,
  draft: Draft,
  registry: Registry,
  store: MissionFiles,
): Promise<{ scenario: Scenario; files: Map<string, MissionFile> }> {
  const named: { path: string; source: string; key: KeyPath }[] = [];
  const scenario = transform(given, scenarioSchema, [], registry, (value, { format }, key) => {
    if (format !== "file" || typeof value !== "string") return value;
    const path = store.host.resolve(value, draft.fileOf(key));
    named.push({ path, source: value, key });
    return path;
  }) as Scenario;
  const files = new Map<string, MissionFile>();
  for (const { path, source, key } of named) files.set(path, await store.load(path, source, draft.placeOf(key)));
  return { scenario, files };
}
