// Step 4: every file that the scenario names is loaded. They give it its date, if it has none.
import { type Epoch, isInputError, type MissionData } from "@sardop/core";
import { list } from "@sardop/core/internal";
import type { Draft, Scenario } from "@sardop/document";
import { parseUtc } from "@sardop/frames";
import { shortUtc } from "../describe-time.js";
import type { FileStore, StoredFile } from "../file-store.js";
import type { InputFile } from "../host.js";
import { dateOf, datesAsked } from "./dates-asked.js";
import type { FileKey } from "./file-keys.js";
import { pickOrbit } from "./pick-orbit.js";
import { pickTiles } from "./pick-tiles.js";
import type { Reading } from "./reading.js";

/** What a key's files hold. Only an orbit or a terrain has several readings, of which the first counts most. */
export interface NamedFile extends FileKey {
  readonly readings: readonly Reading[];
}

export interface LoadedFiles {
  readonly named: readonly NamedFile[];
  /** The file that is the product. */
  readonly annotation: Reading | undefined;
  /** The scenario's own, or else that of its first dated file. */
  readonly epoch: string | undefined;
  readonly inputs: readonly InputFile[];
  readonly preloaded: ReadonlyMap<string, unknown>;
}

const MOST_NAMED = 20;

interface Picked extends NamedFile {
  readonly notes: readonly string[];
}

export async function loadFiles(
  scenario: Scenario,
  fileKeys: readonly FileKey[],
  draft: Draft,
  store: FileStore,
): Promise<Omit<LoadedFiles, "preloaded">> {
  const given = draft.within(["epoch"], () => (scenario.epoch === undefined ? undefined : parseUtc(scenario.epoch)));
  const picked: Picked[] = [];
  let epoch = scenario.epoch;
  // The schema puts the product first, so it is known by the time that an orbit is picked for it.
  const annotationIn = (some: readonly Picked[]): Reading | undefined =>
    some.find(
      ({ key, readings }) =>
        key[0] === "product" || (key[0] !== "receiver" && readings.length === 1 && readings[0].data.product),
    )?.readings[0];

  for (const fileKey of fileKeys) {
    const files: StoredFile[] = [];
    const tiled = fileKey.holds?.includes("terrain") ?? false;
    for (const { path, source, key } of fileKey.files)
      files.push(await store.load(path, source, draft.placeOf(key), tiled));
    const annotation = annotationIn(picked)?.data;
    const receives = fileKey.key[0] === "receiver";
    const pick = async (zero: Epoch | undefined): Promise<Picked> => {
      const asked = datesAsked(scenario.time, zero, annotation, draft);
      // A product is of the transmitter, and says nothing of which satellite receives.
      const wish = { choices: fileKey.choices, annotation: receives ? undefined : annotation, asked };
      const work =
        (fileKey.key[0] === "orbit" || receives) && !fileKey.key.includes("forces")
          ? pickOrbit(files, fileKey, wish, scenario.product)
          : tiled
            ? pickTiles(files, fileKey)
            : pickOne(files[0], fileKey);
      return { ...fileKey, ...(await work.catch((error: unknown) => traced(error, fileKey, draft))) };
    };
    let choice = await pick(given ?? (epoch === undefined ? undefined : parseUtc(epoch)));
    const first = epoch === undefined ? earliestOf(choice.readings.map(({ data }) => data)) : undefined;
    if (first) {
      // Times in seconds have a date only now, and may call for other files.
      epoch = shortUtc(first, 9);
      const again = await pick(parseUtc(epoch));
      if (dates(again) !== dates(choice)) choice = again;
    }
    picked.push(choice);
  }

  const readings = picked.flatMap((each) => each.readings);
  const inputs = await inputsOf(readings, store);
  const notes = [
    ...picked.flatMap((each) => each.notes),
    ...readings.flatMap(({ member, data }) => data.notes.map((note) => `${member.source}  ${note}`)),
    ...inputs.flatMap(({ path, sha256, members = [] }) => [
      members.length > MOST_NAMED
        ? `Of the files in ${path}, ${members.length} are used.`
        : members.length > 0
          ? `Of the files in ${path}, ${list(members, "and")} ${members.length > 1 ? "are" : "is"} used.`
          : "",
      draft.recorded.some((then) => then.path === path && then.sha256 !== sha256)
        ? `${path} has changed since this result was made, so the rows may differ.`
        : "",
    ]),
  ];
  for (const note of new Set(notes)) if (note) store.host.note(note);
  return { named: picked, annotation: annotationIn(picked), epoch, inputs };
}

/** A file other than an orbit's: the first in a folder that holds what the key takes, or else its first. */
async function pickOne(file: StoredFile, { holds, choices }: FileKey): Promise<Pick<Picked, "readings" | "notes">> {
  const member = await (file.members.find((each) => holds?.includes(each.holds)) ?? file.members[0]).open();
  return { readings: [{ file, member, data: member.read(choices) }], notes: [] };
}

function traced(error: unknown, { key }: FileKey, draft: Draft): never {
  if (!isInputError(error)) throw error;
  return draft.within(key.slice(0, -1), () => {
    throw error;
  });
}

function earliestOf(all: readonly MissionData[]): Epoch | undefined {
  return all
    .flatMap(({ epoch }) => epoch ?? [])
    .sort((a, b) => dateOf(a) - dateOf(b))
    .at(0);
}

const dates = ({ readings }: Picked): string =>
  JSON.stringify(readings.map(({ member, data }) => [member.source, data.epoch]));

async function inputsOf(readings: readonly Reading[], store: FileStore): Promise<InputFile[]> {
  const inputs: InputFile[] = [];
  for (const file of new Set(readings.map((each) => each.file))) {
    const used = file.members.flatMap(
      ({ source }) => readings.find((each) => each.file === file && each.member.source === source)?.member ?? [],
    );
    const several =
      file.members.length > 1 && used.some(({ holds, source }) => holds !== "product" && source !== file.source);
    const members = used.map(({ source }) => source.slice(file.source.replace(/\/$/, "").length + 1));
    inputs.push({ path: file.path, sha256: await store.hash(used), ...(several && { members }) });
  }
  return inputs;
}
