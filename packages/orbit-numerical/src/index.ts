export { numerical } from "./numerical.js";
export type { InitialState, NumericalOptions } from "./numerical.js";
