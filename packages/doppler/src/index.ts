export type { Aim, Aims, Beam, BeamOffsets } from "./aim.js";
export type { Batch, BatchOptions } from "./batch/batch.js";
export type { Locations, Samples } from "./batch/samples.js";
export { STATUSES } from "./observation.js";
export type { Observation, Observed, Status, Unobserved } from "./observation.js";
export { MAX_ORDER } from "./parameters.js";
export { createRadar } from "./radar.js";
export type { Radar } from "./radar.js";
export type { RadarSetup } from "./setup.js";
