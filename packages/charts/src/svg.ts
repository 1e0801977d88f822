// Vega takes half a second to load, so it sits behind its own export.
import { parse, View } from "vega";
import { compile } from "vega-lite";
import type { Chart } from "./figure.js";

/** A chart as a standalone SVG document, on white. It needs no DOM. */
export async function toSvg(chart: Chart): Promise<string> {
  const view = new View(parse(compile({ ...chart, background: "white" }).spec), { renderer: "none" });
  try {
    // XML has no way to write most control characters.
    return (await view.toSVG()).replace(/[^\P{Cc}\t\n]/gu, "\uFFFD");
  } finally {
    view.finalize();
  }
}

export type { Chart };
