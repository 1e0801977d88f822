import { rowsOf, type Table } from "@sardop/scenario";
import { printable } from "../messages.js";

/** The models' table as an indented list, which reads better than columns of sentences. */
export function modelList(table: Table): string {
  const rows = [...rowsOf(table)];
  const width = Math.max(...rows.map(({ option }) => String(option ?? "").length));
  const lines = rows.flatMap(({ kind, name, option, values, default: fallback, description }, index) => {
    if (option === null) {
      const title = rows[index - 1]?.kind === kind ? [] : [...(index ? [""] : []), `${kind}`];
      return [...title, `  ${name}: ${description}`];
    }
    const facts = [
      values === "number" ? "" : `${values}.`,
      description,
      fallback === null ? "" : `Default ${fallback}.`,
    ];
    return [`      ${String(option).padEnd(width)}  ${facts.filter(Boolean).join(" ")}`];
  });
  return `${lines.map(printable).join("\n")}\n`;
}
