// Remakes the built-in gravity field: node tooling/scripts/gravity-table.js EGM2008.gfc
import { readFileSync, writeFileSync } from "node:fs";
import { readMission } from "../../packages/formats/dist/index.js";

const [path] = process.argv.slice(2);
if (!path) throw new Error("Name EGM2008's ICGEM file.");
const field = (await readMission(readFileSync(path), path)).gravityField;
if (!field) throw new Error(`${path} is not an ICGEM file.`);

const DEGREE = 70;
/** Far below the uncertainties that EGM2008 states, which are some 1e-12 and more. */
const TICK = 1e-17;

/** @param {ArrayLike<number>} values */
function pack(values) {
  const kept = Array.from(values).slice(0, ((DEGREE + 1) * (DEGREE + 2)) / 2);
  return JSON.stringify(kept.map((value) => Math.round(value / TICK).toString(36)).join(" "));
}

writeFileSync(
  new URL("../../packages/force-geopotential/src/tables/egm2008.ts", import.meta.url),
  `// Made by tooling/scripts/gravity-table.js from EGM2008 (Pavlis, Holmes, Kenyon and Factor, 2008), which the US National
// Geospatial-Intelligence Agency publishes. The coefficients are tide-free and fully normalised, as ticks in base 36.
export const EGM2008 = {
  gm: ${field.gm},
  radius: ${field.radius},
  degree: ${DEGREE},
  tick: ${TICK},
  cosines: ${pack(field.cosines)} as string,
  sines: ${pack(field.sines)} as string,
};
`,
);
