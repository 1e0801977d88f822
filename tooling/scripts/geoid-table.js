// Packs the EGM96 geoid for @sardop/terrain: node tooling/scripts/geoid-table.js egm96_15.gtx
// The grid is rounded to centimetres, differenced along both axes, split into low and high bytes, and deflated.
import { readFileSync, writeFileSync } from "node:fs";
import { deflateSync } from "node:zlib";

const [ROWS, COLUMNS, HEADER] = [721, 1440, 40];
const file = readFileSync(process.argv[2]);
const layout = [...[0, 8, 16, 24].map((at) => file.readDoubleBE(at)), file.readInt32BE(32), file.readInt32BE(36)];
if (layout.join() !== [-90, -180, 0.25, 0.25, ROWS, COLUMNS].join()) throw new Error("This is not the 15′ world grid.");

/** @type {(row: number, column: number) => number} */
const centimetres = (row, column) =>
  row < 0 || column < 0 ? 0 : Math.round(100 * file.readFloatBE(HEADER + 4 * (row * COLUMNS + column)));
const planes = new Uint8Array(2 * ROWS * COLUMNS);
for (let row = 0, at = 0; row < ROWS; row++) {
  for (let column = 0; column < COLUMNS; column++, at++) {
    const [here, west] = [column, column - 1].map((each) => centimetres(row, each) - centimetres(row - 1, each));
    const folded = ((here - west) << 1) ^ ((here - west) >> 31);
    [planes[at], planes[ROWS * COLUMNS + at]] = [folded & 255, folded >> 8];
  }
}
writeFileSync(
  new URL("../../packages/terrain/src/egm96-table.ts", import.meta.url),
  "// The EGM96 geoid of NGA and NASA, which is in the public domain. tooling/scripts/geoid-table.js writes this file.\n" +
    `export const EGM96_TABLE =\n  "${deflateSync(planes, { level: 9 }).toString("base64")}" as string;\n`,
);
