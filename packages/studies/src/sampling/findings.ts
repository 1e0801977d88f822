// Reads figures out of rows, for a report's sentences.
import type { Row } from "@sardop/table";

/** The rows that have these cells. */
export function where(rows: readonly Row[], cells: Row): Row[] {
  return rows.filter((row) => Object.entries(cells).every(([name, value]) => row[name] === value));
}

export function valuesOf(rows: readonly Row[], column: string): number[] {
  return rows.map((row) => row[column]).filter((value) => typeof value === "number");
}

/** The largest size in a column; NaN if it is empty. */
export function peakOf(rows: readonly Row[], column: string): number {
  const values = valuesOf(rows, column);
  return values.length === 0 ? NaN : values.reduce((most, value) => Math.max(most, Math.abs(value)), 0);
}

/** A figure in running text. */
export function told(value: number, digits = 3): string {
  if (!Number.isFinite(value)) return "n/a";
  return value !== 0 && Math.abs(value) < 1e-4 ? value.toExponential(1) : String(Number(value.toPrecision(digits)));
}

export const hasColumn = (rows: readonly Partial<Row>[], column: string): boolean => rows.some((row) => column in row);

/** From the least of these figures to the greatest, in running text. */
export function toldSpan(values: readonly number[], digits = 3): string {
  const ends = [Math.min(...values), Math.max(...values)].map((value) => told(value, digits));
  return ends[0] === ends[1] ? ends[0] : ends.join(" to ");
}

/** A sentence about the span of a column, or nothing if the column is empty. */
export function aboutSpan(rows: readonly Row[], column: string, sentence: (span: string) => string): string {
  const values = valuesOf(rows, column);
  return values.length > 0 ? sentence(toldSpan(values)) : "";
}
