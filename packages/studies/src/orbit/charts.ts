import { type Mission, thinned } from "@sardop/mission";
import { curvePanel, numberIn, type Panel, type Quantity, quantityOf, type Row } from "@sardop/panels";
import { allRows } from "@sardop/table";
import { ORBIT_COLUMNS } from "./columns.js";
import { orbitTable } from "./table.js";

export const ORBIT_THINNING = { instants: 4000, aims: Infinity };

const axisOf = (name: string, rounding?: number): Quantity => quantityOf(name, ORBIT_COLUMNS, rounding);

export function orbitPanels(rows: readonly Row[]): Panel[] {
  const track = rows.flatMap((row, k) => {
    const [x, y] = [numberIn(row, "lon_deg") ?? 0, numberIn(row, "lat_deg")];
    const point = { x: Number(x.toFixed(6)), y: y && Number(y.toFixed(6)), curve: "" };
    const wraps = k > 0 && Math.abs(x - (numberIn(rows[k - 1], "lon_deg") ?? 0)) > 180;
    return wraps ? [{ ...point, y: null }, point] : [point];
  });
  const [x, y] = [axisOf("lon_deg"), axisOf("lat_deg")].map(({ label, unit }) => `${label} (${unit})`);
  return [
    { kind: "lines", x, y, points: track, map: true },
    curvePanel(rows, "height_m", axisOf("height_m")),
    curvePanel(rows, "semi_major_axis_km", axisOf("semi_major_axis_km")),
    curvePanel(rows, "eccentricity", axisOf("eccentricity", 1e-13)),
  ];
}

export function plotOrbit(mission: Mission): Panel[] {
  return orbitPanels(allRows(orbitTable(thinned(mission, ORBIT_THINNING))));
}
