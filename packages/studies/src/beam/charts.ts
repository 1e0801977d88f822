import type { Mission } from "@sardop/mission";
import type { Panel } from "@sardop/panels";
import type { Table } from "@sardop/table";
import { columnPanels } from "../drawing/swath.js";
import { logIfWide } from "../drawing/log-axis.js";

const DRAWN = [
  ...["doppler_bandwidth_hz", "dwell_s", "azimuth_resolution_m", "ground_range_resolution_m"],
  ...["footprint_m", "swath_m"],
];

export function beamPanels(table: Table, mission: Mission): Panel[] {
  const names = DRAWN.filter((name) => table.columns.includes(name));
  return columnPanels(table, mission, names).map(logIfWide);
}
