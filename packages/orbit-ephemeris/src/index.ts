export { ephemeris } from "./ephemeris.js";
export type { EphemerisOptions } from "./ephemeris.js";
