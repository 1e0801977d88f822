export {
  chartable,
  plotAperture,
  plotComparison,
  plotDoppler,
  plotFocus,
  plotOrbit,
  plotPointing,
  plotPolynomials,
  swathOptions,
} from "./plots.js";
export { missionReport, paperReport } from "./report.js";
export type { Report, ReportOptions } from "./report.js";
