// CSV and JSON. Every number has the digits that read back to the same float64.
import type { RowSyntax } from "@sardop/kernels";
import { encode, type Encoding } from "./encoding.js";
import type { Table } from "./table.js";
import { rowsAsBytes, rowsAsStrings } from "./text-rows.js";

/** A spreadsheet would run a cell that starts so. */
const FORMULA = /^[=+\-@\t\r]/;
const NEEDS_QUOTES = /[",\r\n\uFEFF]|^ | $/;

export function csvText(table: Table): Iterable<string> {
  return encode(table, csvEncoding(table));
}

export function csvEncoding({ columns }: Table): Encoding<string> {
  const syntax: RowSyntax = {
    leads: columns.map((_, index) => (index ? "," : "")),
    end: "\n",
    // An empty line would read as no row at all.
    missing: columns.length > 1 ? "" : '""',
    quote: csvCell,
  };
  const asBytes = rowsAsBytes(syntax);
  return {
    head: `${columns.map(csvCell).join(",")}\n`,
    body: (block) => rowsAsStrings(syntax, block),
    bytes: (block) => asBytes(block),
  };
}

function csvCell(text: string): string {
  const guard = FORMULA.test(text) ? "'" : "";
  return guard || NEEDS_QUOTES.test(text) ? `"${guard}${text.replaceAll('"', '""')}"` : text;
}

/** `about` is what goes before the rows. */
export function jsonEncoding({ columns }: Table, about: { readonly sardop: string }): Encoding<string> {
  const syntax: RowSyntax = {
    leads: columns.map((name, index) => `,${index ? "" : "\n    {"}${JSON.stringify(name)}:`),
    end: "}",
    missing: "null",
    quote: (text) => JSON.stringify(text),
  };
  const asBytes = rowsAsBytes(syntax);
  return {
    head: `${JSON.stringify(about, null, 2).slice(0, -2)},\n  "rows": [`,
    body: (block, first) => lessFirstComma(rowsAsStrings(syntax, block), first),
    bytes: (block, first) => lessFirstComma(asBytes(block), first),
    tail: "\n  ]\n}\n",
  };
}

function* lessFirstComma<Piece extends { slice(start: number): Piece }>(
  pieces: Iterable<Piece>,
  first: boolean,
): Generator<Piece> {
  for (const piece of pieces) {
    yield first ? piece.slice(1) : piece;
    first = false;
  }
}
