import { InputError } from "@sardop/core";
import Papa from "papaparse";

export interface Row {
  readonly line: number;
  readonly cells: readonly string[];
}

export interface Table {
  readonly header: Row;
  /** Each has a cell for every heading. */
  readonly rows: readonly Row[];
}

const DELIMITERS = [",", ";", "\t", "|", " "];
const MOST_TITLE_LINES = 200;
const COMMENT = /^\s*[#%]+\s*/;

/**
 * The rows under the first line that `isHeader` accepts, with whichever delimiter makes it one. Titles above it,
 * comments, empty rows and repeats of the header are passed over. Undefined where there is no such line.
 */
export function readTable(text: string, source: string, isHeader: (cells: string[]) => boolean): Table | undefined {
  const lines = text.split("\n");
  for (const [index, line] of lines.slice(0, MOST_TITLE_LINES).entries()) {
    for (const delimiter of DELIMITERS) {
      const cells = split([line.replace(COMMENT, "")], delimiter).at(0) ?? [];
      if (!isHeader(cells)) continue;
      const header = { line: index + 1, cells: cells.slice(0, cells.findLastIndex(Boolean) + 1) };
      return { header, rows: rowsUnder(header, lines, delimiter, source) };
    }
  }
  return undefined;
}

function rowsUnder(header: Row, lines: string[], delimiter: string, source: string): Row[] {
  const body = lines.slice(header.line).map((line) => (COMMENT.test(line) ? "" : line));
  const rows: Row[] = [];
  let line = header.line + 1;
  for (const raw of split(body, delimiter, false)) {
    const row = { line, cells: raw.map((cell) => cell.trim()) };
    line += raw.join("").split("\n").length;
    const filled = row.cells.findLastIndex(Boolean) + 1;
    if (filled === 0 || header.cells.every((heading, column) => heading === row.cells[column])) continue;
    const openQuote = line > lines.length && raw[raw.length - 1].trim().includes("\n");
    if (row.cells.length < header.cells.length || filled > header.cells.length || openQuote) {
      throw new InputError(`This row has ${filled} values, and the header has ${header.cells.length}.`, {
        place: { source, line: row.line },
        fix: openQuote
          ? "Close the quotation mark."
          : filled > header.cells.length
            ? "Give every column a heading; with decimal commas, separate the columns by semicolons."
            : "Is the file cut off? Complete the row or remove it.",
      });
    }
    rows.push(row);
  }
  return rows;
}

function split(lines: string[], delimiter: string, trim = true): string[][] {
  const aligned = delimiter === " " ? lines.map((line) => line.trim().replace(/\s+/g, " ")) : lines;
  // A quotation mark opens a cell only where no space comes before it.
  const text = aligned.join("\n").replaceAll(`${delimiter} "`, `${delimiter}"`);
  const { data } = Papa.parse<string[]>(text, { delimiter, newline: "\n" });
  return trim ? data.map((cells) => cells.map((cell) => cell.trim())) : data;
}
