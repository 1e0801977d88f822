import { readFileSync } from "node:fs";
import { EARTH_GM, vector } from "@sardop/core";
import { readMission } from "@sardop/formats";
import { json2satrec, sgp4 as propagate, twoline2satrec } from "satellite.js";
import { describe, expect, it } from "vitest";
import { dataPath, hasData } from "../../../tooling/testing/data.js";
import { ELEMENT_SET, OMM, tle, withChecksum } from "../../../tooling/testing/element-sets.js";
import { spread } from "../../../tooling/testing/orbits.js";
import { sgp4 } from "./index.js";

const inTeme = (set, options) => sgp4(set, { fromTeme: (_, motion) => motion, ...options });

it("keeps satellite.js's positions, also from another epoch", () => {
  const record = twoline2satrec(...tle().split("\n"));
  const orbit = inTeme(ELEMENT_SET, { epoch: { day: 60371, seconds: 43237 } });
  for (const t of spread(-2e5, 2e5, 50)) {
    const { x, y, z } = propagate(record, 1440 + t / 60).position;
    expect(vector.distance(orbit.motion(t, 0)[0], [1000 * x, 1000 * y, 1000 * z])).toBeLessThan(1e-4);
  }
});

it("keeps them across the steps in which SGP4 integrates a resonant orbit", () => {
  const changes = { revolutionsPerDay: 2.006, inclinationDeg: 63.4, eccentricity: 0.72, bstar: 0 };
  const record = json2satrec({
    ...OMM,
    MEAN_MOTION: 2.006,
    INCLINATION: 63.4,
    ECCENTRICITY: 0.72,
    BSTAR: 0,
    MEAN_MOTION_DDOT: 0,
  });
  const orbit = inTeme({ ...ELEMENT_SET, ...changes });
  for (const minutes of [-1440, -720.01, -720, -719, 0, 719.99, 720, 721, 1440, 2160]) {
    const { x, y, z } = propagate(record, minutes).position;
    expect(vector.distance(orbit.motion(60 * minutes, 4)[0], [1000 * x, 1000 * y, 1000 * z])).toBeLessThan(2e-4);
  }
});

it.each([
  ["low", {}],
  ["geosynchronous", { revolutionsPerDay: 1.0027, inclinationDeg: 15, bstar: 0 }],
  ["Molniya", { revolutionsPerDay: 2.006, inclinationDeg: 63.4, eccentricity: 0.72 }],
])("gives a %s orbit derivatives that belong to its positions, and to gravity", (_, changes) => {
  const orbit = sgp4({ ...ELEMENT_SET, ...changes });
  for (const t of spread(0, orbit.period, 40)) {
    const motion = orbit.motion(t, 4);
    const [radius, speed] = motion.map(vector.norm);
    const step = (0.01 * radius) / speed;
    const across = (steps, k) =>
      vector.subtract(orbit.motion(t + steps * step, k)[k], orbit.motion(t - steps * step, k)[k]);
    for (let k = 0; k < 4; k++) {
      const slope = vector.scale(vector.addScaled(across(2, k), across(1, k), -8), -1 / (12 * step));
      expect(vector.distance(slope, motion[k + 1]) / vector.norm(slope), `order ${k + 1}`).toBeLessThan(
        k === 0 ? 1e-7 : 1e-4,
      );
    }
    expect(vector.norm(motion[2]) / (EARTH_GM / radius ** 2)).toBeCloseTo(1, 2);
  }
});

it("refuses a decayed satellite ever after, and notes a stale element set", () => {
  const falling = inTeme({ ...ELEMENT_SET, revolutionsPerDay: 16.2, bstar: 0.01 });
  for (const days of [10, 100, 1000]) expect(() => falling.motion(days * 86_400, 1)).toThrow(/SGP4 fails/);
  const notes = [];
  inTeme(ELEMENT_SET, { note: (note) => notes.push(note) }).motion(50 * 86_400, 1);
  expect(notes).toEqual([expect.stringMatching(/50 days from/)]);
});

describe.skipIf(!hasData)("Vallado's verification set", () => {
  async function cases() {
    const lines = readFileSync(dataPath("tle/SGP4-VER.TLE"), "utf8")
      .split(/\r?\n/)
      .filter((line) => /^[12] /.test(line));
    const results = readFileSync(dataPath("tle/tcppver.out"), "utf8")
      .split(/^\d+ xx\s*$/m)
      .slice(1);
    return Promise.all(
      results.map(async (text, index) => ({
        number: Number(lines[2 * index].slice(2, 7)),
        // Three sets were edited to provoke errors, and kept their old checksums.
        orbit: inTeme(
          (
            await readMission(
              lines
                .slice(2 * index, 2 * index + 2)
                .map(withChecksum)
                .join("\n"),
              "case",
            )
          ).elementSet,
        ),
        rows: text
          .trim()
          .split("\n")
          .map((row) => row.trim().split(/\s+/).map(Number)),
      })),
    );
  }

  it("is met within a millimetre", async () => {
    const all = await cases();
    expect(all).toHaveLength(33);
    // 33334 fails at once, and the row under its number is the case before it, left over.
    for (const { number, orbit, rows } of all.filter((each) => each.number !== 33334)) {
      for (const [minutes, ...state] of rows) {
        const miss = vector.distance(orbit.motion(60 * minutes, 1)[0], vector.scale(state.slice(0, 3), 1000));
        expect(miss, `${number} at ${minutes} min`).toBeLessThan(1e-3);
      }
    }
  });

  it.each([
    [22312, 494.2028672],
    [28350, 1560],
    [28872, 55],
    [29141, 440],
    [33333, 25],
    [33334, 0],
    [20413, 1844345],
  ])("has a clear error where %i fails, at %f minutes", async (number, minutes) => {
    const { orbit } = (await cases()).findLast((each) => each.number === number);
    expect(() => orbit.motion(60 * minutes, 1)).toThrow(/^At \d{4}-.*SGP4 fails: /);
  });
});
