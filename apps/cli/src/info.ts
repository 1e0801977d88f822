import { contentsTable } from "@sardop/scenario";
import { allRows, columnsOf, type Table } from "@sardop/table";
import type { Flags } from "./flags.js";
import { chooseFormat, render } from "./output/format.js";
import { write } from "./output/write.js";
import type { Session } from "./session.js";
import { printable } from "./terminal.js";

export async function info(
  session: Session,
  file: string,
  flags: Flags & { readonly satellite?: string },
): Promise<void> {
  const { host, registry, terminal } = session;
  const format = chooseFormat(flags, terminal);
  const table = await contentsTable(file, { ...flags, host, registry });
  await write(format === "table" ? [summary(table)] : render(table, format, {}, terminal), flags.out, session);
}

/** What all rows share, a line each, and then every row by what sets it apart. */
function summary(table: Table): string {
  const rows = allRows(table);
  const columns = columnsOf(table).filter(({ name }) => rows.some((row) => row[name] !== null));
  const shown = (name: string, unit: string, row = rows[0]): string =>
    row[name] === null ? "-" : printable(`${row[name]} ${unit}`.trim());
  const differing = columns.filter(({ name }) => rows.some((row) => row[name] !== rows[0][name]));
  const shared = columns.filter((column) => !differing.includes(column));
  const cells = [
    differing.map(({ label }) => label),
    ...rows.map((row) => differing.map(({ name, unit }) => shown(name, unit, row))),
  ];
  const widths = differing.map((_, k) => cells.reduce((most, line) => Math.max(most, line[k].length), 0));
  const list = cells.map((line) =>
    line
      .map((cell, k) => cell.padEnd(widths[k]))
      .join("  ")
      .trimEnd(),
  );
  const lines = shared.map(({ name, label, unit }) => `${label.padEnd(10)} ${shown(name, unit)}`);
  return `${[...lines, ...(differing.length > 0 ? ["", ...list] : [])].join("\n")}\n`;
}
