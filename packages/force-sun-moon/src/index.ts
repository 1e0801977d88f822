export { moonPath, sunPath } from "./bodies.js";
export type { BodyPath, PathOptions } from "./bodies.js";
export { radiationPressure } from "./radiation-pressure.js";
export { MOON_GM, SUN_GM, thirdBody } from "./third-body.js";
