export { elapsed, later } from "./epoch.js";
export { formatUtc, parseUtc } from "./utc.js";
