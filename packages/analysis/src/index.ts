export { checkFmRate, checkGeolocation } from "./product-check.js";
export type { Agreement } from "./product-check.js";
