export { checkCentroid, checkFmRate, checkGeolocation } from "./product-check.js";
export type { Agreement } from "./product-check.js";
export { compareSamples, roundingFloors } from "./comparison.js";
export type { Comparison, Difference, ParameterSummary, SamplePair } from "./comparison.js";
