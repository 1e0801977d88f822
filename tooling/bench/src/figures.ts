// Prints a benchmark's figures. With --write they also replace those in the manual, after the comment that names them.
import { readFileSync, writeFileSync } from "node:fs";

const MANUAL = new URL("../../../docs/performance.md", import.meta.url);

export function publish(name: string, text: string): void {
  console.log(`\n${text}`);
  if (!process.argv.includes("--write")) return;
  const [manual, marker] = [readFileSync(MANUAL, "utf8"), `<!-- bench: ${name} -->`];
  if (!manual.includes(marker)) throw new Error(`docs/performance.md needs a line ${marker}.`);
  writeFileSync(
    MANUAL,
    manual.replace(new RegExp(`${marker}\n\n(.+\n)+`), () => `${marker}\n\n${text}\n`),
  );
}

/** In Markdown. A number that is not finite is left out. */
export function publishTable(name: string, headings: string[], rows: readonly (string | number)[][]): void {
  const cells = [headings, ...rows].map((row) => headings.map((_, column) => shown(row.at(column))));
  const widths = headings.map((_, column) => Math.max(3, ...cells.map((row) => row[column].length)));
  const numeric = headings.map((_, column) => rows.some((row) => typeof row[column] === "number"));
  const rule = widths.map((width, column) => (numeric[column] ? ":" : "").padStart(width, "-"));
  const line = (row: string[]): string =>
    `| ${row.map((cell, k) => (numeric[k] ? cell.padStart(widths[k]) : cell.padEnd(widths[k]))).join(" | ")} |`;
  publish(name, [cells[0], rule, ...cells.slice(1)].map(line).join("\n"));
}

/** A third digit would be noise. */
function shown(cell: string | number = ""): string {
  if (typeof cell === "string") return cell;
  if (!Number.isFinite(cell)) return "";
  return cell >= 9.95 ? cell.toFixed(0) : cell.toPrecision(2);
}

/** Items a second. */
export interface Comparison {
  readonly work: string;
  readonly ours: number;
  readonly baselines: readonly (readonly [name: string, perSecond: number])[];
}

export function publishRates(name: string, comparisons: readonly Comparison[]): void {
  const rows = comparisons.flatMap(({ work, ours, baselines }) => {
    const own = [work, ours / 1e6];
    const besides = baselines.map(([baseline, theirs]) => [baseline, theirs / 1e6, ours / theirs]);
    return [[...own, ...(besides.at(0) ?? [])], ...besides.slice(1).map((beside) => ["", NaN, ...beside])];
  });
  publishTable(name, ["Work", "Million/s", "Baseline", "Million/s", "Ours ÷ it"], rows);
}
