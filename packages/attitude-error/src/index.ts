export { withPointingError } from "./pointing-error.js";
export type { PointingError } from "./pointing-error.js";
