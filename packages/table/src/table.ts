import { InputError } from "@sardop/core";
import { spelledAs, suggest } from "@sardop/core/internal";
import type { Column } from "./columns.js";

/** Null is a missing value, and so is NaN in a numeric array. */
export type Cell = number | string | null;

export type Row = Record<string, Cell>;

/** Consecutive rows, as one array for each of the table's columns. The next block may overwrite them. */
export type Block = readonly ArrayLike<Cell>[];

/** A command's rows, computed block by block as they are read. */
export interface Table {
  readonly columns: readonly string[];
  /** What the columns mean, found by name. It may describe more than this table has. */
  readonly descriptions?: readonly Column[];
  blocks(): Iterable<Block>;
  /** Remarks on the rows that have been read, such as how many have no target. */
  remarks?(): string[];
  /** Whether the rows report a check that failed. */
  readonly failed?: boolean;
  /** Present where the blocks can be computed in any order, and so on several threads. */
  readonly parts?: Parts;
  /** How the rows nest, from the outermost, for a format that holds grids. */
  readonly axes?: readonly Axis[];
  /** Columns that no choice of columns drops, because the rows cannot be understood without them. */
  readonly kept?: readonly string[];
}

/** A dimension of a grid. The rows move one place along it wherever a cell in its columns changes. */
export interface Axis {
  readonly name: string;
  /** Those that the table lacks are passed over. */
  readonly columns: readonly string[];
  /** Further columns that have one value for each place. */
  readonly carries?: readonly string[];
  /** Keeps it however uneven the rows within it are. */
  readonly firm?: boolean;
}

export interface Parts {
  readonly count: number;
  /** In all parts together. It must be exact where they are `numeric`, and may otherwise be an estimate. */
  readonly rows: number;
  /** Whether no cell is text. */
  readonly numeric?: boolean;
  /** Where a part needs something that must be waited for: call it just before `compute`. Such a table has no `blocks`. */
  ready?(index: number): Promise<void>;
  /** Leaves the table's remarks as they are. `said` is for what no count can tell. */
  compute(index: number): { block: Block; tally: readonly number[]; said?: readonly string[] };
  /** Counts a part, wherever it was computed, towards the table's remarks. */
  record(tally: readonly number[], said?: readonly string[]): void;
}

export interface TableOptions {
  /** The columns wanted, in this order. Default: all. */
  readonly columns?: readonly string[];
  /** Further columns to follow those, where the table has them. */
  readonly also?: readonly string[];
}

const BLOCK_ROWS = 4096;

export function chooseColumns(all: readonly string[], { columns, also = [] }: TableOptions): string[] {
  const chosen = (columns ?? all).map((name) => {
    const known = spelledAs(name, all);
    if (known !== undefined) return known;
    const higher = /^f_\d+r_/.test(name) && all.includes("f_dc_hz") ? "A higher derivative needs a higher order. " : "";
    throw new InputError(`There is no column ${JSON.stringify(name)}.`, {
      place: { source: "--columns" },
      fix: higher ? `${higher}There are ${all.join(", ")}.` : suggest(name, all),
    });
  });
  return [...new Set([...chosen, ...also.filter((name) => all.includes(name))])];
}

/** A table of a few rows that are already at hand. */
export function smallTable(all: readonly string[], rows: readonly Row[], options: TableOptions): Table {
  const columns = chooseColumns(all, options);
  return { columns, blocks: () => [blockOf(columns, rows)] };
}

export function blockOf(columns: readonly string[], rows: readonly Row[]): Block {
  return columns.map((name) => rows.map((row) => row[name] ?? null));
}

/** The rows one by one, with null for every missing value. */
export function* rowsOf(table: Table): Generator<Row> {
  for (const block of table.blocks()) {
    for (let row = 0; row < block[0].length; row++) {
      const cells: Row = {};
      table.columns.forEach(
        (name, index) => (cells[name] = Number.isNaN(block[index][row]) ? null : block[index][row]),
      );
      yield cells;
    }
  }
}

/** A table whose rows are made one by one, as they are read. */
export function rowTable(all: readonly string[], rows: () => Iterable<Row>, options: TableOptions = {}): Table {
  const columns = chooseColumns(all, options);
  return {
    columns,
    *blocks() {
      let held: Row[] = [];
      for (const row of rows()) {
        if (held.push(row) < BLOCK_ROWS) continue;
        yield blockOf(columns, held);
        held = [];
      }
      if (held.length > 0) yield blockOf(columns, held);
    },
  };
}

export function allRows(table: Table): Row[] {
  return [...rowsOf(table)];
}

/** The table with only the columns that are wanted. */
export function narrowed(table: Table, options: TableOptions): Table {
  const { columns: all, kept = [] } = table;
  const chosen = chooseColumns(all, { ...options, also: [...(options.also ?? []), ...kept] });
  const leading = all.filter((_, k) => all.slice(0, k + 1).every((name) => kept.includes(name)));
  const columns = [...new Set([...leading, ...chosen])];
  if (columns.join() === all.join()) return table;
  return reshaped(table, { columns }, (block) => columns.map((name) => block[all.indexOf(name)]));
}

/** The table with other columns, which `change` makes of each block. */
export function reshaped(
  table: Table,
  members: Pick<Table, "columns" | "descriptions">,
  change: (block: Block) => Block,
): Table {
  const { parts } = table;
  return amended(table, {
    ...members,
    *blocks() {
      for (const block of table.blocks()) yield change(block);
    },
    parts: parts && {
      ...parts,
      compute(index) {
        const part = parts.compute(index);
        return { ...part, block: change(part.block) };
      },
    },
  });
}

/** The table with some members replaced. Its remarks and its verdict still follow what is read of it later. */
export function amended(table: Table, members: Partial<Omit<Table, "remarks" | "failed">>): Table {
  return {
    ...table,
    blocks: () => table.blocks(),
    remarks: () => table.remarks?.() ?? [],
    get failed() {
      return table.failed;
    },
    ...members,
  };
}

/** A table whose blocks can be read. Where its parts must be waited for, they are all computed first, and held. */
export async function gathered(table: Table): Promise<Table> {
  const { parts } = table;
  if (!parts?.ready) return table;
  const blocks: Block[] = [];
  for (let index = 0; index < parts.count; index++) {
    await parts.ready(index);
    const { block, tally, said } = parts.compute(index);
    blocks.push(block.map((cells) => Array.from(cells)));
    parts.record(tally, said);
  }
  return amended(table, { parts: undefined, blocks: () => blocks });
}
