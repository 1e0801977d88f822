import type { ReaderFile, Reading } from "@sardop/core";
import { type NumberReader, numberReader } from "../../parsing/csv-numbers.js";
import { readTable, type Row, type Table } from "../../parsing/csv-table.js";
import type { Undulation } from "../../parsing/sea-level.js";
import { wordsIn } from "../../parsing/target-headings.js";
import { leftOut, TargetListBuilder, TO_DEGREES } from "../../parsing/target-list.js";
import { angleIn } from "./angles.js";
import {
  type AngleColumn,
  type HeightColumn,
  lengthScale,
  namesPlaces,
  namesXAndY,
  type TargetColumns,
  targetColumns,
} from "./columns.js";

const SWAP = "Swap the two headings.";
/** Rows from which the decimal mark is learnt. */
const ROWS_TRIED = 2000;
/** The name that a spreadsheet gives its row of sums. */
const TOTAL = /^((grand |sub)?totals?|summe):?$/i;
const NO_VALUE = /^(|-+|—|#?n\/?a|nan|null|none)$/i;
/** A number that no way of grouping digits reads otherwise. */
const SURE = /^-?\d+(\.\d{1,2}|\.\d{4,})?$/;

export function readTargets(file: ReaderFile, undulation: Undulation | undefined): Reading {
  const table = withUnits(readTable(file, namesPlaces, namesXAndY));
  const { cells: headings, line } = table.header;
  const columns =
    targetColumns(headings) ??
    file.refuse("The places are given as eastings and northings on a map.", { line, fix: TO_DEGREES });
  const list = new TargetListBuilder(file, SWAP, undulation);
  const readNumber = numberReader(decimalSamples(table, columns));

  const angle = ({ cells, line }: Row, { axis, index, further, scale }: AngleColumn): number => {
    const text = further.length > 0 ? [index, ...further].map((at) => cells[at]).join(" ") : cells[index];
    const found = angleIn(text, axis, scale);
    if (typeof found === "number") return found;
    if (NO_VALUE.test(text.trim())) list.refuse(line, `The ${axis} is missing.`, "Fill it in, or remove the row.");
    const fix = found.swapped
      ? `Are latitude and longitude swapped? ${SWAP}`
      : `Write it like 48.3969, or like 48° 23' 49" ${axis === "latitude" ? "N" : "E"}.`;
    return list.refuse(line, `The ${axis} is ${JSON.stringify(text)}, which ${found.fault}.`, fix);
  };
  const height = ({ cells, line }: Row, column: HeightColumn): number =>
    heightIn(cells[column.index], column.scale, readNumber) ??
    list.refuse(
      line,
      `The height is ${JSON.stringify(cells[column.index])}, which is not a number in this file's notation.`,
      "Give metres, with one decimal mark throughout and no grouping of digits.",
    );

  let [placeless, remarked, totals] = [0, 0, 0];
  // "#12" is a name, and "# P12" a row that has been switched off.
  const isRow = (text: string): boolean => {
    if (columns.name === 0 && /^\s*#\d/.test(text)) return true;
    if (/\d[.,]\d+\D+\d+[.,]\d/.test(text)) remarked++;
    return false;
  };
  for (const row of table.rows(isRow)) {
    const { cells } = row;
    if (cells[columns.latitude.index] === "" && cells[columns.longitude.index] === "") {
      placeless++;
      continue;
    }
    if (columns.name >= 0 && TOTAL.test(cells[columns.name])) {
      totals++;
      continue;
    }
    list.add(
      row.line,
      columns.name < 0 ? "" : cells[columns.name],
      angle(row, columns.latitude),
      angle(row, columns.longitude),
      columns.height ? height(row, columns.height) : NaN,
      columns.height?.datum ?? "ellipsoid",
    );
  }
  const notes = [
    ...columns.notes,
    ...leftOut(placeless, "row without coordinates", "rows without coordinates"),
    ...leftOut(totals, "row of totals", "rows of totals"),
    ...leftOut(remarked, "row that starts with # or %", "rows that start with # or %"),
  ];
  return list.reading(notes, "Add a row for each target under the header.");
}

/** Metres, NaN for none, and undefined for what is no number. A cell may name its own unit. */
function heightIn(cell: string, scale: number, readNumber: NumberReader): number | undefined {
  if (SURE.test(cell)) return scale * Number(cell);
  if (NO_VALUE.test(cell)) return NaN;
  const [, number = cell, unit = ""] = /^(.*\d)\s*(m|km|ft|feet)$/i.exec(cell) ?? [];
  const value = readNumber(number);
  return value === undefined ? undefined : value * (lengthScale(unit.toLowerCase()) ?? scale);
}

/** The heights, and the mark of each coordinate, which is always a decimal one. */
function* decimalSamples(table: Table, { latitude, height }: TargetColumns): Generator<string> {
  let tried = 0;
  for (const { cells } of table.rows()) {
    if (!height || tried++ === ROWS_TRIED) return;
    yield cells[height.index].replace(/\s*[a-z]+$/i, "");
    yield `0${/\d([.,])\d/.exec(cells[latitude.index])?.[1] ?? ""}5`;
  }
}

/** Units may have a row of their own under the headings. They then become part of the headings. */
function withUnits(table: Table): Table {
  const { header, first } = table;
  const columns = targetColumns(header.cells);
  const isUnit = (cell: string): boolean => /^(deg|degrees?|decimal degrees|dd|dms|rad|radians)( \w+)?$/.test(cell);
  if (!first || !columns || /\d/.test(first.cells[columns.latitude.index])) return table;
  const [ofAngle, ofHeight] = [columns.latitude, columns.height].map((each) =>
    each ? wordsIn(first.cells[each.index]).join(" ") : "",
  );
  if (!isUnit(ofAngle) && !(ofAngle === "" && !/\d/.test(ofHeight) && lengthScale(ofHeight))) return table;
  const cells = header.cells.map((heading, at) => (at === columns.name ? heading : `${heading} ${first.cells[at]}`));
  return { ...table.withoutFirst(), header: { ...header, cells } };
}
