// What sardop's own packages share. It is no part of the public API, and may change in any minor release.
export * as chebyshev from "./chebyshev.js";
export { DECIMAL } from "./decimal.js";
export { rivalsOf } from "./rivals.js";
export { memoised } from "./memoised.js";
export { lastAtOrBefore } from "./search.js";
export { rowsBetween, segmentOf, stateAt, StateTableBuilder, tableOf, tripleAt } from "./state-table.js";
export type { StateTable } from "./state-table.js";
export { isKeys } from "./keys.js";
export type { Keys } from "./keys.js";
export { list, show, spelledAs, suggest } from "./spelling.js";
export { frameNamed, KNOWN_FRAMES } from "./frame-names.js";
export { expandOrbit, forceState, reachOf, STEP_ORDER } from "./orbit-expansion.js";
export type { OrbitState } from "./orbit-expansion.js";
export { NOTEWORTHY_ERROR, usualRangeDerivative } from "./range-scale.js";
export { boundsOf } from "./bounds.js";
export { evenlyPicked } from "./evenly-picked.js";
export { BORESIGHT_KEY, LEAST_GROUND_SPEED } from "./steering.js";
export { harmonicIndex, HIGHEST_DEGREE } from "./gravity-field.js";
