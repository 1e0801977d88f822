import { distinct, type DotPanel } from "@sardop/panels";
import { COLOURS, type Drawing, quantitative } from "./drawing.js";

const SHAPES = ["circle", "diamond", "square", "triangle-up", "cross"];

export function dotLayers({ x, dots: marks }: DotPanel, { byCurve }: Drawing): object[] {
  return [
    {
      mark: { type: "point", color: COLOURS[0], size: 70, strokeWidth: 2, opacity: 1 },
      encoding: {
        x: quantitative("x", x, { zero: true }, 5),
        y: {
          field: "label",
          type: "nominal",
          title: null,
          scale: { domain: distinct(marks.map(({ label }) => label)) },
          axis: { grid: true },
        },
        color: byCurve(COLOURS),
        shape: byCurve(SHAPES),
      },
    },
  ];
}
