export { spotlight } from "./spotlight.js";
export type { SpotlightOptions } from "./spotlight.js";
