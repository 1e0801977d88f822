/** index.ts as WebAssembly, in base 64. build.js writes the module that this file describes. */
export declare const binary: string;
