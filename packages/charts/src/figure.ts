// Lays panels out as one Vega-Lite specification.
import { distinct, type Panel } from "@sardop/panels";
import type { TopLevelSpec } from "vega-lite";
import { type Drawing, INK } from "./marks/drawing.js";
import { marksOf } from "./marks/kinds.js";

export type Chart = TopLevelSpec;

export interface Layout {
  readonly title?: string;
  /** Under the title. */
  readonly subtitle?: string;
  /** Panels in a row. Default 2. */
  readonly columns?: number;
  /** Above the first row's panels. */
  readonly headings?: readonly string[];
  /** Of each panel's plotting area, in pixels. */
  readonly width?: number;
  readonly height?: number;
  /**
   * For a view that takes new values without being built again: only `datasets` and `params` follow the values.
   * It draws a rule on every time axis at the signal `cursor`, in seconds.
   */
  readonly live?: boolean;
}

/** More curves than this get one colour and no legend. */
const MOST_NAMED = 16;

const CONFIG = {
  font: "Helvetica, Arial, sans-serif",
  aria: false,
  view: { stroke: INK, strokeOpacity: 0.35 },
  concat: { spacing: 22 },
  title: {
    color: INK,
    subtitleColor: INK,
    fontSize: 14,
    subtitleFontSize: 12,
    subtitlePadding: 5,
    anchor: "start",
    offset: 10,
  },
  axis: {
    ...{
      labelColor: INK,
      titleColor: INK,
      tickColor: INK,
      tickOpacity: 0.5,
      gridColor: INK,
      gridOpacity: 0.1,
      domain: false,
      labelFlush: true,
    },
    ...{ labelFontSize: 11, titleFontSize: 12, titleFontWeight: "normal", titlePadding: 8 },
  },
  legend: {
    labelColor: INK,
    titleColor: INK,
    labelFontSize: 12,
    titleFontSize: 12,
    titleFontWeight: "normal",
    labelLimit: 400,
  },
};

const isRegions = ({ kind }: Panel): boolean => kind === "regions";

export function figure(panels: readonly Panel[], layout: Layout = {}): Chart {
  const { title, subtitle, headings = [], height = 160, live } = layout;
  // Regions have fine detail, so by default they get the room of four panels.
  const roomy = (layout.columns ?? layout.width) === undefined && headings.length === 0 && panels.some(isRegions);
  const { columns = roomy ? 1 : 2, width = roomy ? 740 : 340 } = layout;
  const marks = panels.map(marksOf);
  const names = distinct(marks.flatMap(({ rows }) => rows.map(({ curve = "" }) => curve))).filter(Boolean);
  const across = Math.min(columns, panels.length);
  const longest = Math.max(0, ...names.map((name) => name.length));
  const stroked = panels.some((panel) => panel.kind === "lines" && panel.style !== "points");
  const symbol = stroked && { symbolType: "stroke", symbolSize: 500, symbolStrokeWidth: 2 };
  const legend = {
    ...symbol,
    title: null,
    orient: "top",
    symbolOpacity: 1,
    columns: Math.max(1, Math.floor((across * (width + 50)) / (50 + 6.5 * longest))),
  };
  const byCurve = (range: readonly unknown[]): object | undefined =>
    names.length === 0 || names.length > MOST_NAMED
      ? undefined
      : { field: "curve", type: "nominal", scale: { domain: names, range }, legend };

  const params = [{ name: "cursor", value: 0 as unknown }];
  const signal = (value: unknown): string => `value${params.push({ name: `value${params.length}`, value }) - 1}`;
  const datasets: Record<string, readonly object[]> = {};
  const drawing: Drawing = {
    ...{ width, height, byCurve },
    changing: (value) => (live ? { signal: signal(value) } : value),
    expression: live ? signal : JSON.stringify,
    dataset(rows) {
      const name = `data${Object.keys(datasets).length}`;
      datasets[name] = rows;
      return { name };
    },
  };
  const data = marks.map(({ rows }) => drawing.dataset(rows));

  const view = (panel: Panel, index: number): object => {
    const named = marks[index].rows.some(({ curve }) => curve);
    const layers = marks[index].layers(named ? drawing : { ...drawing, byCurve: () => undefined });
    const seconds = live && "seconds" in panel && panel.seconds;
    return {
      name: `panel${index}`,
      width,
      height: panel.kind === "dots" ? { step: 24 } : isRegions(panel) ? 2 * height : height,
      title: headings[index] && { text: headings[index], anchor: "middle", frame: "group", fontSize: 13 },
      data: data[index],
      layer: [...layers, ...(seconds ? [cursorRule(index, signal(seconds))] : [])],
    };
  };

  const frame = {
    $schema: "https://vega.github.io/schema/vega-lite/v6.json",
    title: title !== undefined && subtitle !== undefined ? { text: title, subtitle } : title,
    // In a live view, the panels must not shift as their labels change.
    config: live ? { ...CONFIG, axisY: { minExtent: 42 } } : CONFIG,
    padding: 10,
    columns,
    concat: panels.map(view),
    params: live ? params : undefined,
    resolve: panels.some(({ kind }) => kind === "heat")
      ? { scale: { fill: "independent", stroke: "independent" } }
      : undefined,
  };
  // Vega-Lite takes a key that is undefined for one that is set.
  return { ...(JSON.parse(JSON.stringify(frame)) as Chart), datasets };
}

function cursorRule(index: number, seconds: string): object {
  return {
    data: { values: [{}] },
    mark: {
      type: "rule",
      color: INK,
      opacity: 0.6,
      clip: true,
    },
    encoding: { x: { value: { expr: `scale('panel${index}_x', cursor / ${seconds})` } } },
  };
}
