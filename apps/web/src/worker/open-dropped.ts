// Works out what some dropped files mean for the scenario.
import { list } from "@sardop/core/internal";
import type { Change, Keys, Opened, Setup } from "../protocol.js";
import { applyChanges } from "./changes.js";
import { ADDITIONS, type Dropped, readDropped, textsIn } from "./dropped-file.js";
import { attempt } from "./fault.js";
import { historyOf } from "./history.js";
import { browserHost } from "./host.js";
import type { Bench } from "./missions.js";

/** It reaches the ground from any orbit. */
const ANY_AIM = { incidence_deg: 35 };
const ANY_RADAR = { wavelength_m: 0.24 };

/** The first of these kinds that is dropped is opened, and the others add to it. */
const KINDS = ["scenario", "product", "orbit", "addition"];

export async function openDropped(
  { scenario: present, files, dropped }: Setup & { readonly dropped: readonly string[] },
  bench: Bench,
): Promise<Opened> {
  const host = browserHost(files, () => undefined);
  const all: Dropped[] = [];
  for (const name of dropped) all.push(await readDropped(name, host, bench.registry));
  const [lead, ...others] = all.sort((a, b) => KINDS.indexOf(a.kind) - KINDS.indexOf(b.kind));
  const unnamedIn = (scenario: Keys, own: readonly Dropped[]): Dropped[] =>
    own.filter(({ name }) => !textsIn(scenario).some((text) => host.resolve(text) === name));
  const addTo = (scenario: Keys, own: readonly Dropped[]): Opened => added(scenario, unnamedIn(scenario, own), bench);
  if (!lead.scenario || unnamedIn(present, [lead]).length === 0) return addTo(present, all);

  const notes: string[] = [];
  if (lead.kind === "orbit" && present.product !== undefined) {
    const joined = addTo(present, all);
    const { fault } = await attempt(() =>
      historyOf({ scenario: joined.scenario, pinned: undefined, files, aim: 0 }, bench),
    );
    if (!fault || fault.choices) return joined;
    notes.push(
      `${lead.name} does not fit the product, so it is opened alone. Back returns to the product. ${fault.message}`,
    );
  }
  const assumed = Object.entries({ radar: present.radar ?? ANY_RADAR, aim: ANY_AIM }).filter(
    ([key]) => !(key in lead.scenario),
  );
  const start = { ...lead.scenario, ...Object.fromEntries(assumed) };
  const whole = lead.kind === "orbit" ? added(start, all, bench, lead) : addTo(start, others);
  const left = assumed.filter(([key, value]) => JSON.stringify(whole.scenario[key]) === JSON.stringify(value));
  if (left.length > 0)
    notes.push(`${lead.name} gives no ${left.map(([key]) => key).join(" or ")}, so these are assumed. Set your own.`);
  return { name: lead.name, scenario: whole.scenario, notes: [...notes, ...whole.notes] };
}

/** `opened` is the file from which the scenario came, if that is among them. */
function added(scenario: Keys, files: readonly Dropped[], { registry }: Bench, opened?: Dropped): Opened {
  const uses: { names: string[]; role: string; changes: Change[] }[] = [];
  const orbits = files.flatMap((file) => (file.kind === "orbit" ? [{ name: file.name, ...file.scenario.orbit }] : []));
  if (orbits.length > (opened ? 1 : 0) && (opened ?? scenario.product !== undefined)) {
    // Orbit files of one kind that are dropped together are joined.
    const { name: first, ...orbit } = orbits[0];
    const names = orbits.filter(({ model }) => model === orbit.model).map(({ name }) => name);
    const value = { ...orbit, file: names.length > 1 ? names : first };
    uses.push({ names, role: "orbit", changes: [{ key: ["orbit"], value }] });
  }
  for (const [role, changesFor] of Object.entries(ADDITIONS)) {
    const own = files.filter((file) => file.kind === "addition" && file.holds === role).map(({ name }) => name);
    const changes = own.length > 0 ? (changesFor?.(own) ?? []) : [];
    if (changes.length > 0) uses.push({ names: own.filter((name) => textsIn(changes).includes(name)), role, changes });
  }
  const unused = files.filter((file) => file !== opened && !uses.some(({ names }) => names.includes(file.name)));
  return {
    scenario: applyChanges(
      scenario,
      uses.flatMap(({ changes }) => changes),
      registry,
    ),
    notes: [
      ...uses.map(({ names, role }) => `${list(names, "and")} now ${names.length > 1 ? "give" : "gives"} the ${role}.`),
      ...unused.map(({ name }) => `${name} is not in use. A file field can pick it.`),
    ],
  };
}
