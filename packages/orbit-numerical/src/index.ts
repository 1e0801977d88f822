export { numerical } from "./numerical.js";
export type { InitialState } from "./numerical.js";
