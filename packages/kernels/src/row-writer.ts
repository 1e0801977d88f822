// Drives assembly/text, which writes rows of numbers and texts as UTF-8.
import type { Kernels } from "./exports.js";
import { sharedKernels } from "./load.js";

/** How a row is spelled. A number is spelled as `String` spells it. */
export interface RowSyntax {
  /** What goes before each column's cell. */
  readonly leads: readonly string[];
  /** What ends a row. */
  readonly end: string;
  /** What stands for null, and for a number that is not finite. */
  readonly missing: string;
  quote(text: string): string;
}

export interface RowWriter {
  readonly mostRows: number;
  /** Some rows of these columns, in memory that the next call overwrites. Undefined where their texts are too long. */
  write(columns: readonly ArrayLike<number | string | null>[], first: number, rows: number): Uint8Array | undefined;
}

/** Characters. */
const LONGEST_NUMBER = 25;
/** The high half of a NaN. */
const NOT_A_NUMBER = 0x7ff80000;

let hasPowers = false;

/** Undefined where WebAssembly cannot run, and for hundreds of columns. */
export function rowWriter(syntax: RowSyntax): RowWriter | undefined {
  const kernels = sharedKernels();
  if (!kernels || syntax.leads.length > kernels.MOST_COLUMNS.value) return undefined;
  if (!hasPowers) fillPowersOfTen(kernels);
  hasPowers = true;
  const { buffer } = kernels.memory;
  const cells = new Float64Array(buffer, kernels.CELLS.value, kernels.MOST_CELLS.value);
  const halves = new Uint32Array(buffer, kernels.CELLS.value, 2 * cells.length);
  const leads = new Uint32Array(buffer, kernels.LEADS.value, 2 * syntax.leads.length);
  const texts = new Texts(kernels);
  const [outputAt, outputBytes] = [kernels.OUTPUT.value, kernels.OUTPUT_BYTES.value];

  /** Gives a bound on the bytes of the column's texts. */
  const putMixed = (column: ArrayLike<number | string | null>, first: number, rows: number, start: number): number => {
    let [bytes, last, address, length] = [0, undefined as string | undefined, 0, 0];
    for (let row = 0; row < rows; row++) {
      const cell = column[first + row];
      if (typeof cell === "number" && Number.isFinite(cell)) {
        cells[start + row] = cell;
        continue;
      }
      if (typeof cell === "string" && cell !== last) {
        address = texts.add(syntax.quote((last = cell)));
        length = texts.lastLength;
      }
      halves[2 * (start + row)] = typeof cell === "string" ? address : texts.first;
      halves[2 * (start + row) + 1] = NOT_A_NUMBER;
      bytes += length;
    }
    return bytes;
  };

  return {
    mostRows: Math.floor(cells.length / syntax.leads.length),
    write(columns, first, rows) {
      texts.clear();
      const missing = texts.add(syntax.missing);
      const cellBytes = Math.max(LONGEST_NUMBER, texts.lastLength);
      const end = texts.add(syntax.end);
      let most = rows * texts.lastLength;
      columns.forEach((column, index) => {
        leads[2 * index] = texts.add(syntax.leads[index]);
        most += rows * (texts.lastLength + cellBytes);
        const numeric = column instanceof Float64Array || column instanceof Uint8Array;
        leads[2 * index + 1] = Number(!numeric);
        if (numeric) cells.set(column.subarray(first, first + rows), index * rows);
        else most += putMixed(column, first, rows, index * rows);
      });
      if (texts.overflowed || most > outputBytes) return undefined;
      return new Uint8Array(buffer, outputAt, kernels.writeRows(rows, columns.length, missing, end));
    },
  };
}

/** The kernel's store of texts. */
class Texts {
  /** The address of the first text. */
  readonly first: number;
  lastLength = 0;
  overflowed = false;
  private next = 0;
  private readonly bytes: Uint8Array;
  private readonly words: Uint32Array;
  private readonly encoder = new TextEncoder();

  constructor({ memory, TEXTS, TEXT_BYTES }: Kernels) {
    this.first = TEXTS.value;
    this.bytes = new Uint8Array(memory.buffer, this.first, TEXT_BYTES.value);
    this.words = new Uint32Array(memory.buffer, this.first, TEXT_BYTES.value / 4);
  }

  clear(): void {
    this.next = 0;
    this.overflowed = false;
  }

  /** Gives its address. */
  add(text: string): number {
    const { bytes, next } = this;
    this.overflowed ||= next + 4 + 3 * text.length > bytes.length;
    if (this.overflowed) return this.first;
    // For a short text in ASCII, a loop is several times as fast as a call to the encoder.
    let [length, codes] = [text.length, 0];
    for (let at = 0; at < length; at++) codes |= bytes[next + 4 + at] = text.charCodeAt(at);
    if (codes > 0x7f) length = this.encoder.encodeInto(text, bytes.subarray(next + 4)).written;
    this.words[next / 4] = this.lastLength = length;
    this.next += 4 + ((length + 3) & ~3);
    return this.first + next;
  }
}

/** Worked out here, in about a millisecond, because the table would be as large as the rest of the module. */
function fillPowersOfTen({ memory, POWERS_OF_TEN, LEAST_POWER, MOST_POWER }: Kernels): void {
  const [least, most] = [LEAST_POWER.value, MOST_POWER.value];
  const table = new BigUint64Array(memory.buffer, POWERS_OF_TEN.value, 2 * (most - least + 1));
  for (let power = least; power <= most; power++) {
    const shift = 127 - Math.floor(power * Math.log2(10));
    const above = (10n ** BigInt(Math.max(0, power))) << BigInt(Math.max(0, shift));
    const below = (10n ** BigInt(Math.max(0, -power))) << BigInt(Math.max(0, -shift));
    const bits = (above + below - 1n) / below;
    table[2 * (power - least)] = bits;
    table[2 * (power - least) + 1] = bits >> 64n;
  }
}
