// A block's rows as text: plainly as strings, and as bytes through the WebAssembly kernel, which is several times as fast.
import { type RowSyntax, rowWriter, type RowWriter } from "@sardop/kernels";
import type { Block, Cell } from "./table.js";

const PIECE_ROWS = 2048;
/** Fewer cells than this do not repay preparing the kernel. */
const FEWEST_CELLS = 2000;
/** A block's text is gathered in pieces of this many bytes. The first is used again for the next block. */
const PIECE_BYTES = 1 << 23;

/** A few thousand rows at a time. */
export function* rowsAsStrings(syntax: RowSyntax, block: Block, from = 0, to = block[0].length): Generator<string> {
  const { leads, end, missing } = syntax;
  const show = (cell: Cell): string =>
    typeof cell === "string" ? syntax.quote(cell) : Number.isFinite(cell) ? String(cell) : missing;
  for (let first = from; first < to; first += PIECE_ROWS) {
    const lines: string[] = [];
    for (let row = first; row < Math.min(to, first + PIECE_ROWS); row++) {
      let line = "";
      for (let column = 0; column < block.length; column++) line += leads[column] + show(block[column][row]);
      lines.push(line);
    }
    yield lines.join(end) + end;
  }
}

/** The function's next call overwrites its pieces. */
export function rowsAsBytes(syntax: RowSyntax): (block: Block) => Generator<Uint8Array> {
  let writer: RowWriter | undefined;
  let reused: Uint8Array | undefined;
  function* encoded(block: Block, from?: number, to?: number): Generator<Uint8Array> {
    for (const text of rowsAsStrings(syntax, block, from, to)) yield new TextEncoder().encode(text);
  }

  return function* (block) {
    const rows = block[0].length;
    if (rows * block.length >= FEWEST_CELLS) writer ??= rowWriter(syntax);
    if (!writer) {
      yield* encoded(block);
      return;
    }
    let piece = (reused ??= new Uint8Array(PIECE_BYTES));
    let length = 0;
    for (let first = 0; first < rows; first += writer.mostRows) {
      const count = Math.min(writer.mostRows, rows - first);
      const bytes = writer.write(block, first, count);
      if (bytes && length + bytes.length <= piece.length) {
        piece.set(bytes, length);
        length += bytes.length;
        continue;
      }
      // The kernel's memory is shared, so its bytes are taken out before anything is yielded.
      const full = piece.subarray(0, length);
      piece = bytes ? new Uint8Array(PIECE_BYTES) : piece.subarray(length);
      piece.set(bytes ?? []);
      length = bytes?.length ?? 0;
      if (full.length > 0) yield full;
      if (!bytes) yield* encoded(block, first, first + count);
    }
    if (length > 0) yield piece.subarray(0, length);
  };
}
