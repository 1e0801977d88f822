export { exponentialAtmosphere, layeredAtmosphere } from "./atmosphere.js";
export type { Atmosphere, DensityAtHeight } from "./atmosphere.js";
export { drag } from "./drag.js";
export type { DragOptions } from "./drag.js";
export { standardAtmosphere } from "./standard-atmosphere.js";
