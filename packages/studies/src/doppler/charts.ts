import type { Mission } from "@sardop/mission";
import { curvePanel, distinct, type Panel, quantityOf, type Row } from "@sardop/panels";
import { allRows } from "@sardop/table";
import { chartable } from "../drawing/chartable.js";
import { isParameter, parameterQuantity } from "../drawing/parameters.js";
import { type SwathOptions, swathOptions, swathPanel } from "../drawing/swath.js";
import { DOPPLER_COLUMNS } from "./columns.js";
import { type DopplerOptions, dopplerTable } from "./table.js";

/** A panel for each parameter. Rows with a `curve` cell are drawn apart by it. */
export function dopplerPanels(rows: readonly Row[], options: SwathOptions = {}): Panel[] {
  return distinct(rows.flatMap(Object.keys))
    .filter(isParameter)
    .map((column) => swathPanel(rows, column, parameterQuantity(column, options.rounding), options));
}

export function steeringPanels(rows: readonly Row[]): Panel[] {
  return ["yaw_deg", "pitch_deg"].map((name) => curvePanel(rows, name, quantityOf(name, DOPPLER_COLUMNS, 1e-9)));
}

export function plotDoppler(mission: Mission, { errors }: Pick<DopplerOptions, "errors"> = {}): Panel[] {
  return dopplerPanels(allRows(dopplerTable(chartable(mission), { errors })), swathOptions(mission));
}
