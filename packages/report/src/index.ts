export {
  plotAperture,
  plotComparison,
  plotDoppler,
  plotFocus,
  plotOrbit,
  plotPointing,
  plotPolynomials,
} from "./plots.js";
