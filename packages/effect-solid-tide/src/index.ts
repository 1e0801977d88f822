export { solidTide } from "./solid-tide.js";
export type { SolidTideOptions } from "./solid-tide.js";
