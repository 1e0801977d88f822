import { readFileSync } from "node:fs";
import fc from "fast-check";
import { expect, it } from "vitest";
import { dataPath, hasData } from "../../../tooling/testing/data.js";
import { elapsed, formatUtc, later, parseUtc } from "./index.js";

it("puts 2017 at modified Julian day 57754, with TAI 37 s ahead", () => {
  expect(parseUtc("2017-01-01T00:00:00Z")).toEqual({ day: 57754, seconds: 37 });
});

it("counts and prints a leap second", () => {
  const before = parseUtc("2016-12-31T23:59:59.5Z");
  expect(elapsed(before, parseUtc("2017-01-01T00:00:00.5Z"))).toBe(2);
  expect(elapsed(before, parseUtc("2016-12-31T23:59:60.5Z"))).toBe(1);
  expect([1, 2].map((seconds) => formatUtc(later(before, seconds), 1))).toEqual([
    "2016-12-31T23:59:60.5Z",
    "2017-01-01T00:00:00.5Z",
  ]);
});

it("carries a rounded second into the new year", () => {
  expect(formatUtc(parseUtc("2024-12-31T23:59:59.9999999"))).toBe("2025-01-01T00:00:00.000000Z");
});

it.each([
  "2024-03-01 12:00",
  "1 Mar 2024 12:00:00.000",
  "01-MAR-2024 12:00",
  "March 1, 2024 12:00 PM",
  "20240301T120000Z",
  "Fri, 01 Mar 2024 12:00:00 GMT",
  "2024/3/1 12:00:00 UTC",
  "2024-061T12:00:00,0",
  "2024-03-01t13:30:00+01:30",
  "2024-02-29T23:00:00-13",
])("reads %s", (text) => expect(formatUtc(parseUtc(text), 0)).toBe("2024-03-01T12:00:00Z"));

it.each([
  ["01/02/2024", /year first/],
  ["2023-02-29", /calendar/],
  ["2023-366", /calendar/],
  ["2023-01-01T24:00", /time of day/],
  ["2023-12-31T23:59:60", /leap second/],
  ["1969-07-20", /1972/],
])("refuses %s", (text, why) => expect(() => parseUtc(text)).toThrow(why));

it("keeps nanoseconds on any date", () => {
  const anyDate = fc.date({ min: new Date("1972-01-02"), max: new Date("2200-01-01"), noInvalidDate: true });
  fc.assert(
    fc.property(anyDate, (date) => {
      const text = date.toISOString().replace("Z", "456789Z");
      expect(formatUtc(parseUtc(text), 9)).toBe(text);
    }),
  );
});

it.skipIf(!hasData)("has every leap second of the IERS table", () => {
  const table = [
    ...readFileSync(dataPath("iers/Leap_Second.dat"), "utf8").matchAll(/^ +(\d+)\.0 +1 +(\d+) (\d+) +(\d+)/gm),
  ];
  expect(table).toHaveLength(28);
  for (const [, day, month, year, offset] of table) {
    expect(parseUtc(`${year}-${month}-01`)).toEqual({ day: Number(day), seconds: Number(offset) });
    if (offset > 10) expect(formatUtc({ day: Number(day), seconds: offset - 1 }, 0)).toMatch(/23:59:60Z$/);
  }
});
