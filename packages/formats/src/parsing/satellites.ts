import { type Choice, InputError } from "@sardop/core";

const MOST_LISTED = 12;

export const SEE_INFO = "`sardop info FILE` lists them all.";

/** The wanted satellite is not in this file, though it may be in another. */
export class SatelliteAbsent extends InputError {}

/** "00005" is 5, and "Sentinel-1A" is "SENTINEL 1A". */
function fold(name: string | number): string {
  return String(name)
    .toLowerCase()
    .replace(/[^\p{L}\d]/gu, "")
    .replace(/^0+(?=\d+$)/, "");
}

/**
 * The entries of the wanted satellite, or of the only one. Each entry has names, the first of which tells satellites
 * apart. A whole name is preferred to the start of one.
 */
export function entriesOf<Entry extends { readonly names: readonly string[] }>(
  entries: readonly Entry[],
  wanted: string | number | undefined,
  source: string,
): Entry[] {
  const matching = (test: (name: string) => boolean): Entry[] => entries.filter(({ names }) => names.some(test));
  const key = fold(wanted ?? "");
  const exact = wanted === undefined ? [...entries] : matching((name) => fold(name) === key);
  // "QZS-1" starts "QZS-1R", but not "QZS-12"; nor does "TERRA" start "TERRASAR-X".
  const starts = (name: string): boolean =>
    Array.from(name).some(
      (_, length) => fold(name.slice(0, length)) === key && !/^(\d\d|\p{L}\p{L})/u.test(name.slice(length - 1)),
    );
  const found = exact.length > 0 || /^\d*$/.test(key) ? exact : matching(starts);
  if (new Set(found.map(({ names }) => fold(names[0]))).size === 1) return found;
  const choices = (found.length > 0 ? found : entries).map(({ names }) => choiceOf(names));
  throw choiceNeeded(choices, wanted, source, found.length === 0);
}

export function choiceOf([id, name]: readonly string[]): Choice {
  return { value: id, label: name && name !== id ? `${id} (${name})` : id };
}

/** The error that offers these satellites: those that `wanted` names, or all there are where it is `absent`. */
export function choiceNeeded(
  choices: readonly Choice[],
  wanted: string | number | undefined,
  source: string,
  absent: boolean,
): InputError {
  const offered = [...new Map(choices.map((choice) => [fold(choice.value), choice])).values()];
  const problem =
    wanted === undefined
      ? `is missing, and ${source} holds ${offered.length} satellites.`
      : `is ${JSON.stringify(wanted)}, which names ${absent ? "none" : offered.length} of the satellites in ${source}.`;
  const listed = offered.slice(0, MOST_LISTED).map(({ label }) => label);
  const more = offered.length > MOST_LISTED ? `, and ${offered.length - MOST_LISTED} more` : "";
  return new (absent ? SatelliteAbsent : InputError)(problem, {
    key: ["satellite"],
    fix: `Set it to a name or number: ${listed.join(", ")}${more}. ${SEE_INFO}`,
    choices: offered,
  });
}
