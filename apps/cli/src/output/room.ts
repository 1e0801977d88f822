import { stat, statfs } from "node:fs/promises";
import { dirname } from "node:path";
import { InputError } from "@sardop/core";
import type { Encoding, Parts, Table } from "@sardop/table";
import type { Piece } from "./format.js";

/** Bytes. No number takes more as text, with its name in JSON. */
const LARGEST_CELL = 64;

/** Refuses a file that its disk cannot hold. An older file of that name stays until the new one is whole, so it frees nothing. */
export async function requireRoom(
  path: string,
  { parts, columns }: Table,
  file: Encoding<Piece> | { readonly size: number },
): Promise<void> {
  const existing = await stat(path).catch(() => undefined);
  if (existing && !existing.isFile()) return;
  const disk = await statfs(existing ? path : dirname(path)).catch(() => undefined);
  // Some network disks tell no size.
  if (!disk?.blocks) return;
  const free = disk.bavail * disk.bsize;
  const inDoubt = parts && parts.rows * columns.length * LARGEST_CELL > free;
  const size = file.size ?? (inDoubt && "body" in file ? await estimate(parts, file) : 0);
  if (size <= free) return;
  throw new InputError(`${path} would take ${shown(size)}, and its disk has ${shown(free)} free.`, {
    place: { source: "--out" },
    fix: "Ask for fewer rows or --columns, or choose another disk.",
  });
}

/** From the text of five parts across the run. */
async function estimate(parts: Parts, encoding: Encoding<Piece>): Promise<number> {
  let [bytes, rows] = [0, 0];
  for (const share of [0.1, 0.3, 0.5, 0.7, 0.9]) {
    const index = Math.floor(share * parts.count);
    await parts.ready?.(index);
    const { block } = parts.compute(index);
    for (const piece of encoding.body(block, false)) bytes += piece.length;
    rows += block[0].length;
  }
  return (bytes / Math.max(1, rows)) * parts.rows;
}

function shown(bytes: number): string {
  const power = Math.min(4, Math.floor(Math.log10(Math.max(1, bytes)) / 3));
  return `${Number((bytes / 1000 ** power).toPrecision(3))} ${["bytes", "kB", "MB", "GB", "TB"][power]}`;
}
