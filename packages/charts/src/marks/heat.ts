import type { HeatPanel } from "@sardop/panels";
import { type Drawing, quantitative, TICK_LABEL } from "./drawing.js";
import { horizontalAxis } from "./horizontal-axis.js";

export function heatLayers(panel: HeatPanel, drawing: Drawing): object[] {
  const [{ y, value, cells }, { height }] = [panel, drawing];
  const signed = cells.some((cell) => cell.value < 0) && cells.some((cell) => cell.value > 0);
  const scale = signed ? { scheme: "blueorange", domainMid: 0 } : { scheme: "viridis" };
  const steps = cells.every((cell) => Number.isInteger(cell.value)) ? { tickMinStep: 1 } : {};
  const colour = { field: "value", type: "quantitative", scale };
  return [
    {
      // The stroke closes the hairlines that antialiasing leaves between cells.
      transform: [{ calculate: "datum.value", as: "edge" }],
      mark: { type: "rect", strokeWidth: 0.6 },
      encoding: {
        x: horizontalAxis(panel, { zero: false, nice: false }, drawing),
        y: quantitative("y", y, { zero: false, nice: false }, 5),
        x2: { field: "x2" },
        y2: { field: "y2" },
        fill: {
          ...colour,
          legend: {
            title: value,
            titleOrient: "left",
            gradientLength: height,
            tickCount: 5,
            labelExpr: TICK_LABEL,
            ...steps,
          },
        },
        opacity: { condition: { test: "datum.pale", value: 0.25 }, value: 1 },
        stroke: { ...colour, field: "edge", legend: null },
      },
    },
  ];
}
