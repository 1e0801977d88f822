// Compiles the kernel into a JavaScript module, so that it loads in Node, browsers and bundles with no file access.
import { writeFileSync } from "node:fs";
import asc from "assemblyscript/asc";

const flags = "--enable simd --runtime stub -O3 --noAssert --outFile kernel.wasm".split(" ");
const { error } = await asc.main(["assembly/grids.ts", ...flags], {
  stderr: process.stderr,
  writeFile(_name, contents) {
    writeFileSync("dist/grids.js", `export const binary = [${Buffer.from(contents).join()}];\n`);
  },
});
if (error) throw error;
