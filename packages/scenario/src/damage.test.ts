import { expect, it } from "vitest";
import { fewRows, SCENARIO, SOURCES } from "../../../tooling/testing/damaged-missions.js";
import { expectToWithstandDamage } from "../../../tooling/testing/mutants.js";

it.each(SOURCES)("gives finite Doppler rows or a clear error for a damaged %s", async (_, sample, read) => {
  const { rows } = await read(sample);
  expect(new Set(rows.map(({ status }) => status))).toEqual(new Set(["ok"]));
  await expectToWithstandDamage(sample, read, 50);
});

it.each([
  ["a version that is a set of keys", { version: { toString: 1 } }, /version is a set of keys/],
  ["a word that every object knows", { time: { zero_doppler: "constructor" } }, /is "constructor". Give true or false/],
  ["a step too short to count", { time: { step_s: 5e-324 } }, /step_s is 5e-324, which makes countless instants/],
])("refuses %s", async (_, keys, message) => {
  await expect(fewRows({ ...SCENARIO, ...keys })).rejects.toThrow(message);
});

it("refuses a page of empty lines before a word", async () => {
  await expect(fewRows("file", [], { file: `${"\n".repeat(1e5)}x` })).rejects.toThrow(/not a scenario/);
});
