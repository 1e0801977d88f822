import type { Mission } from "@sardop/mission";
import { curvePanel, distinct, type Panel, quantityOf, type Row } from "@sardop/panels";
import { allRows, type Row as TableRow } from "@sardop/table";
import { chartable, withAim } from "../drawing/chartable.js";
import { isParameter, parameterQuantity } from "../drawing/parameters.js";
import { type SwathOptions, swathOptions, swathPanel } from "../drawing/swath.js";
import { DOPPLER_COLUMNS } from "./columns.js";
import { RATE_COLUMNS } from "./groups/steering-rates.js";
import { dopplerTable } from "./table.js";

/** A panel for each parameter. Rows with a `curve` cell are drawn apart by it. */
export function dopplerPanels(rows: readonly Row[], options: SwathOptions = {}): Panel[] {
  return distinct(rows.flatMap(Object.keys))
    .filter(isParameter)
    .map((column) => swathPanel(rows, column, parameterQuantity(column, options.rounding), options));
}

export function steeringPanels(rows: readonly Row[]): Panel[] {
  const rolls = rows.some(({ roll_deg }) => Math.abs(Number(roll_deg)) > 1e-9);
  return ["yaw_deg", "pitch_deg", ...(rolls ? ["roll_deg"] : [])].map((name) =>
    curvePanel(rows, name, quantityOf(name, DOPPLER_COLUMNS, 1e-9)),
  );
}

/** Of rows with the columns that `rates` adds. */
export function ratePanels(rows: readonly Row[]): Panel[] {
  return RATE_COLUMNS.filter((name) => rows.some((row) => typeof row[name] === "number")).map((name) =>
    curvePanel(rows, name, quantityOf(name, DOPPLER_COLUMNS, name.endsWith("_s2") ? 1e-10 : 1e-9)),
  );
}

export function plotDoppler(mission: Mission, { errors, rates }: { errors?: boolean; rates?: boolean } = {}): Panel[] {
  const shown = chartable(mission);
  const steering = rates ? ratePanels(rateRows(withAim(shown, 0))) : [];
  return [...dopplerPanels(allRows(dopplerTable(shown, { errors })), swathOptions(mission)), ...steering];
}

export function rateRows(mission: Mission): TableRow[] {
  return allRows(dopplerTable(mission, { columns: ["t_s", ...RATE_COLUMNS] }));
}
