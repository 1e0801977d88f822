// Short ways to the one thing that a file, a product's folder or an archive holds.
import { InputError, type MissionData } from "@sardop/core";
import type { Content, Member } from "../unpacking/content.js";
import { type Sighting, type StoredFile, storedFiles, wholeOf } from "../unpacking/stored-files.js";
import { findAmong, findFiles, type FoundFile } from "./find-files.js";
import type { MissionReader, ReadOptions } from "./mission-reader.js";
import { knownFormats } from "./unknown-format.js";

const MISSION_HOLDINGS = ["state vectors", "element sets", "product", "attitude", "Earth orientation"] as const;

/** Reads a mission file, recognised by its content. `source` names it in errors. */
export async function readMission(content: Content, source: string, options?: ReadOptions): Promise<MissionData> {
  const found = theOne(await findFiles(content, source));
  if (found) return (await found.open()).read(options);
  throw new InputError("The file is in no known format.", { place: { source }, fix: knownFormats() });
}

/** One member for a plain or gzipped file, and a product's annotations for its folder or archive. */
export async function unpack(content: Content, source: string): Promise<Member[]> {
  if (typeof content === "string") return [{ source, content }];
  const only = await onlyFileIn(content, source);
  if (only) return [{ source: only.source, content: await wholeOf(await only.open(), only.source) }];
  const found = theOne(await findFiles(content, source));
  return found ? (await found.open()).members() : [];
}

/** Undefined for text in none of the formats, which may be a scenario. */
export async function recognise(members: readonly Member[]): Promise<MissionReader | undefined> {
  async function* sightings(): AsyncGenerator<Sighting> {
    for (const { content, source } of members) yield* storedFiles(content, source);
  }
  const opened = await theOne(await findAmong(sightings(), members[0].source, {}))?.open();
  const holds = opened?.holds === "initial state" ? "state vectors" : opened?.holds;
  const known = MISSION_HOLDINGS.find((each) => each === holds);
  return opened && known && { ...opened, holds: known };
}

async function onlyFileIn(content: Content, source: string): Promise<StoredFile | undefined> {
  let only: StoredFile | undefined;
  for await (const { file } of storedFiles(content, source)) {
    if (only) return undefined;
    only = file;
  }
  return only;
}

function theOne(found: readonly FoundFile[]): FoundFile | undefined {
  const rivals = found.filter(({ holds }) => holds === found[0].holds);
  if (rivals.length < 2) return rivals.at(0);
  const [{ holds, source }] = rivals;
  throw new InputError(
    `This is one of ${rivals.length} ${holds === "product" ? "products" : `files of ${holds}`} in the folder or archive.`,
    { place: { source }, fix: holds === "product" ? "Give one product's own folder, or its annotation." : "Give one." },
  );
}
