export { sgp4 } from "./sgp4.js";
export type { Sgp4Options } from "./sgp4.js";
