export { EGM2008_ZONALS, zonal, zonalPotential } from "./zonal.js";
export type { ZonalOptions, Zonals } from "./zonal.js";
export { tesseral } from "./tesseral.js";
export { egm2008 } from "./egm2008.js";
export { geopotential } from "./geopotential.js";
export type { GeopotentialOptions } from "./geopotential.js";
export type { Dating } from "./field-at.js";
