// Draws a column over time and aim.
import type { Mission } from "@sardop/mission";
import {
  type CurveOptions,
  curvePanel,
  distinct,
  heatPanel,
  numberIn,
  type Panel,
  type Quantity,
  quantityOf,
  type Row,
} from "@sardop/panels";
import { allRows, columnsOf, type Table } from "@sardop/table";
import { AIM_COLUMNS, TIME_COLUMNS } from "../sampling/columns.js";
import { roundingOf } from "../sampling/sampling.js";
import type { Rounding } from "./parameters.js";

export interface SwathOptions {
  /** The column by which the beams were aimed. Default: `elevation_deg`, or each target's place where that is empty. With null, only `curve` tells rows apart. */
  readonly aim?: string | null;
  readonly rounding?: Rounding;
  /** For rows that are not a history, such as zero-Doppler times. */
  readonly points?: boolean;
}

/** The columns by which a beam can be aimed. */
export const BEAM_COLUMNS = ["elevation_deg", "incidence_deg", "slant_range_m"];
/** More beams than this make a heat map. */
export const MAX_BEAM_CURVES = 6;

const short = (value: number | null): string => String(value === null ? "" : Number(value.toPrecision(7)));

/** A column over time and aim: curves for a few aims, a heat map for many beams, or the swath at a single instant. */
export function swathPanel(
  rows: readonly Row[],
  column: string,
  quantity: Quantity,
  options: SwathOptions = {},
): Panel {
  const { aim = rows.some((row) => numberIn(row, "elevation_deg") !== null) ? "elevation_deg" : "lat_deg" } = options;
  const style = options.points ? "points" : "line";
  const bound = `error_${column}`;
  if (aim === null) return curvePanel(rows, column, quantity, { style, bound });
  const beam = BEAM_COLUMNS.includes(aim) ? quantityOf(aim, AIM_COLUMNS) : undefined;
  const placeOf = (row: Row): string => `${short(numberIn(row, "lat_deg"))}° N, ${short(numberIn(row, "lon_deg"))}° E`;
  // Targets of one name are told apart by their places.
  const named = rows.filter((row) => typeof row.target === "string");
  const places = new Map(named.map((row) => [row.target, placeOf(row)]));
  const shared = new Set(named.filter((row) => places.get(row.target) !== placeOf(row)).map((row) => row.target));
  const name = (row: Row): string =>
    beam
      ? `${beam.label} ${beam.unit === "m" ? `${short(Number(row[aim]) / 1000)} km` : short(numberIn(row, aim)) + beam.unit}`
      : typeof row.target === "string"
        ? row.target + (shared.has(row.target) ? ` (${placeOf(row)})` : "")
        : placeOf(row);
  const aims = distinct(rows.map(name)).length;
  const along = beam && aims > 1 ? { column: aim, quantity: beam } : undefined;
  if (along && distinct(rows.map((row) => row.t_s)).length === 1)
    return curvePanel(rows, column, quantity, { along, bound });
  if (along && aims > MAX_BEAM_CURVES) return heatPanel(rows, column, quantity, along);
  const curve: CurveOptions["curve"] = (row) => [row.curve, aims > 1 && name(row)].filter(Boolean).join(", ");
  return curvePanel(rows, column, quantity, { curve, style, bound });
}

/** The column by which a mission's beams are aimed, or `lat_deg` for targets. */
export function aimColumn({ scenario: { aim = {} } }: Mission): string {
  return BEAM_COLUMNS.find((key) => key in aim) ?? "lat_deg";
}

export function swathOptions(mission: Mission): SwathOptions {
  return {
    aim: aimColumn(mission),
    rounding: roundingOf(mission),
    points: mission.times.searchDoppler !== undefined,
  };
}

/** A panel over time for each of these columns, or else for each one of numbers that does not say when and where. */
export function columnPanels(table: Table, mission: Mission, names?: readonly string[]): Panel[] {
  const rows = allRows(table);
  const leading = [...TIME_COLUMNS, ...AIM_COLUMNS].map(({ name }) => name);
  const drawn = names ?? columnsOf(table).flatMap(({ name, text }) => (text || leading.includes(name) ? [] : [name]));
  if (rows.length === 0 || !table.columns.includes("t_s")) return [];
  const given = aimColumn(mission);
  const options = {
    aim: table.columns.includes(given) ? given : null,
    points: mission.times.searchDoppler !== undefined,
  };
  return drawn.map((name) => swathPanel(rows, name, quantityOf(name, table.descriptions), options));
}
