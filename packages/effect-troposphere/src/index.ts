export { troposphere } from "./troposphere.js";
export type { TroposphereOptions } from "./troposphere.js";
