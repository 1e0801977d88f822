export { kozai, meanToOsculating, osculatingToMean } from "./kozai.js";
export type { KozaiOptions } from "./kozai.js";
