import type { Block, Table } from "./table.js";

/** A file format, in steps that several threads can share. */
export interface Encoding<Piece> {
  readonly head: Piece;
  /** `first` says that no row comes before the block. The next call may overwrite a piece. */
  body(block: Block, first: boolean): Iterable<Piece>;
  /** The same as `body` in UTF-8, where a text format can write that faster than strings. */
  bytes?(block: Block, first: boolean): Iterable<Uint8Array>;
  readonly tail?: Piece;
  /** In its place, after no rows. */
  readonly bareTail?: Piece;
  /** The whole file's size in bytes, where the format fixes it. */
  readonly size?: number;
}

/** The head waits for the first rows, so that a table which fails at once leaves no output. */
export function* encode<Piece>(table: Table, encoding: Encoding<Piece>): Generator<Piece> {
  let first = true;
  for (const block of table.blocks()) {
    if (block[0].length === 0) continue;
    if (first) yield encoding.head;
    yield* encoding.body(block, first);
    first = false;
  }
  if (first) yield encoding.head;
  const tail = (first ? encoding.bareTail : undefined) ?? encoding.tail;
  if (tail !== undefined) yield tail;
}
