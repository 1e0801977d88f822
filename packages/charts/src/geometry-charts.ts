// The rows of `doppler`, `orbit`, `compare`, `check` and `polynomials`.
import { type CurveOptions, curvePanel, dotPanel, heatPanel } from "./curves.js";
import type { Panel, Row } from "./panels.js";
import { distinct, isParameter, numberIn, parameterQuantity, type Quantity, type Rounding } from "./quantity.js";

export interface SwathOptions {
  /** The column by which the beams were aimed. Default: `elevation_deg`, or each target's place where that is empty. With null, only `curve` tells rows apart. */
  readonly aim?: string | null;
  readonly rounding?: Rounding;
  /** For rows that are not a history, such as zero-Doppler times. */
  readonly points?: boolean;
}

const AIMS: Readonly<Partial<Record<string, Quantity>>> = {
  elevation_deg: { label: "Elevation", unit: "°" },
  incidence_deg: { label: "Incidence", unit: "°" },
  slant_range_m: { label: "Slant range", unit: "m" },
};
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
  if (aim === null) return curvePanel(rows, column, quantity, { style });
  const beam = AIMS[aim];
  const name = (row: Row): string =>
    beam
      ? `${beam.label} ${short(numberIn(row, aim))}${beam.unit.replace("m", " m")}`
      : `${short(numberIn(row, "lat_deg"))}° N, ${short(numberIn(row, "lon_deg"))}° E`;
  const aims = distinct(rows.map(name)).length;
  const along = beam && aims > 1 ? { column: aim, quantity: beam } : undefined;
  if (along && distinct(rows.map((row) => row.t_s)).length === 1) return curvePanel(rows, column, quantity, { along });
  if (along && aims > MAX_BEAM_CURVES) return heatPanel(rows, column, quantity, along);
  const curve: CurveOptions["curve"] = (row) => [row.curve, aims > 1 && name(row)].filter(Boolean).join(", ");
  return curvePanel(rows, column, quantity, { curve, style });
}

/** A panel for each parameter. Rows with a `curve` cell are drawn apart by it. */
export function dopplerPanels(rows: readonly Row[], options: SwathOptions = {}): Panel[] {
  return distinct(rows.flatMap(Object.keys))
    .filter(isParameter)
    .map((column) => swathPanel(rows, column, parameterQuantity(column, options.rounding), options));
}

export function steeringPanels(rows: readonly Row[]): Panel[] {
  return ["Yaw", "Pitch"].map((label) =>
    curvePanel(rows, `${label.toLowerCase()}_deg`, { label, unit: "°", rounding: 1e-9 }),
  );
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

/** From the rows of `compare --series`. */
export function differencePanels(rows: readonly Row[], options: SwathOptions = {}): Panel[] {
  return byParameter(rows, (own, name) =>
    swathPanel(own, "difference", parameterQuantity(name, options.rounding, "Δ"), options),
  );
}

export function orbitPanels(rows: readonly Row[]): Panel[] {
  const track = rows.flatMap((row, k) => {
    const [x, y] = [numberIn(row, "lon_deg") ?? 0, numberIn(row, "lat_deg")];
    const point = { x: Number(x.toFixed(6)), y: y && Number(y.toFixed(6)), curve: "" };
    const wraps = k > 0 && Math.abs(x - (numberIn(rows[k - 1], "lon_deg") ?? 0)) > 180;
    return wraps ? [{ ...point, y: null }, point] : [point];
  });
  const inKilometres = rows.map((row) => ({ t_s: row.t_s, height: (numberIn(row, "height_m") ?? NaN) / 1000 }));
  return [
    { kind: "lines", x: "Longitude (°)", y: "Latitude (°)", points: track },
    curvePanel(inKilometres, "height", { label: "Height", unit: "km" }),
    curvePanel(rows, "semi_major_axis_km", { label: "Semi-major axis", unit: "km" }),
    curvePanel(rows, "eccentricity", { label: "Eccentricity", unit: "", rounding: 1e-13 }),
  ];
}

export function checkPanels(rows: readonly Row[]): Panel[] {
  const columns = { rms: "rms", max: "Largest", expected_max: "Expected at most" };
  return rows.map((row) =>
    dotPanel([row], () => String(row.quantity), columns, { label: "Ours minus the product's", unit: String(row.unit) }),
  );
}

/** Each parameter at near range, beside its fit's residual. */
export function polynomialPanels(rows: readonly Row[], rounding?: Rounding): Panel[] {
  return byParameter(rows, (own, name) => {
    const quantity = parameterQuantity(name, rounding);
    return [
      curvePanel(own, "c0", { ...quantity, label: `${quantity.label}, near` }),
      curvePanel(own, "max_residual", { ...quantity, label: "Residual" }),
    ];
  }).flat();
}
