// Panels from rows.
import type { DotPanel, HeatPanel, LinePanel, Point, Row } from "./panels.js";
import { distinct, numberIn, onAxis, type Quantity, timeAxis } from "./quantity.js";

export interface CurveOptions extends Pick<LinePanel, "style" | "log" | "level" | "domain"> {
  /** The name of a row's curve. Default: its `curve` cell. */
  readonly curve?: (row: Row) => string;
  /** Which to draw where a curve has several rows at one place, as across a swath. Default: the largest in size. */
  readonly keep?: "largest" | "least";
  /** The column that says how far each value may be off. */
  readonly bound?: string;
  /** The horizontal axis. Default: time. */
  readonly along?: { readonly column: string; readonly quantity: Quantity };
}

/** A step this many times the usual one is a gap in the data. */
const GAP = 4;

const ownCurve = (row: Row): string => String(row.curve ?? "");

/** One column against time, or against another. Rows of a single instant become dots. */
export function curvePanel(
  rows: readonly Row[],
  column: string,
  quantity: Quantity,
  options: CurveOptions = {},
): LinePanel | DotPanel {
  const { curve = ownCurve, keep = "largest", along, bound = "", ...look } = options;
  const curves = new Map<string, Map<number, Point>>();
  for (const row of rows) {
    const [x, y] = [numberIn(row, along?.column ?? "t_s"), numberIn(row, column)];
    const values = curves.get(curve(row)) ?? new Map<number, Point>();
    curves.set(curve(row), values);
    if (x === null) continue;
    const held = values.get(x)?.y ?? null;
    if (held === null || (y !== null && Math.abs(y) > Math.abs(held) === (keep === "largest")))
      values.set(x, { x, y, curve: curve(row), bound: numberIn(row, bound) ?? undefined });
  }
  const raw = [...curves.values()].flatMap((points) => withGaps([...points.values()]));
  const { title, values, scale } = onAxis(
    raw.map(({ y }) => (look.log && y !== null && y <= 0 ? null : y)),
    quantity,
    !look.log && !look.domain,
  );
  const places = raw.map(({ x }) => x);
  if (distinct(places).length === 1) {
    return { kind: "dots", x: title, dots: raw.map((point, k) => ({ x: values[k], label: point.curve, curve: "" })) };
  }
  const time = along ? undefined : timeAxis(places);
  const across = along
    ? onAxis(places, along.quantity)
    : { title: time?.title ?? "", values: places.map((t) => t / (time?.seconds ?? 1)) };
  const points = raw.map((point, k) => ({
    x: across.values[k] ?? NaN,
    y: values[k],
    curve: point.curve,
    ...(point.bound !== undefined && { bound: point.bound / scale }),
  }));
  return { kind: "lines", x: across.title, y: title, seconds: time?.seconds, points, ...look };
}

function withGaps(points: Point[]): Point[] {
  points.sort((a, b) => a.x - b.x);
  const steps = points.slice(1).map(({ x }, k) => x - points[k].x);
  const usual = steps.toSorted((a, b) => a - b)[steps.length >> 1];
  return points.flatMap((point, k) =>
    steps.length > 20 && steps[k] > GAP * usual ? [point, { ...point, x: point.x + usual, y: null }] : [point],
  );
}

/** Categories down the side, and a dot for each of the named columns. */
export function dotPanel(
  rows: readonly Row[],
  label: (row: Row) => string,
  columns: Readonly<Record<string, string>>,
  quantity: Quantity,
): DotPanel {
  const dots = rows.flatMap((row) =>
    Object.entries(columns).map(([column, curve]) => ({ x: numberIn(row, column), label: label(row), curve })),
  );
  const { title, values } = onAxis(
    dots.map(({ x }) => x),
    quantity,
  );
  return { kind: "dots", x: title, dots: dots.map((dot, k) => ({ ...dot, x: values[k] })) };
}

/** One column over a second one and over time, or over a third. A row without a value leaves its cell empty, and one with `pale` fades it. */
export function heatPanel(
  rows: readonly Row[],
  column: string,
  quantity: Quantity,
  across: NonNullable<CurveOptions["along"]>,
  along?: CurveOptions["along"],
): HeatPanel {
  const places = rows.map((row) => numberIn(row, along?.column ?? "t_s") ?? NaN);
  const time = along ? undefined : timeAxis(places);
  const base = along && onAxis(places, along.quantity);
  const side = onAxis(
    rows.map((row) => numberIn(row, across.column)),
    across.quantity,
  );
  const colour = onAxis(
    rows.map((row) => numberIn(row, column)),
    quantity,
  );
  const xs = places.map((x) => x / (base?.scale ?? time?.seconds ?? 1));
  const ys = side.values.map((y) => y ?? NaN);
  const [xEdges, yEdges] = [xs, ys].map((values) => edges(values, along !== undefined));
  const cells = colour.values.flatMap((value, k) => {
    const [[x, x2], [y, y2]] = [xEdges(xs[k]), yEdges(ys[k])];
    return value === null ? [] : [{ x, x2, y, y2, value, ...(Boolean(rows[k].pale) && { pale: true }) }];
  });
  return {
    kind: "heat",
    x: base?.title ?? time?.title ?? "",
    y: side.title,
    value: colour.title,
    seconds: time?.seconds,
    cells,
    ...(along && ticksAt(xs)),
  };
}

/** A few values are each marked. */
function ticksAt(values: readonly number[]): Pick<HeatPanel, "ticks"> {
  const marked = distinct(values).sort((a, b) => a - b);
  return marked.length > 6 ? {} : { ticks: marked.map((x) => ({ x, label: String(Number(x.toPrecision(4))) })) };
}

/** Each value's cell reaches halfway to its neighbours. With `whole`, the outermost reach as far outward too. */
function edges(values: readonly number[], whole: boolean): (value: number) => [number, number] {
  const sorted = distinct(values).sort((a, b) => a - b);
  const index = new Map(sorted.map((value, k) => [value, k]));
  return (value) => {
    const k = index.get(value) ?? 0;
    const [before, after] = [sorted[Math.max(0, k - 1)], sorted[Math.min(sorted.length - 1, k + 1)]];
    const [down, up] = [(value - before) / 2, (after - value) / 2];
    // Values that are all positive keep their axis so.
    const lowest = Math.max(value - (down || up), sorted[0] > 0 ? sorted[0] / 2 : -Infinity);
    return whole ? [lowest, value + (up || down)] : [(value + before) / 2, (value + after) / 2];
  };
}
