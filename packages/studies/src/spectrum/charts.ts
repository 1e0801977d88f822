// Across a swath, each panel draws the worst beam.
import type { Mission } from "@sardop/mission";
import { curvePanel, numberIn, type Panel, type Quantity, quantityOf } from "@sardop/panels";
import { allRows, type Table } from "@sardop/table";
import { errorColumn, SPECTRUM_COLUMNS, termColumns } from "./columns.js";
import { THRESHOLD } from "./table.js";

/** Radians below which a phase is not drawn. */
const LEAST_PHASE = 1e-5;

/** Over a band, the errors and what a processor must correct. Without one, the coefficients' sizes. */
export function spectrumPanels(table: Table, { scenario: { order } }: Mission): Panel[] {
  const rows = allRows(table);
  const axisOf = (name: string): Quantity => quantityOf(name, SPECTRUM_COLUMNS);
  if (!table.columns.includes("order_needed")) {
    // They grow without bound toward a zero of the FM rate.
    return termColumns("a", "rad", 2, order).map((name) => {
      const sizes = rows.map((row) => ({ t_s: row.t_s, size: Math.abs(numberIn(row, name) ?? NaN) }));
      const axis = axisOf(name);
      return curvePanel(sizes, "size", { ...axis, label: `Size of ${axis.label}` }, { log: true });
    });
  }
  const phases = (label: string, curves: readonly (readonly [column: string, curve: string])[]): Panel => {
    const points = curves.flatMap(([column, curve]) =>
      rows.map((row) => ({ t_s: row.t_s, curve, phase: Number(row[column]) >= LEAST_PHASE ? row[column] : null })),
    );
    return curvePanel(points, "phase", { label, unit: "rad" }, { log: true, level: THRESHOLD });
  };
  const orders = Array.from({ length: order - 1 }, (_, k) => [errorColumn(k + 2), `Order ${k + 2}`] as const);
  const errors = [
    phases("Phase error", orders),
    curvePanel(rows, "order_needed", axisOf("order_needed"), { style: "steps" }),
  ];
  if (!table.columns.includes("migration_m")) return errors;
  return [
    ...errors,
    curvePanel(rows, "migration_m", axisOf("migration_m")),
    phases("Coupling", [
      ["coupling_rad", "Quadratic coupling"],
      ["cubic_coupling_rad", "Cubic coupling"],
    ]),
  ];
}
