export { measuredAttitude } from "./measured.js";
export type { MeasuredOptions } from "./measured.js";
