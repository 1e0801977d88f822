export { builtInEarthOrientation } from "./built-in-orientation.js";
export { constantOrientation, orientationAt } from "./earth-orientation.js";
export { elapsed, later } from "./epoch.js";
export { CELESTIAL_FRAMES, createFrames } from "./frames.js";
export type { Frames, FramesOptions, NamedFrame } from "./frames.js";
export { taiMinusUtc } from "./leap-seconds.js";
export { parseTime, terrestrialDays, TIME_SCALES } from "./time-scales.js";
export type { TimeScale } from "./time-scales.js";
export { formatUtc, fromUtcDay, parseUtc } from "./utc.js";
