// CSV and JSON. Every number has the digits that read back to the same float64.
import Papa from "papaparse";
import type { Block, Cell, Table } from "./table.js";

const PIECE_ROWS = 2048;

export function* csvText(table: Table): Generator<string> {
  const text = cached((value) => Papa.unparse([[value]], { escapeFormulae: true }));
  const header = `${table.columns.map(text).join(",")}\n`;
  // An empty line would read as no row at all.
  const missing = table.columns.length > 1 ? "" : '""';
  const leads = table.columns.map((_, index) => (index ? "," : ""));
  let first = true;
  for (const lines of pieces(table.blocks(), leads, text, missing)) {
    yield `${first ? header : ""}${lines.join("\n")}\n`;
    first = false;
  }
  if (first) yield header;
}

/** `about` is what goes before the rows. */
export function* jsonText(table: Table, about: { readonly sardop: string }): Generator<string> {
  const head = `${JSON.stringify(about, null, 2).slice(0, -2)},\n  "rows": [`;
  const leads = table.columns.map((name, index) => `${index ? "," : "\n    {"}${JSON.stringify(name)}:`);
  let first = true;
  for (const lines of pieces(table.blocks(), leads, cached(JSON.stringify), "null")) {
    yield `${first ? head : ","}${lines.join("},")}}`;
    first = false;
  }
  yield `${first ? head : ""}\n  ]\n}\n`;
}

/** Rows as text, a few thousand at a time. Each cell follows its column's lead. */
function* pieces(
  blocks: Iterable<Block>,
  leads: string[],
  text: (value: string) => string,
  missing: string,
): Generator<string[]> {
  const show = (cell: Cell): string =>
    typeof cell === "string" ? text(cell) : Number.isFinite(cell) ? String(cell) : missing;
  for (const block of blocks) {
    for (let first = 0; first < block[0].length; first += PIECE_ROWS) {
      const lines: string[] = [];
      for (let row = first; row < Math.min(block[0].length, first + PIECE_ROWS); row++) {
        let line = "";
        for (let column = 0; column < block.length; column++) line += leads[column] + show(block[column][row]);
        lines.push(line);
      }
      yield lines;
    }
  }
}

/** Statuses and timestamps repeat from row to row. */
function cached(quote: (value: string) => string): (value: string) => string {
  const known = new Map<string, string>();
  return (value) => {
    let quoted = known.get(value);
    if (quoted === undefined) {
      if (known.size > 100) known.clear();
      known.set(value, (quoted = quote(value)));
    }
    return quoted;
  };
}
