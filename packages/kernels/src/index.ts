export type { Constant, Kernels } from "./exports.js";
export { ownKernels, sharedKernels } from "./load.js";
export { rowWriter } from "./row-writer.js";
export type { RowSyntax, RowWriter } from "./row-writer.js";
export type { SeriesAlgebra, Terms } from "./series-algebra.js";
export { recordSeries } from "./series-tape.js";
export type { Replay, SeriesFormula } from "./series-tape.js";
