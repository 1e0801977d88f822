import { type Cell, headingOf, numberFormat, ownDigits, type Table } from "@sardop/table";
import { printable } from "../terminal.js";

const MOST_ROWS = 40;
/** Rows kept at each end of a longer run. */
const END_ROWS = 8;
const NAMING_COLUMNS = ["parameter", "quantity", "unit"];
const GAP = "  ";

/** What is kept of a column while its rows stream past. */
interface Summary {
  readonly name: string;
  head: Cell[];
  tail: Cell[];
  least: number;
  most: number;
  empty: boolean;
}

/** A table for people: units, sensible digits, a long run shortened, and each column's range below it. */
export function* terminalTable(table: Table, screenWidth: number | undefined): Generator<string> {
  const { summaries, count } = summarise(table);
  const shortened = count > MOST_ROWS;
  // Where rows name their own quantities, a column without a unit has neither common digits nor a range.
  const named = table.columns.some((name) => NAMING_COLUMNS.includes(name));
  const ranged = !named && count > 2 && summaries.some(({ least, most }) => least <= most);

  const shown = count === 0 ? summaries : summaries.filter(({ empty }, index) => !empty || index === 0);
  const columns = shown.map(({ name, head, tail, least, most }) => {
    const heading = headingOf(name);
    const cells = shortened ? [...head.slice(0, END_ROWS), "⋮", ...tail] : head;
    const numeric = least <= most;
    const range = ranged ? (numeric ? [least, most] : ["", ""]) : [];
    const numbers = [...cells, ...range].filter((cell) => typeof cell === "number");
    const format = named && heading.unit === "" ? ownDigits : numberFormat(numbers, heading);
    const show = (cell: Cell): string => (typeof cell === "number" ? format(cell) : printable(cell ?? "-"));
    const [titles, body, foot] = [[heading.label, heading.unit], cells.map(show), range.map(show)];
    const width = Math.max(...[...titles, ...body, ...foot].map((text) => text.length));
    const rule = "─".repeat(width);
    const lines = [...titles, rule, ...body, ...(ranged ? [rule, ...foot] : [])];
    return lines.map((text) => (numeric ? text.padStart(width) : text.padEnd(width)));
  });

  const height = columns[0].length;
  const margin = Array.from({ length: height }, (_, line) =>
    ranged ? ({ 2: "min ", 1: "max " }[height - line] ?? "    ") : "",
  );
  const panels = splitToWidth(columns, (screenWidth || Infinity) - margin[0].length).map((panel) =>
    margin
      .map((label, line) => (label + panel.map((column) => column[line]).join(GAP)).trimEnd())
      .filter(Boolean)
      .join("\n"),
  );
  const footer = shortened
    ? `\n${2 * END_ROWS} of ${count} rows shown. --format csv or --out FILE gives all, in full precision.\n`
    : "";
  yield `${panels.join("\n\n")}\n${footer}`;
}

function summarise(table: Table): { summaries: Summary[]; count: number } {
  const summaries = table.columns.map((name): Summary => ({
    name,
    head: [],
    tail: [],
    least: Infinity,
    most: -Infinity,
    empty: true,
  }));
  let count = 0;
  for (const block of table.blocks()) {
    const rows = block[0].length;
    block.forEach((cells, index) => {
      const summary = summaries[index];
      const slice = (from: number, to: number): Cell[] =>
        Array.from({ length: to - from }, (_, row) => (Number.isNaN(cells[from + row]) ? null : cells[from + row]));
      summary.head.push(...slice(0, Math.min(rows, MOST_ROWS - summary.head.length)));
      summary.tail = [...summary.tail, ...slice(Math.max(0, rows - END_ROWS), rows)].slice(-END_ROWS);
      for (let row = 0; row < rows; row++) {
        const cell = cells[row];
        if (cell === null || Number.isNaN(cell)) continue;
        summary.empty = false;
        if (typeof cell === "string") continue;
        if (cell < summary.least) summary.least = cell;
        if (cell > summary.most) summary.most = cell;
      }
    });
    count += rows;
  }
  return { summaries, count };
}

/** Panels that each fit the terminal, and each start with the first column. */
function splitToWidth([first, ...others]: string[][], width: number): string[][][] {
  const panels = [[first]];
  for (const column of others) {
    const panel = panels[panels.length - 1];
    const needed = [...panel, column].map((lines) => lines[0]).join(GAP).length;
    if (needed > width && panel.length > 1) panels.push([first, column]);
    else panel.push(column);
  }
  return panels;
}
