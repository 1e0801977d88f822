import { type InputError, isInputError, type MissionData } from "@sardop/core";
import { formatUtc } from "@sardop/frames";
import { isAsGood, whyChosen } from "../parsing/catalogue.js";
import { choiceNeeded, choiceOf, entriesOf, SatelliteAbsent } from "../parsing/satellites.js";
import { MAX_FILE_BYTES, refuseAsTooLarge } from "../parsing/text.js";
import type { ReadOptions } from "./mission-reader.js";
import type { OpenedFile } from "./open-file.js";

/** The element sets in the several files of a folder or archive, read as if they were in one. */
export async function pooledSets(
  found: readonly { open(): Promise<OpenedFile> }[],
  source: string,
): Promise<OpenedFile> {
  const files: OpenedFile[] = [];
  let size = 0;
  for (const each of found) {
    const file = await each.open();
    files.push(file);
    size += file.contents.reduce((sum, { length }) => sum + length, 0);
    if (size > MAX_FILE_BYTES) refuseAsTooLarge(source);
  }
  return {
    holds: "element sets",
    readers: [...new Set(files.flatMap(({ readers }) => readers))],
    contents: files.flatMap(({ contents }) => contents),
    excerpts: files.flatMap(({ excerpts }) => excerpts),
    members: async () => (await Promise.all(files.map((file) => file.members()))).flat(),
    read(options = {}) {
      const { satellite, near } = options;
      const offers = offersOf(files, options, source).map((data) => ({ data, names: data.names ?? ["unnamed"] }));
      const sets = entriesOf(offers, satellite, source).flatMap(({ data }) =>
        data.elementSet ? [{ data, epoch: data.elementSet.epoch }] : [],
      );
      const { data, epoch } = sets.reduce((best, next) => (isAsGood(next.epoch, best.epoch, near) ? next : best));
      if (sets.length === 1) return data;
      const note = `Of the element sets in ${sets.length} files, that of ${formatUtc(epoch, 0)} is used. ${whyChosen(near)}`;
      return { ...data, notes: [note, ...data.notes.filter((own) => !/^Of \d+ element sets/.test(own))] };
    },
  };
}

/**
 * Each file's own choice. A file that lacks the satellite has none, which is a fault only if every file does.
 * Where the user must still choose, it is among the satellites of all the files.
 */
function offersOf(readers: readonly OpenedFile[], options: ReadOptions, source: string): MissionData[] {
  const [offers, faults]: [MissionData[], InputError[]] = [[], []];
  for (const reader of readers) {
    try {
      offers.push(reader.read(options));
    } catch (error) {
      if (!isInputError(error) || !error.details.choices) throw error;
      faults.push(error);
    }
  }
  const isOpen = (fault: InputError): boolean => !(fault instanceof SatelliteAbsent);
  const deciding = faults.some(isOpen) || offers.length > 0 ? faults.filter(isOpen) : faults;
  if (deciding.length === 0) return offers;
  const choices = deciding.flatMap(({ details }) => details.choices ?? []);
  const all = [...choices, ...offers.map(({ names = ["unnamed"] }) => choiceOf(names))];
  throw choiceNeeded(all, options.satellite, source, !deciding.some(isOpen));
}
