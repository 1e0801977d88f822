export { pitchRoll } from "./pitch-roll.js";
export type { PitchRollOptions } from "./pitch-roll.js";
