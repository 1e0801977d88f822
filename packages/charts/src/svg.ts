// Vega takes half a second to load, so it sits behind its own export.
import { parse, View } from "vega";
import { compile } from "vega-lite";
import type { Chart } from "./figure.js";
import { withLetterWidths } from "./text-width.js";

/** The one subscript that Unicode lacks. What follows it goes back up to the line. */
const CENTROID = /fᴅᴄ([^<>"]*)<\/text>/g;
const LOWERED = 'f<tspan dy="2.5" font-size="8.5">dc</tspan><tspan dy="-2.5">$1</tspan></text>';

/** A chart as a standalone SVG document, on white. It needs no DOM. */
export async function toSvg(chart: Chart): Promise<string> {
  const view = new View(parse(compile({ ...chart, background: "white" }).spec), { renderer: "none" });
  try {
    const svg = await withLetterWidths(() => view.toSVG());
    // XML has no way to write most control characters.
    return svg.replace(/[^\P{Cc}\t\n]/gu, "\uFFFD").replace(CENTROID, LOWERED);
  } finally {
    view.finalize();
  }
}

export type { Chart };
