export { ionosphere, TECU } from "./ionosphere.js";
export type { IonosphereOptions } from "./ionosphere.js";
