export { orbitalPeriod, osculatingElements } from "./elements.js";
export type { Elements } from "./elements.js";
export { twoBody } from "./two-body.js";
export { eccentricAnomaly } from "./kepler.js";
