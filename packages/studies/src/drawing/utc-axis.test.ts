import { parseUtc } from "@sardop/frames";
import { expect, it } from "vitest";
import { onUtcAxes } from "./utc-axis.js";

function axis(epoch, span, seconds = 1) {
  const points = [0, span].map((x) => ({ x, y: 0, curve: "" }));
  const [{ x, ticks }] = onUtcAxes([{ kind: "lines", x: "Time", y: "", seconds, points }], epoch && parseUtc(epoch));
  return [x, ticks?.map((tick) => [tick.label, Number(tick.x.toFixed(6))])];
}

it("marks round times of UTC, in the axis's own unit", () => {
  expect(axis("2024-03-05T10:20:00Z", 100, 60)).toEqual([
    "UTC on 2024-03-05",
    [
      ["10:30", 10],
      ["11:00", 40],
      ["11:30", 70],
      ["12:00", 100],
    ],
  ]);
  expect(axis("2024-03-05T20:00:00Z", 13, 3600)[1]).toEqual([
    ["21:00", 1],
    ["03-06", 4],
    ["03:00", 7],
    ["06:00", 10],
    ["09:00", 13],
  ]);
  expect(axis("2024-03-05T10:20:00.05Z", 0.3)[1]).toEqual([
    ["10:20:00.1", 0.05],
    ["10:20:00.2", 0.15],
    ["10:20:00.3", 0.25],
  ]);
});

it("leaves room for a leap second", () => {
  expect(axis("2016-12-31T23:59:50Z", 21)).toEqual([
    "UTC from 2016-12-31",
    [
      ["23:59:50", 0],
      ["23:59:55", 5],
      ["00:00:00", 11],
      ["00:00:05", 16],
      ["00:00:10", 21],
    ],
  ]);
});

it("leaves an undated axis as it is", () => {
  expect(axis(undefined, 10)).toEqual(["Time", undefined]);
});
