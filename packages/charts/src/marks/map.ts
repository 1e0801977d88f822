// Coastlines under a panel of longitude and latitude. They are Natural Earth's, which are in the public domain.
import type { Point } from "@sardop/panels";
import { mesh } from "topojson-client";
import world from "world-atlas/land-110m.json" with { type: "json" };
import { type Drawing, INK } from "./drawing.js";

type Span = [from: number, to: number];

/** Degrees. The coastlines are too coarse for a closer view. */
const LEAST_HEIGHT = 12;
const MARGIN = 1.15;

/** The scales that show these points with a degree as long on both axes, as far as the world's edges allow. */
export function mapUnder(
  points: readonly Point[],
  { width, height, changing, dataset }: Drawing,
): { x: object; y: object; layer: object } {
  const placed = points.filter((point): point is Point & { y: number } => point.y !== null);
  const [longitudes, latitudes] = [extentOf(placed.map(({ x }) => x)), extentOf(placed.map(({ y }) => y))];
  const length = ([from, to]: Span): number => MARGIN * (to - from);
  const tall = Math.max(LEAST_HEIGHT, length(latitudes), (length(longitudes) * height) / width);
  const [across, up] = [widened(longitudes, (tall * width) / height, 180), widened(latitudes, tall, 90)];
  const scale = (span: Span): object => ({ domain: changing(span), nice: false, zero: false });
  return {
    x: scale(across),
    y: scale(up),
    layer: {
      data: dataset(coastsWithin(across, up)),
      mark: { type: "line", color: INK, opacity: 0.4, strokeWidth: 0.7, clip: true },
      encoding: {
        x: { field: "x", type: "quantitative" },
        y: { field: "y", type: "quantitative" },
        detail: { field: "coast" },
        order: { field: "k" },
      },
    },
  };
}

function extentOf(values: readonly number[]): Span {
  const [first = 0] = values;
  return values.reduce<Span>(([from, to], value) => [Math.min(from, value), Math.max(to, value)], [first, first]);
}

/** About the same middle, but within ± limit. */
function widened([from, to]: Span, length: number, limit: number): Span {
  const half = Math.min(limit, length / 2);
  const middle = Math.max(half - limit, Math.min(limit - half, (from + to) / 2));
  return [middle - half, middle + half];
}

function coastsWithin([west, east]: Span, [south, north]: Span): object[] {
  const rows: object[] = [];
  let coast = 0;
  for (const line of mesh(world as unknown as Parameters<typeof mesh>[0]).coordinates) {
    let drawing = false;
    for (let k = 1; k < line.length; k++) {
      const [[x0, y0], [x, y]] = [line[k - 1], line[k]];
      const outside =
        Math.max(x0, x) < west || Math.min(x0, x) > east || Math.max(y0, y) < south || Math.min(y0, y) > north;
      const shown = !outside && Math.abs(x - x0) < 180;
      if (shown && !drawing) rows.push({ x: x0, y: y0, coast: ++coast, k: k - 1 });
      if (shown) rows.push({ x, y, coast, k });
      drawing = shown;
    }
  }
  return rows;
}
