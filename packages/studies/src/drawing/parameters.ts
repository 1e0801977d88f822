// The Doppler parameters on an axis.
import { distinct, type Quantity, quantityOf, type Row, symbolOf } from "@sardop/panels";
import { findColumn } from "@sardop/table";
import { PARAMETER_COLUMNS } from "../sampling/columns.js";

/** For each parameter's column, the size below which it is only rounding. */
export type Rounding = Readonly<Partial<Record<string, number>>>;

/** Hertz. No steering law is meant to do better. */
const CENTROID_ROUNDING = 1e-6;

export const isParameter = (column: string): boolean => findColumn(column, PARAMETER_COLUMNS) !== undefined;

/** The higher parameters have no names in the field, so an axis says what they are. */
function nameOf(column: string, label: string): string {
  const derivative = Number(/^f_(\d+)r/.exec(column)?.[1] ?? 0);
  if (derivative < 2) return derivative === 0 ? "Doppler centroid" : label;
  return `${["2nd", "3rd"][derivative - 2] ?? `${derivative}th`} derivative`;
}

/** After a prefix such as "Δ" comes the parameter's symbol, in place of its label. */
export function parameterQuantity(column: string, rounding: Rounding = {}, prefix = ""): Quantity {
  const least = column === "f_dc_hz" ? CENTROID_ROUNDING : 0;
  const quantity = quantityOf(column, PARAMETER_COLUMNS, Math.max(least, rounding[column] ?? 0));
  return { ...quantity, label: (prefix || `${nameOf(column, quantity.label)} `) + symbolOf(column) };
}

/** One panel for each value of the `parameter` column. */
export function byParameter<Own extends Row, Result>(
  rows: readonly Own[],
  panel: (rows: Own[], parameter: string) => Result,
): Result[] {
  return distinct(rows.map((row) => String(row.parameter))).map((name) =>
    panel(
      rows.filter((row) => row.parameter === name),
      name,
    ),
  );
}
