export {
  plotAperture,
  plotComparison,
  plotDoppler,
  plotFocus,
  plotOrbit,
  plotPointing,
  plotPolynomials,
} from "./plots.js";
export { missionReport, paperReport } from "./report.js";
export type { Report, ReportOptions } from "./report.js";
