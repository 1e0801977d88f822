export { EGM2008_ZONALS, zonal, zonalPotential } from "./zonal.js";
export type { ZonalOptions, Zonals } from "./zonal.js";
