export { demTerrain } from "./dem.js";
export type { Tile } from "./dem.js";
export { egm96, undulationOf } from "./egm96.js";
export { gridOf } from "./posts.js";
