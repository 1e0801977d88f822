import { type ElementSet, type Epoch, InputError, type MissionData, type Place, type ReadChoices } from "@sardop/core";
import { elapsed, formatUtc } from "@sardop/frames";
import { entriesOf, SEE_INFO } from "./satellites.js";

/** Only the chosen satellite's sets are read in full, so that a flaw elsewhere in a catalogue does no harm. */
export interface CatalogueEntry {
  readonly names: readonly string[];
  readonly designator: string | undefined;
  readonly place: Place;
  read(): ElementSet;
}

interface Candidate extends Omit<CatalogueEntry, "read" | "place"> {
  readonly set: ElementSet;
}

/** `entries` is gone through twice, first for the names, so that a long history takes no memory. */
export function chooseSet(
  entries: () => Iterable<CatalogueEntry>,
  { satellite, near }: ReadChoices,
  source: string,
): MissionData {
  const keyOf = ({ names }: Pick<CatalogueEntry, "names">): string => names.join("\n");
  const offered = new Map<string, Pick<CatalogueEntry, "names">>();
  for (const { names } of entries()) offered.set(keyOf({ names }), { names });
  if (offered.size === 0)
    throw new InputError("The file holds no element set.", { place: { source }, fix: "Is it cut off?" });
  const chosen = entriesOf([...offered.values()], satellite, source);
  const wanted = new Set(chosen.map(keyOf));

  // The sets of the best epoch so far, in the file's order.
  let [best, count]: [Candidate[], number] = [[], 0];
  for (const entry of entries()) {
    if (!wanted.has(keyOf(entry))) continue;
    const next = { names: entry.names, designator: entry.designator, set: plausible(entry.read(), entry.place) };
    const held = best.at(0)?.set.epoch;
    if (held && elapsed(held, next.set.epoch) === 0) best.push(next);
    else if (!held || isAsGood(next.set.epoch, held, near)) best = [next];
    count++;
  }
  const { names, designator, set: elementSet } = best[best.length - 1];
  const { epoch } = elementSet;
  const rivals = best.filter(({ set }) => JSON.stringify(set) !== JSON.stringify(elementSet));
  requireOneSatellite(names, rivals, source);

  const title = names.length > 1 && chosen.some((other) => other.names[1] !== names[1]) ? ` (${names[1]})` : "";
  const notes = [
    count > best.length
      ? `Of ${count} element sets, that of ${formatUtc(epoch, 0)}${title} is used. ${whyChosen(near)}`
      : "",
    rivals.length > 0
      ? `Several element sets have the epoch ${formatUtc(epoch, 0)}. The last in the file is used.`
      : "",
  ].filter(Boolean);
  return { epoch, names, designator, elementSet, notes };
}

/** Nearer to the date, or without one later. Of two that are equally near, the later is better, whatever their order. */
export function isAsGood(epoch: Epoch, other: Epoch, near: Epoch | undefined): boolean {
  const gain = near ? Math.abs(elapsed(near, other)) - Math.abs(elapsed(near, epoch)) : 0;
  return gain === 0 ? elapsed(other, epoch) >= 0 : gain > 0;
}

export function whyChosen(near: Epoch | undefined): string {
  return near ? "It is the one nearest to the times asked." : "It is the latest; a date would choose the nearest.";
}

/** Satellites that are not yet catalogued share a number such as 99999, and only their titles tell them apart. */
function requireOneSatellite(names: readonly string[], rivals: readonly Candidate[], source: string): void {
  const titles = new Set([...rivals.map((rival) => rival.names), names].flatMap((each) => each.slice(1, 2)));
  if (titles.size < 2) return;
  throw new InputError(`must be a name, because ${titles.size} satellites in ${source} share the number ${names[0]}.`, {
    key: ["satellite"],
    fix: `Set it to one such as ${[...titles].slice(0, 2).join(" or ")}. ${SEE_INFO}`,
    choices: [...titles].map((title) => ({ value: title, label: `${names[0]} (${title})` })),
  });
}

function plausible(set: ElementSet, place: Place): ElementSet {
  const { revolutionsPerDay, eccentricity, inclinationDeg } = set;
  const fault = [
    revolutionsPerDay > 0 && revolutionsPerDay < 20 ? "" : `a mean motion of ${revolutionsPerDay} revolutions a day`,
    eccentricity >= 0 && eccentricity < 1 ? "" : `an eccentricity of ${eccentricity}`,
    inclinationDeg >= 0 && inclinationDeg <= 180 ? "" : `an inclination of ${inclinationDeg}°`,
  ].find(Boolean);
  if (fault) throw new InputError(`No satellite has ${fault}.`, { place, fix: "Fetch the element set again." });
  return set;
}
