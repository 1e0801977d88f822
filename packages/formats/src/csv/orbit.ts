import { type Epoch, InputError, type MissionData, type StateVector, type Vec3 } from "@sardop/core";
import { elapsed } from "@sardop/frames";
import { timestampAt } from "../timestamp.js";
import { numberReader } from "./numbers.js";
import { type Column, isOrbitHeader, type OrbitColumns, orbitColumns, words } from "./orbit-columns.js";
import { readTable, type Row, type Table } from "./table.js";

type CellReader = (row: Row, column: Column) => number;

/** State vectors, one a row. A CSV file names no frame. */
export function readOrbitCsv(text: string, source: string): MissionData {
  const table = readTable(text, source, isOrbitHeader);
  if (!table) {
    throw new InputError("The file is not a scenario, a Sentinel-1 annotation or a table of state vectors.", {
      place: { source },
      fix: "A table needs a header such as t_s,x_m,y_m,z_m; `sardop init` prints a scenario.",
    });
  }
  const { header, rows } = withUnitsRow(table);
  const place = { source, line: header.line };
  const columns = orbitColumns(header.cells, place);
  if (rows.length === 0)
    throw new InputError("No state vector follows the header.", { place, fix: "Is the file cut off?" });
  const numeric = [columns.seconds ?? [], columns.position, columns.velocity ?? []].flat();
  if (!text.endsWith("\n")) requireWholeLastValue({ header, rows }, numeric, source);

  const read = cellReader(rows, numeric, source);
  const triple = (row: Row, [x, y, z]: readonly Column[]): Vec3 => [read(row, x), read(row, y), read(row, z)];
  const { epoch, times } = readTimes(rows, columns, read, source);
  const vectors = rows.map((row, index): StateVector => {
    const { position, velocity } = columns;
    const moving = velocity?.some((column) => row.cells[column.index] !== "")
      ? { velocity: triple(row, velocity) }
      : {};
    return { t: times[index], position: triple(row, position), ...moving, line: row.line };
  });
  return { epoch, orbit: { vectors }, notes: [] };
}

/** Units may have a row of their own under the headings. */
function withUnitsRow({ header, rows }: Table): Table {
  const units = rows.at(0)?.cells ?? [];
  if (!units.some((unit) => /^[[(]?k?m[\])]?$/i.test(unit))) return { header, rows };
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
    if (value !== undefined) return value * scale;
    throw new InputError(
      cells[index] ? `is ${JSON.stringify(cells[index])}, which is not a clear number.` : "is empty.",
      {
        key: [heading],
        place: { source, line },
        fix: "Write it like -1234.5, with one decimal mark throughout the file, or remove the row.",
      },
    );
  };
}

function readTimes(
  rows: readonly Row[],
  { seconds, utc }: OrbitColumns,
  read: CellReader,
  source: string,
): { epoch?: Epoch; times: number[] } {
  const counted = seconds && rows.map((row) => read(row, seconds));
  if (!utc) return { times: counted ?? [] };

  const dates = rows.map(({ cells, line }) => {
    if (Number.isNaN(Number(cells[utc.index] || NaN)))
      return timestampAt(cells[utc.index], utc.heading, { source, line });
    throw new InputError(`is ${cells[utc.index]}, a number with no unit.`, {
      key: [utc.heading],
      place: { source, line },
      fix: "Call the column t_s if it holds seconds, or write timestamps like 2026-03-01T12:00:00Z.",
    });
  });
  const first = dates.reduce((best, date, index) => (elapsed(dates[best], date) < 0 ? index : best), 0);
  const times = dates.map((date, index) => {
    const dated = elapsed(dates[first], date);
    if (!counted) return dated;
    // Seconds usually carry more digits than timestamps, so where both are given the timestamps supply only the epoch.
    const exact = counted[index] - counted[first];
    if (Math.abs(exact - dated) < 1) return exact;
    throw new InputError(
      `The columns "${seconds.heading}" and "${utc.heading}" disagree by ${Math.abs(exact - dated)} s.`,
      {
        place: { source, line: rows[index].line },
        fix: "Remove the one that is wrong.",
      },
    );
  });
  return { epoch: dates[first], times };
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
