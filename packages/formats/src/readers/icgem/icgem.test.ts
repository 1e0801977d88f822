import { expect, it } from "vitest";
import { readMission } from "../../index.js";

const HEAD = `A made-up field, whose
radius is not the usual one.
product_type gravity_field
earth_gravity_constant 0.3986004415D+15
radius 0.6371d7
max_degree 3
norm fully_normalized
tide_system tide_free
end_of_head =====
`;
const LINES = [
  "2 0 -4.8D-04 0",
  "2 1 1e-9 2e-9",
  "2 2 2.4d-6 -1.4E-006",
  "3 0 9e-7 0",
  "3 1 2e-6 3e-7",
  "3 2 8e-7 -6e-7",
  "3 3 0.7-006 1.4e-6",
];
const fileOf = (lines, head = HEAD) =>
  head + lines.map((line) => (/^\d/.test(line) ? `gfc ${line}\n` : `${line}\n`)).join("");
const CLEAN = fileOf(["0 0 1.0d0 0", ...LINES]);
const read = (text) => readMission(text, "own.gfc");
const FIELD = {
  ...{ gm: 3.986004415e14, radius: 6371000, degree: 3, order: 3 },
  cosines: Float64Array.of(0, 0, 0, -4.8e-4, 1e-9, 2.4e-6, 9e-7, 2e-6, 8e-7, 7e-7),
  sines: Float64Array.of(0, 0, 0, 0, 2e-9, -1.4e-6, 0, 3e-7, -6e-7, 1.4e-6),
};

it.each([
  ["as it is", CLEAN],
  ["in any order, with sigmas", fileOf(LINES.toReversed().map((line) => `${line} 1e-12 1e-12`))],
  ["in capitals, with tabs and no last line break", CLEAN.toUpperCase().replaceAll(" ", "\t").trim()],
  ["with remarks", fileOf(["# a remark", "", ...LINES.map((line) => `${line} ! fitted`), "End of file"])],
  ["with no norm", CLEAN.replace(/norm .*\n/, "")],
  ["in the zero-tide system, which is taken as it is", CLEAN.replace("tide_free", "zero_tide")],
])("reads a field %s", async (_, text) => {
  expect(await read(text)).toEqual({ gravityField: FIELD, notes: [] });
});

it("normalises an unnormalised field", async () => {
  // EGM96's C20, C22 and S22, in both norms.
  const head = HEAD.replace("fully_", "un").replace("max_degree 3", "max_degree 2");
  const { cosines, sines } = (
    await read(fileOf(["2 0 -1.08262668e-3 0", "2 1 0 0", "2 2 1.57446037e-6 -9.0380381e-7"], head))
  ).gravityField;
  expect([cosines[3], cosines[5], sines[5]]).toEqual(
    [-484.165372e-6, 2.43914352e-6, -1.40016684e-6].map((value) => expect.closeTo(value, 11)),
  );
});

it.each([
  ["1.0", ["gfct 2 0 -4.8e-4 0 1e-12 0 20050101", "trnd 2 0 1e-11 0 1e-13 0", "asin 2 0 3e-11 0 1e-13 0 0.5"], {}],
  [
    "2.0",
    [
      "gfct 2 0 -4.8e-4 0 20050101.0000 20060101.1200",
      "trnd 2 0 1e-11 0 20050101.0000 20060101.1200",
      "asin 2 0 3e-11 0 20050101.0000 20060101.1200 0.5",
    ],
    { until: 53736.5 },
  ],
])("reads the terms that change, in version %s", async (_, lines, more) => {
  const { cosines, variations } = (await read(fileOf([...lines, ...LINES.slice(1)]))).gravityField;
  const term = { degree: 2, order: 0, sine: 0, since: 53371, ...more };
  expect(cosines[3]).toBe(0);
  expect(variations).toEqual([
    { ...term, form: "constant", cosine: -4.8e-4 },
    { ...term, form: "trend", cosine: 1e-11 },
    { ...term, form: "sin", cosine: 3e-11, period: 0.5 },
  ]);
});

it("serves up to the last whole order", async () => {
  expect((await read(fileOf([LINES[0], LINES[3]]))).gravityField.order).toBe(0);
});

it.each([
  [CLEAN.replace("tide_free", "mean_tide"), /mean-tide/],
  [fileOf(LINES.toSpliced(1, 1)), /lacks 1 term.*degree 2 and order 1/],
  [fileOf(["1 1 1e-9 0", ...LINES]), /degree 1/],
])("notes an oddity (%#)", async (text, note) => {
  expect((await read(text)).notes).toEqual([expect.stringMatching(note)]);
});

it("refuses the file wherever it is cut off", async () => {
  for (let length = CLEAN.indexOf("earth_gravity"); length < CLEAN.length - 1; length++)
    await expect(read(CLEAN.slice(0, length)), CLEAN.slice(0, length)).rejects.toThrow(/^own\.gfc/);
});

it.each([
  [CLEAN.replace("0.6371d7", "6371"), /:5 .*radius is 6371.*metres/],
  [CLEAN.replace("0.3986004415D+15", "4.9028e12"), /a field of the Earth/],
  [CLEAN.replace("gravity_field", "topography"), /no gravity field/],
  [CLEAN.replace("-4.8D-04", "-1.08263e-3"), /:11 .*norm unnormalized/],
  [CLEAN.replace("-4.8D-04", "-4.84165e-4").replace("fully_", "un"), /norm fully_normalized/],
  [CLEAN.replace("2.4d-6", "2,4d-6"), /:13 .*not a number/],
  [fileOf([...LINES, "2 2 1e-6 0"]), /:17 .*line 12 already/],
  [fileOf([...LINES, "4 0 1e-6 0"]), /beyond max_degree/],
  [fileOf([...LINES, "2 3 1e-6 0"]), /No term has/],
  [fileOf([...LINES, "dot 2 0 1e-11 0"]), /no gfct line/],
  [fileOf([...LINES, "gcf 2 0 1e-11 0"]), /no known kind/],
])("refuses a fault (%#)", async (text, message) => {
  await expect(read(text)).rejects.toThrow(message);
});
