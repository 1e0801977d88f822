import { type ElementSet, InputError, type Place } from "@sardop/core";
import { elapsed, formatUtc } from "@sardop/frames";
import type { MissionReader } from "./reader.js";
import { entriesOf } from "./satellites.js";

/** Only the chosen satellite's sets are read in full, so that a flaw elsewhere in a catalogue does no harm. */
export interface CatalogueEntry {
  readonly names: readonly string[];
  readonly place: Place;
  read(): ElementSet;
}

export function catalogueReader(entries: readonly CatalogueEntry[], source: string): MissionReader {
  return {
    holds: "element sets",
    read({ satellite, near } = {}) {
      const chosen = entriesOf(entries, satellite, source);
      const sets = chosen.map((entry) => plausible(entry.read(), entry.place));
      const remoteness = ({ epoch }: ElementSet): number =>
        near ? Math.abs(elapsed(near, epoch)) : elapsed(epoch, sets[0].epoch);
      const elementSet = sets.reduce((best, next) => (remoteness(next) <= remoteness(best) ? next : best));
      const { epoch } = elementSet;
      const which = near ? "the one nearest to the epoch" : "the latest; an epoch would choose the nearest";
      const others = sets.some((set) => elapsed(set.epoch, epoch) !== 0);
      const notes = others
        ? [`Of ${sets.length} element sets, that of ${formatUtc(epoch, 0)} is used. It is ${which}.`]
        : [];
      return { epoch, names: chosen[0].names, elementSet, notes };
    },
  };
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
