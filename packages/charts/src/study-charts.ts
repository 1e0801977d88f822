// The rows of `pointing`, `aperture` and `focus`. Across a swath, each draws the worst beam.
import { curvePanel, dotPanel } from "./curves.js";
import { byParameter } from "./geometry-charts.js";
import type { Panel, Row } from "./panels.js";
import { distinct, numberIn, parameterQuantity, type Rounding } from "./quantity.js";

const AXES: Readonly<Partial<Record<string, string>>> = { yaw: "Yaw", pitch: "Pitch", roll: "Roll", all: "All three" };
const MODELS: Readonly<Partial<Record<string, string>>> = {
  hyperbolic: "Hyperbolic",
  "stop-and-go": "Stop-and-go",
  "stop-and-go-mid": "Stop-and-go, mid-flight",
};
/** Decibels at the foot of a response, and radians below which a phase error is not drawn. */
const FLOOR = { level: -50, phase: 1e-5 };

const axisName = ({ axis }: Row): string => AXES[String(axis)] ?? String(axis);
const modelName = ({ model, order }: Row): string =>
  model === "taylor" ? `Order ${order}` : (MODELS[String(model)] ?? String(model));
const has = (rows: readonly Row[], column: string): boolean => rows.some((row) => column in row);

/** From the rows of `pointing --series`, of a Monte Carlo, or of the inverse question. */
export function pointingPanels(rows: readonly Row[], rounding?: Rounding): Panel[] {
  if (has(rows, "max_error_deg")) {
    const label = (row: Row): string => axisName(row) + (row.flag ? " (unbounded)" : "");
    return [
      dotPanel(rows, label, { max_error_deg: "" }, { label: `Largest error for ${rows[0].limit_hz} Hz`, unit: "°" }),
    ];
  }
  if (has(rows, "linear_std")) {
    const columns = { std: "σ, Monte Carlo", linear_std: "σ, linear", abs_p99_7: "99.7 % of sizes" };
    return byParameter(rows, (own, name) => dotPanel(own, axisName, columns, parameterQuantity(name, rounding, "Δ")));
  }
  return [
    ...byParameter(rows, (own, name) =>
      curvePanel(own, "shift", parameterQuantity(name, rounding, "Δ"), { curve: axisName }),
    ),
    curvePanel(
      rows.map((row) => ({ t_s: row.t_s, axis: row.axis, moved: (numberIn(row, "displacement_m") ?? NaN) / 1000 })),
      "moved",
      { label: "Displacement", unit: "km", rounding: 1e-9 },
      { curve: axisName },
    ),
  ];
}

/** The longest aperture of each model, and for one that was asked for, its length, phase errors and the order needed. */
export function aperturePanels(rows: readonly Row[], threshold = Math.PI / 4): Panel[] {
  const longest = curvePanel(
    rows,
    "longest_aperture_s",
    { label: "Longest aperture", unit: "s" },
    {
      ...{ curve: modelName, keep: "least", log: true },
      level: numberIn(rows.at(0) ?? {}, "aperture_s") ?? undefined,
    },
  );
  if (!has(rows, "phase_error_rad")) return [longest];
  const errors = rows.map((row) =>
    Number(row.phase_error_rad) < FLOOR.phase ? { ...row, phase_error_rad: null } : row,
  );
  return [
    longest,
    ...(has(rows, "integration_time_s")
      ? [curvePanel(rows, "integration_time_s", { label: "Integration time", unit: "s" })]
      : []),
    curvePanel(
      errors,
      "phase_error_rad",
      { label: "Phase error", unit: "rad" },
      { curve: modelName, log: true, level: threshold },
    ),
    curvePanel(rows, "order_needed", { label: "Order needed", unit: "" }, { style: "steps" }),
  ];
}

/** From the rows of `focus --series` for one target: a panel for each model. */
export function responsePanels(rows: readonly Row[]): Panel[] {
  const along = { column: "from_peak_m", quantity: { label: "Azimuth from the peak", unit: "m" } };
  return distinct(rows.map(modelName)).map((name) => {
    const own = rows.filter((row) => modelName(row) === name);
    const levels = own.map((row) => ({ ...row, level_db: Math.max(FLOOR.level, numberIn(row, "level_db") ?? NaN) }));
    const label = own[0].flag ? `${name}: ${own[0].flag}` : name;
    return curvePanel(levels, "level_db", { label, unit: "dB" }, { along, domain: [FLOOR.level, 1] });
  });
}

/** From the rows of `focus` at several instants. */
export function focusPanels(rows: readonly Row[]): Panel[] {
  const curve = modelName;
  return [
    curvePanel(rows, "peak_loss_db", { label: "Peak loss", unit: "dB", rounding: 1e-3 }, { curve }),
    curvePanel(rows, "resolution_m", { label: "Resolution", unit: "m" }, { curve, log: true }),
    curvePanel(rows, "pslr_db", { label: "PSLR", unit: "dB" }, { curve, keep: "least" }),
    curvePanel(rows, "peak_shift_m", { label: "Peak shift", unit: "m", rounding: 1e-3 }, { curve }),
  ];
}
