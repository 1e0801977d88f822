import { withPointingError } from "@sardop/attitude-error";
import { unsteered } from "@sardop/attitude-none";
import { zeroDoppler } from "@sardop/attitude-zero-doppler";
import { vector } from "@sardop/core";
import { sphere } from "@sardop/earth-sphere";
import { wgs84 } from "@sardop/earth-wgs84";
import { twoBody } from "@sardop/orbit-two-body";
import fc from "fast-check";
import { afterEach, expect, it, onTestFinished, vi } from "vitest";
import { anyElements, between, GEO, LEO, spread } from "../../../../tooling/testing/orbits.js";
import { createRadar, STATUSES } from "../index.js";

function expectSameAsPlain(radar, times, aims, order, speed) {
  const samples = radar.batch(aims, { order }).fill(times);
  const [quantity, values] = Object.entries(aims)[0];
  times.forEach((t, instant) => {
    values.forEach((value, aim) => {
      const at = instant * values.length + aim;
      const plain = radar.observe(t, quantity === "targets" ? { target: value } : { ...aims, [quantity]: value }, {
        order,
      });
      const { latitude, longitude, incidence, elevation } = samples.locations;
      expect(STATUSES[samples.status[at]]).toBe(plain.status);
      expect(samples.attitude.yaw[instant]).toBe(plain.attitude?.yaw ?? NaN);
      if (plain.status !== "ok") {
        for (const column of [samples.slantRange, latitude, incidence, ...samples.doppler])
          expect(column[at]).toBeNaN();
        return;
      }
      expect(samples.slantRange[at] / plain.slantRange).toBeCloseTo(1, 10);
      expect(latitude[at]).toBeCloseTo(plain.target.latitude, 10);
      expect(longitude[at]).toBeCloseTo(plain.target.longitude, 9);
      expect(incidence[at]).toBeCloseTo(plain.incidence, 10);
      if (plain.attitude) expect(elevation[at]).toBeCloseTo(plain.elevation, 10);
      plain.doppler.forEach((parameter, k) => {
        const scale = Math.abs(parameter) + 10 * speed * (((k + 1) * speed) / plain.slantRange / 2) ** k;
        expect(Math.abs(samples.doppler[k][at] - parameter) / scale).toBeLessThan(1e-10);
      });
    });
  });
  return samples;
}

afterEach(() => vi.unstubAllGlobals());

it("gives what the plain path gives, for every kind of aim and Earth, hits and misses alike", () => {
  const statuses = new Set();
  const anyCase = fc.record({
    elements: anyElements,
    earth: fc.constantFrom(wgs84, sphere(), { ...wgs84, spheroid: undefined }),
    law: fc.constantFrom(zeroDoppler(), unsteered()),
    roll: fc.oneof(fc.constant(0), between(-0.6, 0.6)),
    look: fc.constantFrom("left", "right"),
    kind: fc.constantFrom("elevation", "incidence", "slantRange", "targets"),
    height: fc.oneof(fc.constant(0), between(-400, 9000)),
    squint: fc.oneof(fc.constant(0), between(-0.1, 0.1)),
    order: fc.integer({ min: 1, max: 12 }),
    count: fc.constantFrom(9, 17),
  });
  const property = fc.property(anyCase, ({ elements, earth, law, roll, look, kind, height, squint, order, count }) => {
    const orbit = twoBody(elements);
    const radar = createRadar({ orbit, earth, attitude: withPointingError(law, { roll }), wavelength: 0.2, look });
    const [radius, speed] = orbit.motion(0, 1).map(vector.norm);
    const values = {
      elevation: spread(0.01, 1.2 * Math.asin(6.4e6 / radius), count),
      incidence: spread(0.05, 1.5, count),
      slantRange: spread(radius - 6.5e6, radius, count),
      targets: spread(-3, 3, count).map((longitude) => ({ latitude: longitude / 4, longitude, height })),
    }[kind];
    const samples = expectSameAsPlain(
      radar,
      [0, 100],
      { [kind]: values, height, squint },
      order,
      speed + 7.3e-5 * radius,
    );
    for (const status of samples.status) statuses.add(STATUSES[status]);
  });
  fc.assert(property, { numRuns: 400 });
  expect([...statuses].sort()).toEqual(["below-horizon", "misses-earth", "ok"]);
});

const parts = { orbit: twoBody(GEO), earth: wgs84, attitude: unsteered(), wavelength: 0.24, look: "right" };
const wideGrid = { elevation: spread(0, 0.16, 1501) };

it("fills a grid that is wider than the SIMD kernel's chunk", () => {
  expectSameAsPlain(createRadar(parts), [5000], wideGrid, 5, 3000);
});

it("loses the beams that point away from the Earth, though their lines cross it behind the satellite", () => {
  const { status } = expectSameAsPlain(
    createRadar(parts),
    [5000],
    { elevation: spread(-Math.PI, Math.PI, 201) },
    5,
    3000,
  );
  expect([0, 100, 200].map((aim) => STATUSES[status[aim]])).toEqual(["misses-earth", "ok", "misses-earth"]);
});

it("keeps grids apart that take turns in the SIMD kernel, however wide", () => {
  const radar = createRadar(parts);
  const grids = [
    { elevation: spread(0.02, 0.1, 20_001) },
    { elevation: spread(-0.1, 0, 600) },
    { slantRange: spread(3.6e7, 3.9e7, 600) },
  ];
  const batches = grids.map((aims) => radar.batch(aims, { locate: false }));
  for (const [t, turn] of [0, 0, 1, 2, 1, 0].entries()) {
    const [[quantity, values]] = Object.entries(grids[turn]);
    const { doppler } = batches[turn].fill([5000 + t]);
    for (let aim = 0; aim < values.length; aim += 199) {
      expect(doppler[0][aim]).toBeCloseTo(radar.observe(5000 + t, { [quantity]: values[aim] }).doppler[0], 7);
    }
  }
});

it("fills the same grid where WebAssembly is not allowed", async () => {
  const sharedKernels = vi.fn(() => undefined);
  vi.doMock("@sardop/kernels", async (original) => ({ ...(await original()), sharedKernels }));
  onTestFinished(() => vi.doUnmock("@sardop/kernels"));
  vi.resetModules();
  const fresh = await import("../index.js");
  expectSameAsPlain(fresh.createRadar(parts), [5000], wideGrid, 5, 3000);
  expectSameAsPlain(fresh.createRadar(parts), [5000], { slantRange: spread(3.6e7, 4e7, 40), height: 500 }, 5, 3000);
  expect(sharedKernels).toHaveBeenCalled();
});

it("asks the orbit and the attitude law once an instant, and reuses its arrays", () => {
  const [motion, attitude] = [vi.fn(parts.orbit.motion), vi.fn(parts.attitude.attitude)];
  const batch = createRadar({ ...parts, orbit: { ...parts.orbit, motion }, attitude: { attitude } }).batch(wideGrid);
  const first = batch.fill([0, 1, 2]).slantRange;
  expect([motion.mock.calls.length, attitude.mock.calls.length]).toEqual([3, 3]);
  expect(batch.fill([3, 4, 5]).slantRange).toBe(first);
});

it.each([
  [LEO, 9000, 5.2e5, 2.7e6],
  [GEO, -400, 3.578e7, 4.18e7],
])(
  "keeps a wide slant-range grid within a micrometre of its height, from nadir to beyond the horizon",
  (elements, height, near, far) => {
    const radar = createRadar({ ...parts, orbit: twoBody(elements), attitude: zeroDoppler() });
    const slantRange = spread(near - 2e4, far, 1201);
    const times = spread(0, radar.setup.orbit.period, 7).slice(1);
    const { status, locations } = expectSameAsPlain(radar, times, { slantRange, height }, 6, 7600);
    expect(new Set(status)).toEqual(new Set([0, 1, 2]));
    status.forEach((lost, at) => {
      if (lost) return;
      const target = wgs84.toCartesian({
        latitude: locations.latitude[at],
        longitude: locations.longitude[at],
        height,
      });
      const [satellite] = radar.motion(times[Math.floor(at / slantRange.length)], 0);
      expect(Math.abs(vector.distance(satellite, target) - slantRange[at % slantRange.length])).toBeLessThan(1e-6);
    });
  },
);

it.each([
  { slantRange: spread(3.6e7, 3.9e7, 20) },
  { incidence: [0.5] },
  wideGrid,
  { targets: [{ latitude: 1, longitude: 2, height: 0 }] },
])("works out only the locations that are asked for", (aims) => {
  for (const earth of [wgs84, { ...wgs84, spheroid: undefined }]) {
    const located = (locate) =>
      createRadar({ ...parts, earth })
        .batch(aims, { locate })
        .fill([0, 100]).locations;
    const [all, none] = [located(true), new Float64Array()];
    for (const name of Object.keys(all)) {
      expect(located([name])).toEqual({
        latitude: none,
        longitude: none,
        incidence: none,
        elevation: none,
        [name]: all[name],
      });
    }
  }
});
