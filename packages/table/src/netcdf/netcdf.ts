// A table as a NetCDF file, which is written record by record along its first dimension.
import { InputError } from "@sardop/core";
import type { Cell, Table } from "../table.js";
import { Cells, cellSize, cellsOf, type Dimension, isByRecord, isMissing, type Layout, layoutOf } from "./classic.js";
import { Odometer, type Survey, surveyOf } from "./survey.js";
import { type ColumnVariable, variablesOf } from "./variables.js";

export interface NetcdfFile {
  /** In bytes. */
  readonly size: number;
  /** Reads the table again. The next piece may overwrite this one. */
  pieces(): Iterable<Uint8Array>;
}

/** Bytes. A record is held whole while it is filled. */
const LARGEST_RECORD = 2 ** 30;
const MOST_RECORDS = 2 ** 31 - 1;
const PIECE_BYTES = 2 ** 20;

/**
 * The table's `axes` become dimensions, and places that have no row are left missing. The header needs their lengths,
 * so the table is read once here. `about` gives global attributes, as JSON where they are not text.
 */
export function netcdfFile(table: Table, about: object = {}): NetcdfFile {
  const survey = surveyOf(table);
  const { dimensions, variables } = variablesOf(table, survey);
  const texts = Object.entries(about).map(([name, value]: [string, unknown]): [string, string] => [
    name,
    typeof value === "string" ? value : JSON.stringify(value),
  ]);
  const layout = layoutOf(dimensions, variables, { Conventions: "CF-1.8", ...Object.fromEntries(texts) });
  const [{ name, length: records }] = dimensions;
  if (layout.recordSize > LARGEST_RECORD || records > MOST_RECORDS) {
    throw new InputError(`NetCDF takes up to ${MOST_RECORDS} steps along ${name}, and up to 1 GiB for each.`, {
      place: { source: "--out" },
      fix: "Ask for fewer rows or --columns, or write .npy.",
    });
  }
  const file = { survey, dimensions, variables, layout };
  return {
    size: layout.header.length + layout.fixedSize + records * layout.recordSize,
    *pieces() {
      yield layout.header;
      yield fixedPart(table, file);
      yield* recordsOf(table, file);
    },
  };
}

interface Plan {
  readonly survey: Survey;
  readonly dimensions: readonly Dimension[];
  readonly variables: readonly ColumnVariable[];
  readonly layout: Layout;
}

/** The coordinates of the inner axes. */
function fixedPart({ columns }: Table, { survey, variables, layout }: Plan): Uint8Array {
  const cells = new Cells(layout.fixedSize);
  variables.forEach((variable, k) => {
    if (isByRecord(variable)) return;
    const axis = survey.axes[variable.dimensions[0]];
    const within = axis.columns.indexOf(columns[variable.column]);
    for (let place = 0; place < axis.length; place++) {
      const cell = axis.labels[place]?.[within] ?? null;
      cells.put(layout.offsets[k] + place * cellSize(variable), converted(variable, cell), variable.width);
    }
  });
  return cells.bytes;
}

function* recordsOf(table: Table, { survey, dimensions, variables, layout }: Plan): Generator<Uint8Array> {
  const { recordSize, offsets } = layout;
  const held = Math.max(1, Math.min(dimensions[0].length, Math.floor(PIECE_BYTES / recordSize)));
  const cells = new Cells(held * recordSize);
  const stored = variables.flatMap((variable, k) => (isByRecord(variable) ? [{ variable, offset: offsets[k] }] : []));
  const clear = (): void => {
    for (const { variable, offset } of stored) {
      const end = offset + cellSize(variable) * cellsOf(variable, dimensions);
      for (let at = offset; at < end; at += cellSize(variable)) cells.put(at, null, variable.width);
    }
    for (let record = 1; record < held; record++) cells.bytes.copyWithin(record * recordSize, 0, recordSize);
  };
  const keyed = survey.axes.filter(({ columns }) => columns.length > 0);
  const odometer = new Odometer(table.columns, keyed);
  const { place } = odometer;
  // A row's cell within its record, for a variable of 1, 2, … dimensions.
  const within = dimensions.map(() => 0);

  let first = 0;
  clear();
  for (const block of table.blocks()) {
    for (let row = 0; row < block[0].length; row++) {
      const moved = odometer.step(block, row);
      if (place[0] === first + held) {
        yield cells.bytes;
        first += held;
        clear();
      }
      for (let k = 1; k < within.length; k++) within[k] = within[k - 1] * dimensions[k].length + place[k];
      const record = (place[0] - first) * recordSize;
      for (const { variable, offset } of stored) {
        const [cell, last] = [block[variable.column][row], variable.dimensions.length - 1];
        // What belongs to an outer axis is written with its first row. What it carries may come with any.
        if (isMissing(cell) || (moved > last && !keyed[last].carries?.includes(variable.name))) continue;
        cells.put(record + offset + within[last] * cellSize(variable), converted(variable, cell), variable.width);
      }
    }
  }
  yield cells.bytes.subarray(0, (dimensions[0].length - first) * recordSize);
}

function converted({ convert }: ColumnVariable, cell: Cell): Cell {
  return convert ? convert(cell) : cell;
}
