export { wgs84 } from "./wgs84.js";
