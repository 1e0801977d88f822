// The bytes of NetCDF's classic format with 64-bit offsets, as Unidata's "File Format Specifications" lay them out.
import type { Cell } from "../table.js";

export type Attributes = Readonly<Partial<Record<string, string | number>>>;

export interface Dimension {
  readonly name: string;
  readonly length: number;
}

/** Float64, or else text. The first dimension is the unlimited one, and a variable that has it is stored by records. */
export interface Variable {
  readonly name: string;
  /** Indices among the file's dimensions, in rising order. */
  readonly dimensions: readonly number[];
  /** Bytes for each text, a multiple of 4. Undefined for numbers. */
  readonly width?: number;
  readonly attributes: Attributes;
}

export interface Layout {
  readonly header: Uint8Array;
  /** Bytes of the variables that are stored once, after the header. */
  readonly fixedSize: number;
  readonly recordSize: number;
  /** Where each variable starts, among the fixed ones or within a record. */
  readonly offsets: readonly number[];
}

const MAGIC = Uint8Array.of(0x43, 0x44, 0x46, 2);
const [CHAR, DOUBLE] = [2, 6];
const [DIMENSIONS, VARIABLES, ATTRIBUTES] = [10, 11, 12];
const UTF8 = new TextEncoder();

export const isByRecord = ({ dimensions }: Variable): boolean => dimensions[0] === 0;

export const cellSize = ({ width = 8 }: Variable): number => width;

/** In one record, for a variable that is stored by records. */
export function cellsOf({ dimensions }: Variable, all: readonly Dimension[]): number {
  return dimensions.reduce((count, index) => (index === 0 ? count : count * all[index].length), 1);
}

export function textSize(text: string): number {
  return /^[ -~]*$/.test(text) ? text.length : UTF8.encode(text).length;
}

export function layoutOf(grid: readonly Dimension[], variables: readonly Variable[], attributes: Attributes): Layout {
  const sizes = variables.map((variable) => cellSize(variable) * cellsOf(variable, grid));
  const totals = [0, 0];
  const offsets = variables.map((variable, k) => (totals[Number(isByRecord(variable))] += sizes[k]) - sizes[k]);
  const [fixedSize, recordSize] = totals;

  // A text is a row of characters, along a dimension of its own.
  const widths = [...new Set(variables.flatMap(({ width }) => width ?? []))];
  const dimensions = [...grid, ...widths.map((length) => ({ name: `string${length}`, length }))];
  const header = (start: number): Uint8Array[] => [
    MAGIC,
    integer(grid[0].length),
    ...list(DIMENSIONS, dimensions, ({ name, length }, k) => [...counted(name), integer(k === 0 ? 0 : length)]),
    ...attributeList(attributes),
    ...list(VARIABLES, variables, (variable, k) => {
      const own = [...variable.dimensions, ...(variable.width ? [grid.length + widths.indexOf(variable.width)] : [])];
      const begin = start + (isByRecord(variable) ? fixedSize : 0) + offsets[k];
      return [
        ...counted(variable.name),
        ...[own.length, ...own].map(integer),
        ...attributeList(variable.attributes),
        ...[variable.width ? CHAR : DOUBLE, sizes[k], Math.floor(begin / 2 ** 32), begin % 2 ** 32].map(integer),
      ];
    }),
  ];
  return { header: joined(header(joined(header(0)).length)), fixedSize, recordSize, offsets };
}

/** Writes cells into bytes. A missing number is NaN, and a missing text is empty. */
export class Cells {
  readonly bytes: Uint8Array;
  private readonly view: DataView;

  constructor(size: number) {
    this.bytes = new Uint8Array(size);
    this.view = new DataView(this.bytes.buffer);
  }

  put(at: number, cell: Cell, width: number | undefined): void {
    if (width === undefined) {
      this.view.setFloat64(at, typeof cell === "number" ? cell : NaN);
      return;
    }
    const text = textOf(cell);
    let length = 0;
    for (; length < text.length && text.charCodeAt(length) < 128; length++)
      this.bytes[at + length] = text.charCodeAt(length);
    if (length < text.length) length = UTF8.encodeInto(text, this.bytes.subarray(at, at + width)).written;
    for (; length < width; length++) this.bytes[at + length] = 0;
  }
}

export const isMissing = (cell: Cell): boolean => cell === null || Number.isNaN(cell);

export const textOf = (cell: Cell): string => (isMissing(cell) ? "" : String(cell));

function list<Item>(
  tag: number,
  items: readonly Item[],
  bytesOf: (item: Item, k: number) => Uint8Array[],
): Uint8Array[] {
  return [integer(items.length > 0 ? tag : 0), integer(items.length), ...items.flatMap(bytesOf)];
}

function attributeList(attributes: Attributes): Uint8Array[] {
  const given = Object.entries(attributes).filter(([, value]) => value !== undefined && value !== "");
  return list(ATTRIBUTES, given, ([name, value = ""]) => {
    if (typeof value === "string") return [...counted(name), integer(CHAR), ...counted(value)];
    const number = new Cells(8);
    number.put(0, value, undefined);
    return [...counted(name), integer(DOUBLE), integer(1), number.bytes];
  });
}

/** A text's length, and then its bytes up to a multiple of 4. */
function counted(text: string): Uint8Array[] {
  const bytes = UTF8.encode(text);
  return [integer(bytes.length), bytes, new Uint8Array(-bytes.length & 3)];
}

function integer(value: number): Uint8Array {
  return Uint8Array.of(value >>> 24, value >>> 16, value >>> 8, value);
}

function joined(pieces: readonly Uint8Array[]): Uint8Array {
  const whole = new Uint8Array(pieces.reduce((sum, { length }) => sum + length, 0));
  let at = 0;
  for (const piece of pieces) {
    whole.set(piece, at);
    at += piece.length;
  }
  return whole;
}
