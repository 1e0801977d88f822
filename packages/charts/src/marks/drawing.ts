// What every kind of panel is drawn with.

/** Okabe and Ito's colours, then Tol's, which colour-blind readers can tell apart. Dashes tell them apart in grey. */
export const COLOURS = [
  "#0072B2",
  "#D55E00",
  "#009E73",
  "#CC79A7",
  "#E69F00",
  "#56B4E9",
  "#888888",
  "#AA3377",
  "#999933",
];
export const TICK_LABEL = "format(datum.value, '.10~r')";
export const INK = "currentColor";

/** What the figure gives a panel. */
export interface Drawing {
  /** Of the plotting area, in pixels. */
  readonly width: number;
  readonly height: number;
  /** An encoding that tells the curves apart by these values. Undefined where they have no names, or are too many. */
  readonly byCurve: (range: readonly unknown[]) => object | undefined;
  /** The value itself, or in a live view a signal that holds it. */
  readonly changing: <Value>(value: Value) => Value | { signal: string };
  /** The same, within an expression. */
  readonly expression: (value: unknown) => string;
  /** Further rows, as a layer's `data`. */
  readonly dataset: (rows: readonly object[]) => { name: string };
}

export function quantitative(field: string, title: string | object, scale: object, ticks: number): object {
  return { field, type: "quantitative", title, scale, axis: { tickCount: ticks, labelExpr: TICK_LABEL } };
}
