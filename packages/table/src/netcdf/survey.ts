// One reading of a table finds its grid. A row's place follows from its own cells, so no declaration can misplace it.
import { columnsOf } from "../columns.js";
import type { Axis, Block, Cell, Table } from "../table.js";
import { isMissing, textOf, textSize } from "./classic.js";

/** An axis is given up where the grid would be this many times larger with it, because its rows are so uneven. */
const MOST_PADDING = 4;

export interface GridAxis extends Axis {
  readonly length: number;
  /** Whether each place along it always has the same cells in the axis's columns. */
  readonly regular: boolean;
  /** Those cells, place by place. The first axis keeps none, since it may be as long as the table. */
  readonly labels: readonly (readonly Cell[] | undefined)[];
}

export interface Survey {
  /** From the outermost. A last one with no columns counts the rows that share every other place. */
  readonly axes: readonly GridAxis[];
  /** For each column of text, its longest in bytes. */
  readonly widths: readonly (number | undefined)[];
  /** The first cell of each column that is not missing. */
  readonly firsts: readonly Cell[];
}

/** Counts like an odometer: where an axis's cells change, its place moves on, and those inside it start again. */
export class Odometer {
  /** One for each axis, and one more for the rows that share them all. */
  readonly place: number[];
  private readonly keys: readonly (readonly number[])[];
  private readonly previous: Cell[];
  private begun = false;

  constructor(columns: readonly string[], axes: readonly Axis[]) {
    this.keys = axes.map((axis) => axis.columns.map((name) => columns.indexOf(name)));
    this.place = [...axes.map(() => 0), 0];
    this.previous = columns.map(() => null);
  }

  /** Moves to the next row, and gives the outermost axis that moved. */
  step(block: Block, row: number): number {
    const { keys, place, previous } = this;
    let moved = this.begun ? keys.length : 0;
    for (let axis = 0; axis < keys.length; axis++) {
      for (const column of keys[axis]) {
        const cell = cellAt(block, column, row);
        if (cell !== previous[column] && axis < moved) moved = axis;
        previous[column] = cell;
      }
    }
    if (this.begun) place[moved]++;
    for (let inner = moved + 1; inner < place.length; inner++) place[inner] = 0;
    this.begun = true;
    return moved;
  }

  labelOf(axis: number): Cell[] {
    return this.keys[axis].map((column) => this.previous[column]);
  }

  /** Whether the present row has these cells on this axis, or none at all. */
  fits(axis: number, label: readonly Cell[] | undefined): boolean {
    const { previous } = this;
    const columns = this.keys[axis];
    return (
      columns.every((column, k) => previous[column] === label?.[k]) ||
      columns.every((column) => previous[column] === null)
    );
  }
}

export function surveyOf(table: Table): Survey {
  const { columns } = table;
  const present = (names: readonly string[] = []): string[] => names.filter((name) => columns.includes(name));
  const axes = (table.axes ?? [])
    .map((axis) => ({ ...axis, columns: present(axis.columns), carries: present(axis.carries) }))
    .filter((axis) => axis.columns.length > 0)
    .map((axis) => ({ ...axis, length: 0, regular: true, labels: [] as (Cell[] | undefined)[] }));
  const odometer = new Odometer(columns, axes);
  // The most rows that share their place on the first k axes, and how many have done so up to now.
  const [most, run] = [odometer.place.map(() => 0), odometer.place.map(() => 0)];
  const cells = columnsOf(table).map(({ text }) => new ColumnSurvey(text));

  for (const block of table.blocks()) {
    cells.forEach((column, k) => {
      column.take(block[k]);
    });
    for (let row = 0; row < block[0].length; row++) {
      const moved = odometer.step(block, row);
      for (let k = 0; k < run.length; k++) most[k] = Math.max(most[k], (run[k] = k > moved ? 1 : run[k] + 1));
      for (let k = moved; k < axes.length; k++) {
        const [axis, place] = [axes[k], odometer.place[k]];
        axis.length = Math.max(axis.length, place + 1);
        if (k === 0 || !axis.regular || odometer.fits(k, axis.labels[place])) continue;
        if (axis.labels[place]) axis.regular = false;
        else axis.labels[place] = odometer.labelOf(k);
      }
    }
  }

  const sizeWith = (depth: number): number =>
    axes.slice(0, depth).reduce((size, { length }) => size * length, most[depth]);
  const least = axes.findLastIndex(({ firm }) => firm) + 1;
  let depth = most[0] === 0 ? 0 : axes.length;
  while (depth > least && sizeWith(depth) > MOST_PADDING * sizeWith(least)) depth--;
  const rows = { name: "row", columns: [], length: most[depth], regular: false, labels: [] };
  return {
    axes: [...axes.slice(0, depth), ...(depth === 0 || rows.length > 1 ? [rows] : [])],
    widths: cells.map(({ width }) => width),
    firsts: cells.map(({ first }) => first),
  };
}

function cellAt(block: Block, column: number, row: number): Cell {
  const cell = block[column][row];
  return isMissing(cell) ? null : cell;
}

/** Characters. No float64 takes more as text. */
const LONGEST_NUMBER = 26;

class ColumnSurvey {
  first: Cell = null;
  private longest: number | undefined;
  private hasNumbers = false;

  constructor(text: boolean) {
    this.longest = text ? 1 : undefined;
  }

  get width(): number | undefined {
    return this.longest && Math.max(this.longest, this.hasNumbers ? LONGEST_NUMBER : 0);
  }

  take(cells: ArrayLike<Cell>): void {
    const typed = ArrayBuffer.isView(cells);
    for (let row = 0; row < cells.length && !(typed && this.hasNumbers); row++) {
      const cell = cells[row];
      if (isMissing(cell) || (row > 0 && cell === cells[row - 1])) continue;
      this.first ??= cell;
      if (typeof cell === "number") this.hasNumbers = true;
      else this.longest = Math.max(this.longest ?? 1, textSize(textOf(cell)));
    }
  }
}
