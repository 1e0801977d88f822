/** grids.ts as WebAssembly. build.js writes the module that this file describes. */
export declare const binary: readonly number[];
