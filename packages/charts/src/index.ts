export { curvePanel } from "@sardop/panels";
export type {
  CurveOptions,
  DotPanel,
  HeatPanel,
  LinePanel,
  Panel,
  Point,
  Quantity,
  Region,
  RegionPanel,
  Row,
  Tick,
} from "@sardop/panels";
export {
  aperturePanels,
  byParameter,
  checkPanels,
  differencePanels,
  dopplerPanels,
  focusPanels,
  MAX_BEAM_CURVES,
  orbitPanels,
  parameterQuantity,
  pointingPanels,
  polynomialPanels,
  responsePanels,
  steeringPanels,
  swathPanel,
} from "@sardop/studies";
export type { Rounding, SwathOptions } from "@sardop/studies";
export { headingOf, numberFormat, ownDigits } from "@sardop/table";
export type { Heading } from "@sardop/table";
export { figure } from "./figure.js";
export type { Chart, Layout } from "./figure.js";
