// Compiles the kernels into a JavaScript module, so that they load in Node, browsers and bundles with no file access.
import { writeFileSync } from "node:fs";
import asc from "assemblyscript/asc";

// Warning 112 is of vectors that cross the module's boundary, and none does.
const flags = "--enable simd --runtime stub -O3 --noAssert --disableWarning 112 --outFile kernels.wasm".split(" ");
const { error } = await asc.main(["assembly/index.ts", ...flags], {
  stderr: process.stderr,
  writeFile(_name, contents) {
    writeFileSync("dist/binary.js", `export const binary = "${Buffer.from(contents).toString("base64")}";\n`);
  },
});
if (error) throw error;
