// Models hold functions, which cannot cross threads. So each thread opens the source anew and makes the same table.
import {
  type Block,
  dopplerTable,
  type Encoding,
  type Mission,
  type Parts,
  pointingTable,
  type Table,
} from "@sardop/scenario";
import type { Flags } from "../flags.js";
import { chooseFormat, type Format, type Piece } from "../output/format.js";

/** The commands whose tables may come in parts. */
export const SHARED = {
  doppler: (mission: Mission, flags: Flags): Table =>
    dopplerTable(mission, { ...flags, numeric: chooseFormat(flags) === "npy" }),
  pointing: pointingTable,
};

export type SharedCommand = keyof typeof SHARED;

export interface Job {
  readonly command: SharedCommand;
  readonly source: string;
  readonly flags: Flags;
  readonly files: Map<string, Uint8Array>;
  /** A thread that opens anything else takes no part. */
  readonly provenance: object;
  /** Without one, a part comes as its cells. */
  readonly format?: Exclude<Format, "table">;
}

/** A part's cells, or else its bytes. */
export interface Made {
  readonly tally: readonly number[];
  readonly block?: Block;
  readonly pieces: readonly Uint8Array[];
}

/** Unless it is to be kept, the next part may overwrite this one's bytes. */
export function makePart(parts: Parts, index: number, encoding: Encoding<Piece> | undefined, keep = true): Made {
  const { block, tally } = parts.compute(index);
  if (!encoding) return { tally, block: structuredClone(block), pieces: [] };
  const toBytes = (piece: Piece): Uint8Array =>
    typeof piece === "string" ? new TextEncoder().encode(piece) : keep ? piece.slice() : piece;
  return { tally, pieces: Array.from(encoding.body(block, index === 0), toBytes) };
}

/** Places in the counters that the threads share: the next part to take, and the first that must wait for the output. */
export const [NEXT, LIMIT] = [0, 1];

/** Takes the next part, unless it must wait. */
export function claim(counters: Int32Array): number | undefined {
  for (;;) {
    const index = Atomics.load(counters, NEXT);
    if (index >= Atomics.load(counters, LIMIT)) return undefined;
    if (Atomics.compareExchange(counters, NEXT, index, index + 1) === index) return index;
  }
}

/** From a worker. A part that failed has no `made`. */
export type Message = { readonly index: number; readonly made?: Made } | { readonly note: string };
