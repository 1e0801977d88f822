// Rows of cells as text. ../../src/row-writer.ts lays out the input.
import { writeDecimal } from "./decimal";

/** Few enough for a piece's text to stay in the cache. */
export const MOST_CELLS = 8192;
export const MOST_COLUMNS = 512;
/** Column after column. Where a column may hold text, a cell that is no finite number has a text's address in its low half. */
export const CELLS = memory.data(MOST_CELLS * 8, 64);
/** Each text is its length in four bytes, and then its UTF-8. */
export const TEXT_BYTES = 1 << 18;
export const TEXTS = memory.data(TEXT_BYTES + 16, 64);
/** For each column, the text that goes before a cell, and 1 if it may hold text. */
export const LEADS = memory.data(MOST_COLUMNS * 8, 64);
export const OUTPUT_BYTES = 1 << 20;
export const OUTPUT = memory.data(OUTPUT_BYTES + 64, 64);
/** For each column, where the text of its last number lies, and its length. */
const ABOVE = memory.data(MOST_COLUMNS * 8, 64);

/** It may overwrite 16 bytes more. */
function writeText(out: usize, text: usize): usize {
  const length = <usize>load<u32>(text);
  v128.store(out, v128.load(text, 4));
  for (let at: usize = 16; at < length; at += 16) v128.store(out + at, v128.load(text + at, 4));
  return out + length;
}

/** Gives the number of bytes. `missing` and `end`, which ends a row, are texts. */
export function writeRows(rows: i32, columns: i32, missing: usize, end: usize): i32 {
  let out = OUTPUT;
  for (let row = 0; row < rows; row++) {
    for (let slot: usize = 0, cell = CELLS + 8 * row; slot < <usize>columns * 8; slot += 8, cell += 8 * rows) {
      out = writeText(out, load<u32>(LEADS + slot));
      const bits = load<u64>(cell);
      if (((bits >> 52) & 0x7ff) === 0x7ff) out = writeText(out, load<u32>(LEADS + slot, 4) ? <usize>bits : missing);
      else if (row > 0 && bits === load<u64>(cell - 8)) {
        // A time or an attitude is the same over a whole line of a grid.
        const above = <usize>load<u32>(ABOVE + slot);
        const head = v128.load(above);
        v128.store(out, v128.load(above, 16), 16);
        v128.store(out, head);
        out += load<u32>(ABOVE + slot, 4);
      } else {
        const next = writeDecimal(out, bits);
        store<u32>(ABOVE + slot, <u32>out);
        store<u32>(ABOVE + slot, <u32>(next - out), 4);
        out = next;
      }
    }
    out = writeText(out, end);
  }
  return <i32>(out - OUTPUT);
}
