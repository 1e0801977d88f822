import { readFileSync } from "node:fs";
import { vector } from "@sardop/core";
import { describe, expect, it } from "vitest";
import { dataPath, hasData } from "../../../tooling/testing/data.js";
import {
  builtInEarthOrientation,
  CELESTIAL_FRAMES,
  constantOrientation,
  createFrames,
  elapsed,
  orientationAt,
  parseTime,
  parseUtc,
} from "./index.js";

const ARCSECOND = Math.PI / 648_000;
const framesAt = (utc, ut1MinusTai, xp, yp) =>
  createFrames(parseUtc(utc), {
    earthOrientation: constantOrientation({ ut1MinusTai, poleX: xp * ARCSECOND, poleY: yp * ARCSECOND }),
  });

/** One Earth-fixed point at geosynchronous radius, as ERFA 2.0 converts it with the full IAU 2006/2000A models. */
const POINT = [26e6, -31e6, 12e6];
const BY_ERFA = [
  {
    utc: "1985-06-30T23:59:60.5Z",
    ut1MinusTai: -22.3,
    GCRF: [-26471947.045, -30612473.651, 11962962.701],
    EME2000: [-26471943.915, -30612475.13, 11962965.845],
    TOD: [-26555516.811, -30525444.822, 12000072.722],
    TEME: [-26553929.967, -30526825.219, 12000072.722],
  },
  {
    utc: "2010-01-15T06:30:00.0Z",
    ut1MinusTai: -34.3,
    GCRF: [-38458873.183, 12529352.124, 12038704.615],
    EME2000: [-38458873.1, 12529349.8, 12038707.3],
    TOD: [-38499977.244, 12439855.581, 12000072.722],
    TEME: [-38499026.282, 12442798.319, 12000072.722],
  },
  {
    utc: "2026-03-01T00:00:00.0Z",
    ut1MinusTai: -37.3,
    GCRF: [-12783596.149, 38377399.163, 12031413.173],
    EME2000: [-12783597.897, 38377398.656, 12031412.934],
    TOD: [-13039852.104, 38300920.508, 12000072.722],
    TEME: [-13038617.112, 38301340.949, 12000072.722],
  },
];

it.each(BY_ERFA)("meets ERFA in every frame on $utc, within a milliarcsecond", (truth) => {
  const frames = framesAt(truth.utc, truth.ut1MinusTai, 0.1, 0.4);
  const apart = (from, to, point, expected) => vector.distance(frames.convert(0, [point], from, to)[0], expected);
  for (const frame of CELESTIAL_FRAMES) {
    expect(apart("earth-fixed", frame, POINT, truth[frame]), frame).toBeLessThan(0.2);
    expect(apart(frame, "earth-fixed", truth[frame], POINT), frame).toBeLessThan(0.2);
    expect(apart("TEME", frame, truth.TEME, truth[frame]), frame).toBeLessThan(0.2);
  }
  expect(apart("earth-fixed", "TEME", POINT, truth.TEME)).toBeLessThan(0.002);
  expect(apart("GCRF", "EME2000", truth.GCRF, truth.EME2000)).toBeLessThan(0.002);
});

it.each(CELESTIAL_FRAMES)(
  "gives derivatives in %s that belong to its positions, through midnight and a leap second",
  (frame) => {
    const frames = createFrames(parseUtc("2016-12-31T23:59:00Z"));
    const path = (t) => [
      vector.addScaled(POINT, [300, 200, -100], t),
      [300, 200, -100],
      [0, 0, 0],
      [0, 0, 0],
      [0, 0, 0],
    ];
    const at = (t) => frames.convert(t, path(t), "earth-fixed", frame);
    for (const t of [24, 60.5, 5000]) {
      // At midnight TAI (t = 24 s) one day's cubic of UT1 meets the next, with the same rate but another curvature.
      for (let k = 0; k < (t === 24 ? 2 : 4); k++) {
        const across = (step) => vector.subtract(at(t + step)[k], at(t - step)[k]);
        const slope = vector.scale(vector.addScaled(across(20), across(10), -8), -1 / 120);
        expect(vector.distance(slope, at(t)[k + 1]) / vector.norm(slope), `order ${k + 1}`).toBeLessThan(1e-9);
      }
    }
  },
);

it("counts ω × r once: the equator moves east at 465.1 m/s", () => {
  const rotation = createFrames(parseUtc("2020-06-01")).earthRotation("TEME");
  const [position, velocity] = rotation.toInertial(1000, [
    [6378137, 0, 0],
    [0, 0, 0],
  ]);
  expect(vector.dot(velocity, vector.unit(vector.cross([0, 0, 1], position)))).toBeCloseTo(465.101, 3);
  expect(vector.norm(rotation.toEarthFixed(1000, [position, velocity])[1])).toBeLessThan(1e-10);
  const [spin] = rotation.toInertial(1000, [rotation.angularVelocity(1000)]);
  expect(vector.angle(spin, [0, 0, 1])).toBeLessThan(1e-7);
});

it("puts the time scales where they are defined to be", () => {
  const utc = parseUtc("2020-01-01T00:00:00");
  const ahead = (scale) => elapsed(parseTime("2020-01-01T00:00:00", scale), utc);
  expect(["TAI", "GPS", "BDT"].map(ahead)).toEqual([37, 18, 4]);
  expect(ahead("TT")).toBeCloseTo(69.184, 9);
  expect(ahead("UT1")).toBeCloseTo(-0.1772, 4);
  expect(elapsed(parseTime("2020-04-03T12:00", "TDB"), parseTime("2020-04-03T12:00", "TT"))).toBeCloseTo(0.00165, 4);
});

it("notes once that a date has only predictions, or lies beyond the table", () => {
  const notesOn = (day) => {
    const notes = [];
    const frames = createFrames({ day, seconds: 0 }, { note: (note) => notes.push(note) });
    for (const t of [0, 10]) frames.convert(t, [POINT], "GCRF", "earth-fixed");
    return notes;
  };
  const { firstPredictedDay } = builtInEarthOrientation();
  expect(notesOn(firstPredictedDay - 2)).toEqual([]);
  expect(notesOn(firstPredictedDay + 2)).toEqual([expect.stringMatching(/are predictions/)]);
  expect(notesOn(firstPredictedDay + 1000)).toEqual([
    expect.stringMatching(/beyond the Earth-orientation table.*earth_orientation.file/),
  ]);
});

describe.skipIf(!hasData)("published conversions", () => {
  const published = (name) => JSON.parse(readFileSync(dataPath(`frames/${name}.json`), "utf8"));
  const state = (numbers, scale = 1) =>
    [numbers.slice(0, 3), numbers.slice(3)].map((part) => vector.scale(part, scale));

  it.each([
    ["leo", 0.05],
    ["geo", 0.2],
  ])("to GCRF and EME2000 hold for %s within %f m", (name, metres) => {
    const { utc, dut1, xp, yp, itrf, gcrf, eme2000 } = published("aas06-134-and-sofa-cookbook")[name];
    for (const [frame, truth] of [
      ["GCRF", gcrf],
      ["EME2000", eme2000],
    ]) {
      const [position, velocity] = framesAt(utc, dut1 - 32, xp, yp).convert(0, state(itrf), "earth-fixed", frame);
      expect(vector.distance(position, state(truth)[0])).toBeLessThan(metres);
      expect(vector.distance(velocity, state(truth)[1])).toBeLessThan(5e-4);
    }
  });

  it("to TEME hold within 5 cm", () => {
    const { utc, dut1, xp, yp, itrf, teme } = published("vallado-ex3-15");
    const [position, velocity] = framesAt(utc, dut1 - 32, xp, yp).convert(0, state(itrf, 1000), "earth-fixed", "TEME");
    expect(vector.distance(position, state(teme, 1000)[0])).toBeLessThan(0.05);
    expect(vector.distance(velocity, state(teme, 1000)[1])).toBeLessThan(5e-4);
  });

  it("have the IERS's own values built in, to their last kept digit", () => {
    const table = builtInEarthOrientation();
    const lines = readFileSync(dataPath("iers/finals2000A.all"), "utf8")
      .split("\n")
      .filter((line) => line[57] === "I");
    for (const line of lines.filter((_, index) => index % 97 === 0)) {
      const day = Number(line.slice(7, 15));
      const { ut1MinusTai, poleX, poleY } = orientationAt(table, { day, seconds: 0 });
      const ut1MinusUtc = Number(line.slice(58, 68));
      expect(Math.abs(ut1MinusTai - ut1MinusUtc - Math.round(ut1MinusTai - ut1MinusUtc))).toBeLessThan(5.1e-6);
      expect(Math.hypot(poleX / ARCSECOND - line.slice(18, 27), poleY / ARCSECOND - line.slice(37, 46))).toBeLessThan(
        7.1e-5,
      );
    }
  });
});
