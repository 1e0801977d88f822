import type { ReaderFile } from "@sardop/core";
import Papa from "papaparse";
import { firstLines, linesOf } from "./lines.js";

export interface Row {
  readonly line: number;
  readonly cells: readonly string[];
}

export interface Header extends Row {
  readonly delimiter: string;
}

export interface Table {
  readonly header: Row;
  readonly first: Row | undefined;
  /** Each has a cell for every heading. They are parsed anew for each call, and are not kept. `isRow` may claim a line that looks like a comment. */
  rows(isRow?: LineTest): Iterable<Row>;
  withoutFirst(): Table;
}

type LineTest = (text: string) => boolean;
type HeaderTest = (cells: readonly string[]) => boolean;

const DELIMITERS = [",", ";", "\t", "|", " "];
/** For each delimiter: a quoted cell, after any spaces. */
const QUOTED = Object.fromEntries(
  DELIMITERS.map((mark) => [mark, new RegExp(`(^|[${mark}]) *("[^"]*(?:""[^"]*)*"?)`, "g")]),
);
const COMMENT = /^\s*[#%]+\s*/;
/** The lines over which a quoted cell may run. */
const LONGEST_QUOTATION = 100;

/** The first line that a test accepts, with whichever delimiter makes it so. An earlier test has the first choice. */
export function findHeader(head: string, ...tests: HeaderTest[]): Header | undefined {
  const candidates = firstLines(head).flatMap((text, index) =>
    DELIMITERS.filter((delimiter) => text.includes(delimiter)).map((delimiter) => {
      const { cells } = split(text.replace(COMMENT, ""), delimiter);
      return { line: index + 1, delimiter, cells: cells.slice(0, cells.findLastIndex(Boolean) + 1) };
    }),
  );
  for (const test of tests) {
    const found = candidates.find(({ cells }) => test(cells));
    if (found) return found;
  }
  return undefined;
}

/** The rows under the header. Titles above it, comments, empty rows and repeats of the header are passed over. */
export function readTable(file: ReaderFile, ...tests: HeaderTest[]): Table {
  const header = findHeader(file.head, ...tests) ?? file.refuse("The table has no header.");
  const tableFrom = (after: number): Table => {
    const rows = (isRow?: LineTest): Generator<Row> => rowsUnder(header, after, file, isRow);
    const first = rows().next().value as Row | undefined;
    return { header, first, rows, withoutFirst: () => tableFrom(first?.line ?? after) };
  };
  return tableFrom(header.line);
}

export function* cellsIn(table: Table, columns: readonly number[]): Generator<string> {
  for (const { cells } of table.rows()) for (const column of columns) yield cells[column];
}

function* rowsUnder(header: Header, after: number, file: ReaderFile, isRow?: LineTest): Generator<Row> {
  let open: { text: string; line: number } | undefined;
  for (const next of linesOf(file.text)) {
    if (next.line <= after || (!open && (next.text === "" || (COMMENT.test(next.text) && !isRow?.(next.text)))))
      continue;
    const { text, line } = open ? { text: `${open.text}\n${next.text}`, line: open.line } : next;
    const { cells, isOpen } = split(text, header.delimiter);
    open = isOpen ? { text, line } : undefined;
    if (open && next.line - line > LONGEST_QUOTATION) break;
    const filled = cells.findLastIndex(Boolean) + 1;
    if (open || filled === 0 || header.cells.every((heading, column) => heading === cells[column])) continue;
    if (cells.length < header.cells.length || filled > header.cells.length) {
      file.refuse(`This row has ${filled} values, and the header has ${header.cells.length}.`, {
        line,
        fix:
          filled > header.cells.length
            ? "Give every column a heading; with decimal commas, separate the columns by semicolons."
            : "Is the file cut off? Complete the row or remove it.",
      });
    }
    yield { line, cells };
  }
  if (open)
    file.refuse("A quotation in this row has no end.", {
      line: open.line,
      fix: "Close the quotation mark. Is the file cut off?",
    });
}

function split(line: string, delimiter: string): { cells: string[]; isOpen: boolean } {
  const aligned = delimiter === " " ? line.trim().replace(/\s+/g, " ") : line;
  if (!aligned.includes('"')) return { cells: aligned.split(delimiter).map((cell) => cell.trim()), isOpen: false };
  // A quotation mark opens a cell only where no space comes before it.
  const text = aligned.replace(/" +$/, '"').replace(QUOTED[delimiter], "$1$2");
  const { data, errors } = Papa.parse<string[]>(text, { delimiter, newline: "\n" });
  return { cells: data.flat().map((cell) => cell.trim()), isOpen: errors.some(({ code }) => code === "MissingQuotes") };
}
