export { EGM2008_ZONALS, zonal, zonalPotential } from "./zonal.js";
export type { ZonalOptions, Zonals } from "./zonal.js";
export { tesseral } from "./tesseral.js";
