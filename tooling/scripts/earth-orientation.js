// Remakes the built-in Earth-orientation table: npm run earth-orientation -- finals2000A.all
import { readFileSync, writeFileSync } from "node:fs";
import { readMission } from "../../packages/formats/dist/index.js";

const [path, out = new URL("../../packages/frames/src/tables/earth-orientation.ts", import.meta.url)] =
  process.argv.slice(2);
if (!path) throw new Error("Name the IERS's finals2000A.all file.");
const table = (await readMission(readFileSync(path), path)).earthOrientation;
if (!table) throw new Error(`${path} is not an IERS finals2000A file.`);

/**
 * The inverse of `unpack` in packages/frames/src/built-in-orientation.ts.
 * @param {"ut1MinusTai" | "poleX" | "poleY"} name
 * @param {number} tick
 */
function pack(name, tick) {
  const ticks = [0, 0, ...(table?.values ?? []).map((values) => Math.round(values[name] / tick))];
  const codes = ticks.slice(2).map((value, day) => {
    const bend = value - 2 * ticks[day + 1] + ticks[day];
    return Math.abs(bend) <= 36 ? String.fromCharCode(78 + bend) : `(${bend})`;
  });
  return JSON.stringify(codes.join(""));
}

const TENTH_OF_MAS = Math.PI / 648e7;
writeFileSync(
  out,
  `// Made by tooling/scripts/earth-orientation.js from finals2000A.all, the Bulletin A series of the
// IERS Rapid Service/Prediction Center.
export const PACKED = {
  firstDay: ${table.firstDay},
  firstPredictedDay: ${table.firstPredictedDay},
  ut1MinusTai: ${pack("ut1MinusTai", 1e-5)} as string,
  poleX: ${pack("poleX", TENTH_OF_MAS)} as string,
  poleY: ${pack("poleY", TENTH_OF_MAS)} as string,
};
`,
);
