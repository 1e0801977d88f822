import type { Panel } from "@sardop/panels";
import { dotLayers } from "./dots.js";
import type { Drawing } from "./drawing.js";
import { heatLayers } from "./heat.js";
import { lineData, lineLayers } from "./lines.js";
import { regionData, regionLayers } from "./regions.js";

/** How one panel is drawn. */
export interface Marks {
  /** Copies, because Vega marks the objects that it is given. Those with a `curve` are named in the legend. */
  readonly rows: readonly { readonly curve?: string }[];
  layers(drawing: Drawing): object[];
}

export function marksOf(panel: Panel): Marks {
  const copies = (marks: readonly object[]): object[] => marks.map((mark) => ({ ...mark }));
  switch (panel.kind) {
    case "lines":
      return { rows: lineData(panel), layers: (drawing) => lineLayers(panel, drawing) };
    case "dots":
      return { rows: copies(panel.dots), layers: (drawing) => dotLayers(panel, drawing) };
    case "heat":
      return { rows: copies(panel.cells), layers: (drawing) => heatLayers(panel, drawing) };
    case "regions":
      return { rows: regionData(panel), layers: (drawing) => regionLayers(panel, drawing) };
  }
}
