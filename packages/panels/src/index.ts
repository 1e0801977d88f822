export { curvePanel, dotPanel, heatPanel } from "./curves.js";
export type { CurveOptions } from "./curves.js";
export type { DotPanel, HeatPanel, LinePanel, Panel, Point, Region, RegionPanel, Row, Tick } from "./panels.js";
export { symbolOf, typeset } from "./symbols.js";
export { distinct, numberIn, quantityOf } from "./quantity.js";
export type { Quantity } from "./quantity.js";
