// What a panel shows under the pointer.
import type { Panel } from "@sardop/charts";
import type { LinePanel, Point } from "@sardop/panels";

/** A place on a panel, in the units of its axes. */
export interface Spot {
  readonly x: number;
  readonly y: number;
  /** How far apart two places look, in pixels. */
  readonly distanceTo: (point: { x: number; y: number }) => number;
}

/** Each line is a name and its value. */
export type Reading = readonly (readonly [name: string, value: string])[];

const MOST_CURVES = 8;

const short = (value: number, digits = 6): string => String(Number(value.toPrecision(digits)));

function least<Item>(items: readonly Item[], measure: (item: Item) => number): Item | undefined {
  return items.reduce<Item | undefined>(
    (best, item) => (best && measure(best) <= measure(item) ? best : item),
    undefined,
  );
}

/** `describeTime` gets seconds. Empty where the panel has no value. */
export function valuesAt(panel: Panel, spot: Spot, describeTime: (t: number) => string): Reading {
  const across = (x: number): Reading[number] =>
    "seconds" in panel && panel.seconds ? ["Time", describeTime(x * panel.seconds)] : [panel.x, short(x)];
  if (panel.kind === "dots") {
    const placed = panel.dots.flatMap(({ x, label, curve }) => (x === null ? [] : [{ x, label, curve }]));
    const dot = least(placed, ({ x }) => Math.abs(x - spot.x));
    return dot ? [[[dot.label, dot.curve].filter(Boolean).join(", ") || panel.x, short(dot.x)]] : [];
  }
  if (panel.kind === "heat") {
    const cell = panel.cells.find(({ x, x2, y, y2 }) => spot.x >= x && spot.x <= x2 && spot.y >= y && spot.y <= y2);
    return cell ? [across(spot.x), [panel.y, short(spot.y, 4)], [panel.value, short(cell.value)]] : [];
  }
  if (panel.kind !== "lines") return [];
  const points = pointsAt(panel, spot);
  if (points.length === 0) return [];
  const value = ({ y, bound }: Point): string => (y === null ? "–" : short(y) + (bound ? ` ± ${short(bound, 2)}` : ""));
  const name = ({ curve, pale }: Point): string =>
    pale ? (curve ? `${curve}, pinned` : "Pinned") : curve || (heading.length > 0 ? "Present" : panel.y);
  const heading: Reading = points.some(({ curve, pale }) => curve || pale) ? [[panel.y, ""]] : [];
  return [across(points[0].x), ...heading, ...points.map((point) => [name(point), value(point)] as const)];
}

/** Every curve at the nearest x. On a map and among loose points, only the nearest point. */
function pointsAt({ points, map, style }: LinePanel, spot: Spot): Point[] {
  if (map ?? style === "points") {
    const nearest = least(points, ({ x, y }) => (y === null ? Infinity : spot.distanceTo({ x, y })));
    return nearest ? [nearest] : [];
  }
  const nearest = least(points, ({ x }) => Math.abs(x - spot.x));
  const all = points.filter(({ x }) => x === nearest?.x);
  const off = ({ y }: Point): number => (y === null ? Infinity : Math.abs(y - spot.y));
  const kept = all.toSorted((a, b) => off(a) - off(b)).slice(0, MOST_CURVES);
  return all.filter((point) => kept.includes(point));
}
