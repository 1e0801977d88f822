import { InputError, type MissionData, type StateVector, type Vec3 } from "@sardop/core";
import { isTooLarge, TOO_LARGE } from "../decimal.js";
import type { MissionReader, ReadOptions } from "../reader.js";
import { type Column, findColumns, hasAngles, hasPositions, words } from "./columns.js";
import { numberReader } from "./numbers.js";
import { readTable, type Row, type Table } from "./table.js";
import { readTimes } from "./times.js";

type CellReader = (row: Row, column: Column) => number;

/** State vectors or attitude angles, one instant a row. A CSV file names no frame. */
export function csvReader(text: string, source: string): MissionReader | undefined {
  const table = readTable(text, source, (cells) => hasPositions(cells) || hasAngles(cells));
  if (!table) return undefined;
  return {
    holds: hasPositions(table.header.cells) ? "state vectors" : "attitude",
    read: (options = {}) => readRecords(withUnitsRow(table), text.endsWith("\n"), options, source),
  };
}

function readRecords({ header, rows }: Table, closed: boolean, options: ReadOptions, source: string): MissionData {
  const place = { source, line: header.line };
  const { seconds, dates, position, velocity, angles } = findColumns(header.cells, options, place);
  if (rows.length === 0) throw new InputError("No row follows the header.", { place, fix: "Is the file cut off?" });
  const stated = header.cells.findIndex((heading) => /^time ?(scale|system)$/.test(words(heading)));
  const odd = dates && stated >= 0 && rows.find(({ cells }) => cells[stated].toUpperCase() !== dates.timeScale);
  if (odd) {
    throw new InputError(
      `is ${JSON.stringify(odd.cells[stated])}, but the column "${dates.heading}" is read as ${dates.timeScale}.`,
      {
        key: [header.cells[stated]],
        place: { source, line: odd.line },
        fix: "Name the scale in the heading, like time_tai or time_gps.",
      },
    );
  }
  const numeric = [seconds ?? [], position ?? [], velocity ?? [], angles ?? []].flat();
  if (!closed) requireWholeLastValue({ header, rows }, numeric, source);

  const read = cellReader(rows, numeric, source);
  const triple = (row: Row, [x, y, z]: readonly Column[]): Vec3 => [read(row, x), read(row, y), read(row, z)];
  const { epoch, times } = readTimes(rows, dates, seconds && rows.map((row) => read(row, seconds)), options, source);
  const vectors =
    position &&
    rows.map((row, index): StateVector => {
      const moving = velocity?.some((column) => row.cells[column.index] !== "")
        ? { velocity: triple(row, velocity) }
        : {};
      return { t: times[index], position: triple(row, position), ...moving, line: row.line };
    });
  const samples =
    angles &&
    rows.map((row, index) => {
      const [yaw, pitch, roll] = triple(row, angles);
      return { t: times[index], angles: { yaw, pitch, roll }, line: row.line };
    });
  return { epoch, segments: vectors && [{ vectors }], attitude: samples && { samples }, notes: [] };
}

/** Units may have a row of their own under the headings. */
function withUnitsRow({ header, rows }: Table): Table {
  const units = rows.at(0)?.cells ?? [];
  if (!units.some((unit) => /^[[(]?(s|k?m|deg|rad|°)[\])]?$/i.test(unit))) return { header, rows };
  const unitless = (heading: string, index: number): boolean => !words(heading).endsWith(` ${words(units[index])}`);
  const cells = header.cells.map((heading, index) =>
    unitless(heading, index) ? `${heading} ${units[index]}`.trim() : heading,
  );
  return { header: { ...header, cells }, rows: rows.slice(1) };
}

function cellReader(rows: readonly Row[], columns: readonly Column[], source: string): CellReader {
  const toNumber = numberReader(rows.flatMap((row) => columns.map((column) => row.cells[column.index])));
  return ({ cells, line }, { index, heading, scale }) => {
    const value = toNumber(cells[index]);
    if (value !== undefined && !isTooLarge(value)) return value * scale;
    const fault = value === undefined ? "not a clear number" : TOO_LARGE;
    throw new InputError(cells[index] ? `is ${JSON.stringify(cells[index])}, which is ${fault}.` : "is empty.", {
      key: [heading],
      place: { source, line },
      fix: "Write it like -1234.5, with one decimal mark throughout the file, or remove the row.",
    });
  };
}

/** A file that ends within a number still parses. Where the other rows keep to one format, the cut shows. */
function requireWholeLastValue({ header, rows }: Table, numeric: readonly Column[], source: string): void {
  const column = numeric.find(({ index }) => index === header.cells.length - 1);
  if (!column || rows.length < 4) return;
  const tails = rows.map(({ cells }) => /[.,].*/.exec(cells[column.index])?.[0].length ?? 0);
  const last = tails[tails.length - 1];
  if (last >= tails[0] || tails.slice(0, -1).some((tail) => tail !== tails[0])) return;
  throw new InputError("has fewer digits than in any other row, and the file ends there.", {
    key: [column.heading],
    place: { source, line: rows[rows.length - 1].line },
    fix: "Is the file cut off? Remove the row, or end it with a line break if it is whole.",
  });
}
