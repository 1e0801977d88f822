import type { LinePanel, Point } from "@sardop/panels";
import { COLOURS, type Drawing, INK, quantitative, TICK_LABEL } from "./drawing.js";
import { horizontalAxis } from "./horizontal-axis.js";
import { mapUnder } from "./map.js";

const DASHES = [
  [1, 0],
  [7, 3],
  [2, 2],
  [9, 3, 2, 3],
];

export function lineData({ points }: LinePanel): object[] {
  const joins = ({ curve, pale }: Point, other: Point | undefined): boolean =>
    other?.curve === curve && other.pale === pale && other.y !== null;
  // A value between two gaps has no line, so it gets a dot.
  return points.map((point, k) => ({
    ...point,
    k,
    alone: !joins(point, points[k - 1]) && !joins(point, points[k + 1]),
  }));
}

/** 1, 2 and 5 in each decade of a short axis, and fewer on a long one. */
function logTicks(points: LinePanel["points"], level = NaN): number[] {
  const powers = [level, ...points.map(({ y }) => y ?? NaN)].map(Math.log10).filter(Number.isFinite);
  const [least, most] = [Math.floor(Math.min(0, ...powers)), Math.ceil(Math.max(0, ...powers))];
  const decades = Math.max(...powers) - Math.min(...powers);
  const [digits, step] =
    decades < 0.5 ? [[1, 1.2, 1.5, 2, 3, 4, 5, 6, 8], 1] : decades < 2.5 ? [[1, 2, 5], 1] : [[1], decades < 6 ? 1 : 2];
  const ticks = [];
  for (let power = least - (least % step) - step; power <= most; power += step)
    ticks.push(...digits.map((digit) => Number(`${digit}e${power}`)));
  return ticks;
}

export function lineLayers(panel: LinePanel, drawing: Drawing): object[] {
  const [{ y, points, style, log, level, domain }, { byCurve, changing }] = [panel, drawing];
  const map = panel.map && mapUnder(points, drawing);
  const range = log ? { type: "log", nice: false, padding: 6 } : { zero: false, domain, padding: domain ? 0 : 4 };
  const position = {
    x: horizontalAxis(panel, map ? map.x : { zero: false, nice: false, padding: style === "points" ? 8 : 0 }, drawing),
    y: {
      ...quantitative("y", changing(y), map ? map.y : range, 5),
      ...(log && { axis: { values: logTicks(points, level), labelExpr: TICK_LABEL } }),
    },
    color: byCurve(COLOURS),
  };
  const whole = style === "steps" && { y: { ...position.y, axis: { tickMinStep: 1, format: "d" } } };
  const line = {
    mark: {
      ...{ type: "line", color: COLOURS[0], strokeWidth: 1.6, clip: true, invalid: "break-paths-show-domains" },
      interpolate: style === "steps" ? "step" : "linear",
    },
    encoding: { ...position, ...whole, strokeDash: byCurve(DASHES), detail: { field: "curve" }, order: { field: "k" } },
  };
  const dot = {
    transform: style === "points" ? [] : [{ filter: "datum.alone" }],
    mark: {
      type: "point",
      color: COLOURS[0],
      size: style === "points" ? 30 : 6,
      strokeWidth: 2,
      opacity: 1,
      clip: !!domain,
    },
    encoding: { ...position, ...whole },
  };
  const rule = {
    data: { values: [{}] },
    mark: { type: "rule", color: INK, strokeDash: [3, 3] },
    encoding: { y: { datum: level, type: "quantitative" } },
  };
  const solid = [...(style === "points" ? [] : [line]), dot];
  const only = (filter: string, layer: (typeof solid)[number], look: object): object => ({
    ...layer,
    transform: [...("transform" in layer ? layer.transform : []), { filter }],
    mark: { ...layer.mark, ...look },
  });
  const curves = points.some(({ pale }) => pale)
    ? [
        ...solid.map((layer) => only("datum.pale", layer, { opacity: 0.3, strokeWidth: 3 })),
        ...solid.map((layer) => only("!datum.pale", layer, {})),
      ]
    : solid;
  const band = {
    transform: [
      { calculate: "isValid(datum.bound) && isValid(datum.y) ? datum.y - datum.bound : null", as: "y" },
      { calculate: "isValid(datum.y) ? datum.y + 2 * datum.bound : null", as: "top" },
    ],
    mark: { type: "area", color: COLOURS[0], opacity: 0.22, clip: true, invalid: "break-paths-show-domains" },
    encoding: { ...position, y2: { field: "top" }, detail: { field: "curve" } },
  };
  const banded = !log && style !== "points" && points.some(({ bound }) => bound !== undefined);
  return [...(map ? [map.layer] : []), ...(banded ? [band] : []), ...curves, ...(level === undefined ? [] : [rule])];
}
