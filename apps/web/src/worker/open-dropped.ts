// Works out what some dropped files mean for the scenario.
import { findFiles, READER } from "@sardop/formats";
import { entriesOf } from "@sardop/registry";
import { type Host, readScenario, type Scenario } from "@sardop/scenario";
import { keysOf } from "../keys.js";
import type { Change, Keys, Opened, Setup } from "../protocol.js";
import { applyChanges } from "./changes.js";
import { browserHost } from "./host.js";
import type { Bench } from "./missions.js";

/** It reaches the ground from any orbit. */
const ANY_AIM = { incidence_deg: 35 };
const ANY_RADAR = { wavelength_m: 0.24 };

/** A scenario leads, then a product, then an orbit. The other files add to it. */
type Reading = { readonly name: string } & (
  { readonly rank: 0 | 1 | 2; readonly scenario: Scenario } | { readonly rank: 3; readonly changes: readonly Change[] }
);

export async function openDropped(
  { scenario: present, files, dropped }: Setup & { readonly dropped: readonly string[] },
  bench: Bench,
): Promise<Opened> {
  const host = browserHost(files, () => undefined);
  const readings: Reading[] = [];
  for (const name of dropped) readings.push(await read(name, host, bench));
  const [lead, ...others] = readings.sort((a, b) => a.rank - b.rank);
  const names = (scenario: Keys, name: string): boolean =>
    textsIn(scenario).some((text) => host.resolve(text) === name);
  const fresh = "scenario" in lead && !names(present, lead.name);
  const notes: string[] = [];
  let scenario: Keys = fresh ? { ...lead.scenario } : present;

  const missing = Object.entries({ radar: present.radar ?? ANY_RADAR, aim: ANY_AIM }).filter(
    ([key]) => !(key in scenario),
  );
  scenario = { ...scenario, ...Object.fromEntries(missing) };
  if (missing.length > 0) {
    notes.push(
      `${lead.name} gives no ${missing.map(([key]) => key).join(" or ")}, so these are assumed. Set your own.`,
    );
  }
  for (const other of fresh ? others : readings) {
    if (names(scenario, other.name)) continue;
    const precise =
      other.rank === 2 && scenario.product !== undefined && keysOf(scenario.orbit).file === scenario.product;
    const orbit = keysOf(scenario.orbit);
    const used = [orbit.file].flat();
    // Orbit files of one kind that are dropped together are joined.
    const joins =
      other.rank === 2 &&
      orbit.model === other.scenario.orbit.model &&
      used.every((name) => readings.some((each) => each.rank === 2 && each.name === name));
    const changes =
      "changes" in other
        ? other.changes
        : precise
          ? [{ key: ["orbit"], value: other.scenario.orbit }]
          : joins
            ? [{ key: ["orbit", "file"], value: [...used, other.name] }]
            : [];
    scenario = applyChanges(scenario, changes, bench.registry);
    notes.push(
      changes.length > 0
        ? `${other.name} ${joins ? "is joined to" : "now gives"} the ${String(changes[0].key[0]).replace("earth_", "Earth's ")}.`
        : `${other.name} is not in use. A file field can pick it.`,
    );
  }
  return { name: fresh ? lead.name : undefined, scenario, notes };
}

async function read(name: string, host: Host, { registry }: Bench): Promise<Reading> {
  try {
    // A name without a dot might be taken for a preset's.
    const scenario = await readScenario(name.includes(".") ? name : `./${name}`, { host, registry });
    return { name, scenario, rank: scenario.product === name ? 1 : textsIn(scenario.orbit).includes(name) ? 2 : 0 };
  } catch (error) {
    const holds = await host
      .read(name)
      .then(async (content) => (await findFiles(content, name, { readers: entriesOf(registry, READER) })).at(0)?.holds)
      .catch(() => undefined);
    if (holds === "Earth orientation")
      return { name, rank: 3, changes: [{ key: ["earth_orientation"], value: { file: name } }] };
    if (holds === "targets") return { name, rank: 3, changes: [{ key: ["aim", "targets"], value: { file: name } }] };
    if (holds !== "attitude") throw error;
    const changes = [
      { key: ["attitude", "model"], value: "measured" },
      { key: ["attitude", "file"], value: name },
    ];
    return { name, rank: 3, changes };
  }
}

function textsIn(value: unknown): string[] {
  if (typeof value === "string") return [value];
  return typeof value === "object" && value !== null ? Object.values(value).flatMap(textsIn) : [];
}
