// AssemblyScript, compiled to WebAssembly SIMD. ../src/exports.ts describes these to TypeScript.
export { AIMS, CHUNK, RESULTS, SLOTS } from "./beams/columns";
export { FRAMES, MOST_INSTANTS, MOTIONS, mountAttitudes, mountFan } from "./beams/instants";
export { land } from "./beams/land";
export { SURFACE, SURFACE_TERMS } from "./beams/surface";
export { FOUND_RANGES, FOUND_TARGETS, FOUND_TIMES, MOST_STEPS, searchSteps, searched, STEPS } from "./search/crossings";
export { MOST_TARGETS, TARGETS, toCartesian } from "./search/targets";
export { MOST_REGISTERS, MOST_TERMS, MOST_WORDS, REGISTER_BYTES, REGISTERS, runTape, TAPE } from "./series/tape";
export { LEAST_POWER, MOST_POWER, POWERS_OF_TEN } from "./text/decimal";
export {
  CELLS,
  LEADS,
  MOST_CELLS,
  MOST_COLUMNS,
  OUTPUT,
  OUTPUT_BYTES,
  TEXT_BYTES,
  TEXTS,
  writeRows,
} from "./text/rows";
