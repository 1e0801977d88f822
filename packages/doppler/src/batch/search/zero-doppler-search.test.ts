import { execFileSync } from "node:child_process";
import { unsteered } from "@sardop/attitude-none";
import { zeroDoppler } from "@sardop/attitude-zero-doppler";
import { sphere } from "@sardop/earth-sphere";
import { wgs84 } from "@sardop/earth-wgs84";
import { twoBody } from "@sardop/orbit-two-body";
import fc from "fast-check";
import { expect, it, vi } from "vitest";
import { anyElements, between, GEO, LEO, spread } from "../../../../../tooling/testing/orbits.js";
import { createRadar } from "../../index.js";

const radarOn = (orbit, earth = wgs84) =>
  createRadar({ orbit, earth, attitude: unsteered(), wavelength: 0.05, look: "right" });

function expectSameAsPlain(radar, targets, interval, options) {
  const plain = targets.flatMap((target, index) =>
    radar.zeroDopplerTimes(target, interval, options).map((t) => [index, t]),
  );
  const found = radar.zeroDopplerBatch({ targets }, interval, options);
  expect([...found.target]).toEqual(plain.map(([index]) => index));
  plain.forEach(([, t], k) => expect(Math.abs(found.t[k] - t)).toBeLessThan(2e-9));
  return plain.length;
}

/** Points that the beam passes at these times. */
const scene = (radar, times) =>
  times.flatMap((t) =>
    spread(0.3, 0.8, 10).map((incidence) => radar.observe(t, { incidence, height: 3000 * incidence }).target),
  );

it("finds what the plain search finds, on any orbit and Earth", () => {
  const anyTarget = fc.record({
    latitude: between(-1.57, 1.57),
    longitude: between(-3.14, 3.14),
    height: between(-400, 9000),
  });
  const anyEarth = fc.constantFrom(wgs84, sphere(), { ...wgs84, spheroid: undefined });
  let count = 0;
  fc.assert(
    fc.property(
      anyElements,
      anyEarth,
      fc.array(anyTarget, { minLength: 8, maxLength: 8 }),
      fc.constantFrom(0, 0, 0, 300),
      (elements, earth, targets, doppler) => {
        const orbit = twoBody(elements);
        count += expectSameAsPlain(radarOn(orbit, earth), targets, { start: -100, stop: orbit.period }, { doppler });
      },
    ),
    { numRuns: 60 },
  );
  expect(count).toBeGreaterThan(200);
});

it("decides the horizon as the plain search does", () => {
  const radar = radarOn(twoBody(LEO));
  const targets = spread(0.37, 0.42, 400).map((longitude) => ({
    latitude: 0,
    longitude: longitude + Math.PI - 0.104,
    height: 5000,
  }));
  const count = expectSameAsPlain(radar, targets, { start: 1200, stop: 1700 });
  expect(count > 50 && count < 350).toBe(true);
});

it("keeps a time at either end, and a pair that is about to merge", () => {
  const radar = radarOn(twoBody(GEO));
  const targets = spread(8000, 9800, 10).map(
    (t) => createRadar({ ...radar.setup, attitude: zeroDoppler() }).observe(t, { elevation: 0.0838 }).target,
  );
  expect(expectSameAsPlain(radar, targets, { start: 8000, stop: 9800 })).toBeGreaterThan(10);
});

it.each([0, 300])("finds each pass at %i Hz once over a span of several windows", (doppler) => {
  const radar = radarOn(twoBody(LEO));
  const targets = spread(-0.2, 1.4, doppler ? 2 : 8).map((latitude) => ({ latitude, longitude: 1, height: 0 }));
  expect(expectSameAsPlain(radar, targets, { start: -250_000, stop: 250_000 }, { doppler })).toBeGreaterThan(50);
});

it("asks the orbit no more often for a scene of many targets, given as positions", () => {
  const orbit = twoBody(LEO);
  const targets = scene(radarOn(orbit), spread(1003, 1027, 100));
  const motion = vi.fn(orbit.motion);
  const { t } = radarOn({ ...orbit, motion }).zeroDopplerBatch(
    { positions: targets.flatMap(wgs84.toCartesian) },
    { start: 990, stop: 1040 },
  );
  expect(motion.mock.calls.length).toBeLessThan(100);
  expect([...t]).toEqual(
    targets.map((target) => expect.closeTo(radarOn(orbit).zeroDopplerTimes(target, { start: 990, stop: 1040 })[0], 9)),
  );
});

it("refuses positions that are not whole points", () => {
  for (const positions of [
    [1, 2],
    [1, 2, NaN],
  ]) {
    expect(() => radarOn(twoBody(LEO)).zeroDopplerBatch({ positions }, { start: 0, stop: 1 })).toThrow(
      /positions are not whole points/,
    );
  }
});

it("searches a month within a heap of 24 MB", () => {
  const from = (name) => new URL(`../../../../${name}/dist/index.js`, import.meta.url);
  const script = `
    const [{ createRadar }, { twoBody }, { wgs84 }, { unsteered }] = await Promise.all(
      ${JSON.stringify(["doppler", "orbit-two-body", "earth-wgs84", "attitude-none"].map(from))}.map((url) => import(url)));
    const radar = createRadar({ orbit: twoBody(${JSON.stringify(LEO)}), earth: wgs84, attitude: unsteered(), wavelength: 0.05, look: "right" });
    const targets = Array(8).fill({ latitude: Math.PI / 2, longitude: 0, height: 0 });
    console.log(radar.zeroDopplerBatch({ targets }, { start: 100, stop: 100 + 450 * radar.setup.orbit.period }).t.length);`;
  const printed = execFileSync(process.execPath, ["--max-old-space-size=24", "--input-type=module", "-e", script]);
  // The pole is passed once in each revolution.
  expect(Number(printed)).toBe(8 * 450);
});
