// What each key of the signal's path costs on a grid, beside twice the slant range in the same run.
import { degrees, uniformRotation } from "@sardop/core";
import { type BatchOptions, createRadar, type PathSetup } from "@sardop/doppler";
import { ionosphere, TECU } from "@sardop/effect-ionosphere";
import { solidTide } from "@sardop/effect-solid-tide";
import { troposphere } from "@sardop/effect-troposphere";
import { parseUtc } from "@sardop/frames";
import { twoBody } from "@sardop/orbit-two-body";
import { publishTable } from "./figures.js";
import { BEAMS, elevation, radar, spread } from "./geo-grid.js";
import { rate } from "./rate.js";

const times = spread(0, 86_164, 10);
const companion = twoBody({
  ...{ semiMajorAxis: 42_170_137, eccentricity: 0.0011, inclination: degrees(60) },
  ...{ raan: 0, argumentOfPerigee: degrees(90), meanAnomaly: degrees(1) },
});
const [air, electrons, tide] = [
  troposphere({ zenith: 2.4 }),
  ionosphere({ content: 40 * TECU }),
  solidTide({ epoch: parseUtc("2026-03-01T00:00:00Z"), rotation: uniformRotation() }),
];

function nanoseconds(path: PathSetup, options: BatchOptions = {}): number {
  const batch = createRadar({ ...radar.setup, ...path }).batch({ elevation }, { locate: false, ...options });
  if (batch.fill(times).status.some(Boolean)) throw new Error("Every beam of a benchmark must land.");
  return 1e9 / rate(times.length * BEAMS, () => batch.fill(times));
}

const results: [string, number][] = [
  ["none of the keys", nanoseconds({})],
  ["none, with latitude and longitude", nanoseconds({}, { locate: ["latitude", "longitude"] })],
  ["timing", nanoseconds({ timing: "receive" })],
  ["timing, order 10", nanoseconds({ timing: "receive" }, { order: 10 })],
  ["receiver", nanoseconds({ receiver: { orbit: companion } })],
  ["troposphere", nanoseconds({ effects: [air] })],
  ["ionosphere", nanoseconds({ effects: [electrons] })],
  ["solid tide", nanoseconds({ effects: [tide] })],
  ["all of them", nanoseconds({ timing: "receive", receiver: { orbit: companion }, effects: [air, electrons, tide] })],
];

publishTable(
  "path",
  ["Keys", "ns a sample", "× none"],
  results.map(([name, each]) => [name, each, each / results[0][1]]),
);
