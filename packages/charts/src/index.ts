export { curvePanel } from "./curves.js";
export type { CurveOptions } from "./curves.js";
export { headingOf, numberFormat, ownDigits } from "./digits.js";
export type { Heading } from "./digits.js";
export { figure } from "./figure.js";
export type { Chart, Layout } from "./figure.js";
export {
  byParameter,
  checkPanels,
  differencePanels,
  dopplerPanels,
  MAX_BEAM_CURVES,
  orbitPanels,
  polynomialPanels,
  steeringPanels,
  swathPanel,
} from "./geometry-charts.js";
export type { SwathOptions } from "./geometry-charts.js";
export type { DotPanel, HeatPanel, LinePanel, Panel, Point, Row } from "./panels.js";
export { parameterQuantity } from "./quantity.js";
export type { Quantity, Rounding } from "./quantity.js";
export { aperturePanels, focusPanels, pointingPanels, responsePanels } from "./study-charts.js";
