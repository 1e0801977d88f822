export {
  apertureLimit,
  integrationTime,
  largestPhaseError,
  MAX_APERTURE,
  longestAperture,
} from "./aperture/aperture.js";
export type { Aperture, ApertureLimit } from "./aperture/aperture.js";
export { breakWithin, rangeHistory } from "./aperture/range-history.js";
export type { RangeHistory } from "./aperture/range-history.js";
export { hyperbolicModel, phaseError, referenceFunction, taylorModel } from "./aperture/range-models.js";
export type {
  AzimuthSampling,
  DopplerParameters,
  HyperbolicModel,
  PhaseError,
  RangeModel,
} from "./aperture/range-models.js";
export { stopAndGo } from "./aperture/stop-and-go.js";
export { compareSamples, roundingFloors } from "./comparison.js";
export type { Comparison, Difference, ParameterSummary, SamplePair } from "./comparison.js";
export { errorBounds } from "./error-bounds.js";
export type { ErrorBounds } from "./error-bounds.js";
export { MAX_FOCUS_SAMPLES, planFocus } from "./focus/focus.js";
export type { Focus, FocusObstacle, FocusPlanOptions, FocusPlan } from "./focus/focus.js";
export { MAX_TRIALS, pointingScatter } from "./pointing/monte-carlo.js";
export type { ErrorModel, MonteCarloOptions, Scatter } from "./pointing/monte-carlo.js";
export { AXIS_CHOICES, displacement, errorOn, pointingStudy, withEverySign } from "./pointing/study.js";
export type { AxisChoice, PointingStudy } from "./pointing/study.js";
export { pointingTolerance } from "./pointing/tolerance.js";
export type { Tolerance } from "./pointing/tolerance.js";
export { checkCentroid, checkFmRate, checkGeolocation, checkPixels } from "./product-check.js";
export type { Agreement } from "./product-check.js";
export { MAX_DEGREE, RangeFold, rangePolynomials } from "./range-polynomials.js";
export type { Swath, SwathPolynomial } from "./range-polynomials.js";
export { anglesTo, beamOn, beamwidthsOf, HALF_POWER_WIDTH } from "./beam/antenna.js";
export type { Antenna, BeamAngles, BeamCentre, Beamwidths } from "./beam/antenna.js";
export { dwellIn } from "./beam/dwell.js";
export type { Dwell, DwellLimit } from "./beam/dwell.js";
export { azimuthEdges, elevationEdges } from "./beam/footprint.js";
export type { AzimuthEdges, Edges, ElevationEdges } from "./beam/footprint.js";
export { azimuthResolution, groundRangeResolution } from "./beam/resolution.js";
export type { AzimuthResolution } from "./beam/resolution.js";
export { DEPTH_AXES, depthOfFocus } from "./depth-of-focus.js";
export type { Depth, DepthAxis, DepthLimit, DepthOptions } from "./depth-of-focus.js";
export { echoDelay, nadirDelay, withEcho } from "./pulse-timing/echoes.js";
export type { Delays, Echoes } from "./pulse-timing/echoes.js";
export { highestPrf, MAX_RANKS, nadirBand, prfWindows, transmitBand } from "./pulse-timing/windows.js";
export type { PrfBand, PrfWindow, Pulse } from "./pulse-timing/windows.js";
export { bandOf } from "./spectrum/band.js";
export type { Band } from "./spectrum/band.js";
export { inFrequency, rangeTermsAt, rangeTermsOver } from "./spectrum/coupling.js";
export type { RangeTerms, RangeTermSizes, SeenTarget } from "./spectrum/coupling.js";
export { azimuthSpectrum, hasSpectrum, spectrumError } from "./spectrum/spectrum.js";
export type { AzimuthSpectrum } from "./spectrum/spectrum.js";
export { steeringRates } from "./steering-rates.js";
export type { SteeringRates } from "./steering-rates.js";
