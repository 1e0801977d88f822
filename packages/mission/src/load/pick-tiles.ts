import { InputError } from "@sardop/core";
import { HEIGHTS, type StoredFile } from "../file-store.js";
import type { FileKey } from "./file-keys.js";
import type { Reading } from "./reading.js";

const MOST_TILES = 1000;

/** Every grid of heights in these files and folders. Where they have a geoid beside a terrain, the key's first kind counts. */
export async function pickTiles(
  files: readonly StoredFile[],
  { key, holds = HEIGHTS }: FileKey,
): Promise<{ readings: Reading[]; notes: string[] }> {
  const refuse = (problem: string, fix: string): never => {
    throw new InputError(problem, { key: key.slice(-1), fix });
  };
  const tiles = [...new Set(files)].flatMap((file) => {
    const kind =
      [...holds, ...HEIGHTS].find((each) => file.members.some((member) => member.holds === each)) ??
      refuse(`names ${file.source}, which holds ${file.members[0].holds} and no heights.`, "Name an elevation model.");
    return file.members.filter((member) => member.holds === kind).map((member) => ({ file, member }));
  });
  if (tiles.length > MOST_TILES) refuse(`names ${tiles.length} tiles, and the limit is ${MOST_TILES}.`, "Name fewer.");
  const readings: Reading[] = [];
  for (const { file, member: found } of tiles) {
    const member = await found.open();
    readings.push({ file, member, data: member.read({}) });
  }
  return { readings, notes: [] };
}
