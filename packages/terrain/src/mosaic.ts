// Grids whose posts line up, as one grid. The cells between two of them are then like any others.
import type { Area, HeightGrid, HeightRange } from "@sardop/core";
import { memoised } from "@sardop/core/internal";
import { areaOf, NO_HEIGHTS, spanning, TURN } from "./areas.js";

/** The cells along each side of a block, which is what is read at a time. */
export const BLOCK = 128;
/** Metres. The Earth has no height or depth beyond it, so such a value marks a void. */
export const FURTHEST = 12_000;
/** The share of a step by which a post may be out of line. */
const MISALIGNMENT = 2e-4;

/** Rows and columns count from the first post of the mosaic's first grid. */
export interface Window {
  readonly row: number;
  readonly column: number;
  readonly rows: number;
  readonly columns: number;
}

export class Mosaic {
  readonly latitudeStep: number;
  readonly longitudeStep: number;
  /** Longitudes are taken within half a turn of it. */
  readonly middle: number;
  private readonly first: HeightGrid;
  private readonly placed: (Window & { readonly grid: HeightGrid })[] = [];
  private readonly extent = { south: 0, north: 0, west: 0, east: 0 };
  private readonly rangeOfBlock = memoised(2 ** 20, (_key: number, row: number, column: number) =>
    rangeOf(this.read({ row: row * BLOCK, column: column * BLOCK, rows: BLOCK + 1, columns: BLOCK + 1 })),
  );

  constructor(first: HeightGrid) {
    const { west, east } = areaOf(first);
    this.first = first;
    this.latitudeStep = first.latitudeStep;
    this.longitudeStep = first.longitudeStep;
    this.middle = (west + east) / 2;
    this.add(first);
  }

  /** Takes the grid if it lines up, and tells whether it did. Where grids overlap, the earlier counts. */
  add(grid: HeightGrid): boolean {
    const { south, north, west, east } = areaOf(grid);
    const { rows, columns } = grid;
    const row = Math.round(this.rowOf(south));
    const inLine = (index: number, whole: number): boolean => Math.abs(index - whole) <= MISALIGNMENT;
    if (!inLine(this.rowOf(south), row) || !inLine(this.rowOf(north), row + rows - 1)) return false;
    // A grid at the far side of the world appears at both ends, which closes a mosaic that goes all the way round.
    const reach = Math.PI + 1.5 * this.longitudeStep;
    const places = [-2, -1, 0, 1, 2]
      .map((turns) => [west + turns * TURN, east + turns * TURN])
      .filter(([from, to]) => to >= this.middle - reach && from <= this.middle + reach)
      .map((ends) => ends.map((longitude) => this.columnOf(longitude)));
    const fitting = places.filter(
      ([from, to]) => inLine(from, Math.round(from)) && inLine(to, Math.round(from) + columns - 1),
    );
    if (fitting.length < places.length && grid !== this.first) return false;
    const { extent } = this;
    for (const column of fitting.map(([from]) => Math.round(from))) {
      this.placed.push({ grid, row, column, rows, columns });
      [extent.south, extent.north] = [Math.min(extent.south, row), Math.max(extent.north, row + rows - 1)];
      [extent.west, extent.east] = [Math.min(extent.west, column), Math.max(extent.east, column + columns - 1)];
    }
    return true;
  }

  rowOf(latitude: number): number {
    return (latitude - this.first.latitude) / this.latitudeStep;
  }

  columnOf(longitude: number): number {
    return (longitude - this.first.longitude) / this.longitudeStep;
  }

  latitudeOf(row: number): number {
    return this.first.latitude + row * this.latitudeStep;
  }

  longitudeOf(column: number): number {
    return this.first.longitude + column * this.longitudeStep;
  }

  /** The whole turns, in radians, that bring a longitude within half a turn of `middle`. */
  turnsFor(longitude: number): number {
    return TURN * Math.round((this.middle - longitude) / TURN);
  }

  /** Undefined where no grid reaches into the window. */
  read(window: Window): Float64Array | undefined {
    let heights: Float64Array | undefined;
    for (const { grid, row, column, rows, columns } of this.placed) {
      const [south, north] = [Math.max(row, window.row), Math.min(row + rows, window.row + window.rows)];
      const west = Math.max(column, window.column);
      const width = Math.min(column + columns, window.column + window.columns) - west;
      if (north <= south || width <= 0) continue;
      heights ??= new Float64Array(window.rows * window.columns).fill(NaN);
      const line = new Float64Array(width);
      for (let each = south; each < north; each++) {
        grid.readRow(each - row, west - column, line);
        const first = (each - window.row) * window.columns + west - window.column;
        for (let k = 0; k < width; k++) {
          if (Number.isNaN(heights[first + k]) && Math.abs(line[k]) <= FURTHEST) heights[first + k] = line[k];
        }
      }
    }
    return heights;
  }

  /** Of the whole blocks that reach into the area. */
  heightsWithin({ south, north, west, east }: Area): HeightRange {
    const { extent } = this;
    const block = (index: number): number => Math.floor(index / BLOCK);
    const firstRow = block(Math.max(extent.south, this.rowOf(south)));
    const lastRow = block(Math.min(extent.north, this.rowOf(north)));
    let range = NO_HEIGHTS;
    const lastTurns = this.turnsFor(west) + TURN / 2;
    for (let turns = this.turnsFor(east); turns < lastTurns; turns += TURN) {
      const firstColumn = block(Math.max(extent.west, this.columnOf(west + turns)));
      const lastColumn = block(Math.min(extent.east, this.columnOf(east + turns)));
      for (let row = firstRow; row <= lastRow; row++) {
        for (let column = firstColumn; column <= lastColumn; column++) {
          range = spanning(range, this.rangeOfBlock(keyOf(row, column), row, column));
        }
      }
    }
    return range;
  }
}

/** One number for two indices, each within ±2²⁵. */
export function keyOf(row: number, column: number): number {
  return row * 2 ** 26 + column;
}

function rangeOf(heights: Float64Array | undefined): HeightRange {
  let [lowest, highest] = [Infinity, -Infinity];
  for (const height of heights ?? []) {
    if (height < lowest) lowest = height;
    if (height > highest) highest = height;
  }
  return { lowest, highest };
}
