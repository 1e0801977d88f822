import { EARTH_GM, series, vector } from "@sardop/core";
import { EGM2008_ZONALS, zonal, zonalPotential } from "@sardop/force-geopotential";
import { orbitalPeriod, twoBody } from "@sardop/orbit-two-body";
import fc from "fast-check";
import { expect, it } from "vitest";
import { anyElements, between, GEO, LEO, spread } from "../../../tooling/testing/orbits.js";
import { numerical } from "./index.js";
import { Track } from "./track.js";

const MOLNIYA = { ...GEO, semiMajorAxis: 26.6e6, eccentricity: 0.72 };
const drag = (perSecond) => ({
  acceleration: ({ velocity }) => velocity.map((axis) => series.scale(axis, -perSecond)),
});

it("equals two-body motion with J2 = J3 = J4 = 0, to order 12, forward and backward", () => {
  fc.assert(
    fc.property(anyElements, between(-3, 3), (elements, turns) => {
      const t = turns * orbitalPeriod(elements);
      const found = numerical(elements, [zonal({ j2: 0, j3: 0, j4: 0 })]).motion(t, 12);
      twoBody(elements)
        .motion(t, 12)
        .forEach((truth, k) => {
          expect(vector.distance(found[k], truth) / vector.norm(truth), `order ${k}`).toBeLessThan(
            k < 5 ? 1e-10 : 1e-7,
          );
        });
    }),
    { numRuns: 40 },
  );
});

it.each([
  ["low", LEO],
  ["geosynchronous", GEO],
  ["Molniya", MOLNIYA],
])("conserves energy and polar angular momentum to 1e-11 over 100 revolutions of a %s orbit", (_, elements) => {
  const orbit = numerical(elements, [zonal()]);
  const integrals = (t) => {
    const [position, velocity] = orbit.motion(t, 1);
    return [
      vector.dot(velocity, velocity) / 2 - zonalPotential(position, EGM2008_ZONALS),
      vector.cross(position, velocity)[2],
    ];
  };
  const start = integrals(0);
  for (const t of spread(0, 100 * orbit.period, 258)) {
    integrals(t).forEach((value, index) => expect(Math.abs(value / start[index] - 1)).toBeLessThan(1e-11));
  }
});

it("gives the same bits in any order of queries, also after it has dropped old steps", () => {
  const times = [3.3e6, -5e4, 0, 1e3, 2.9e6, 1.2e6, -1, 77, 3.2e6];
  const orbit = numerical(LEO, [zonal()]);
  const scattered = new Map(times.map((t) => [t, orbit.motion(t, 4)]));
  const fresh = numerical(LEO, [zonal()]);
  for (const t of times.toSorted((a, b) => a - b)) expect(fresh.motion(t, 4)).toEqual(scattered.get(t));
});

it("keeps a bounded number of steps, however far it goes", () => {
  const [position, velocity] = twoBody(MOLNIYA).motion(0, 1);
  const track = new Track({ t: 0, position, velocity }, [], 1);
  track.stepAt(800 * orbitalPeriod(MOLNIYA));
  expect(track.last.index).toBeGreaterThan(20_000);
  expect(track.checkpoints.length + track.recent.size).toBeLessThanOrEqual(8192);
});

it("takes a force that depends on the velocity, under which angular momentum decays as exp(−kt)", () => {
  const orbit = numerical(GEO, [drag(1e-6)]);
  const momentum = (t) => vector.norm(vector.cross(...orbit.motion(t, 1)));
  expect(momentum(2e5) / momentum(0)).toBeCloseTo(Math.exp(-0.2), 13);
  const [position, velocity, acceleration] = orbit.motion(2e5, 2);
  const truth = vector.addScaled(vector.scale(position, -EARTH_GM / vector.norm(position) ** 3), velocity, -1e-6);
  expect(vector.distance(acceleration, truth)).toBeLessThan(1e-15);
});

it("ends a step where a force switches", () => {
  const brakes = {
    switches: ({ t, position }) => [series.linear(t - 5000, 1, position[0].length - 1)],
    acceleration: (state) => drag(state.t > 5000 ? 1e-6 : 0).acceleration(state),
  };
  const momentum = (t) => vector.norm(vector.cross(...numerical(GEO, [brakes]).motion(t, 1)));
  expect(momentum(9000) / momentum(0)).toBeCloseTo(Math.exp(-4e-3), 11);
});

it("starts from a state at any time", () => {
  const whole = numerical(LEO, [zonal()]);
  const [position, velocity] = whole.motion(4000, 1);
  expect(
    vector.distance(numerical({ t: 4000, position, velocity }, [zonal()]).motion(0, 0)[0], whole.motion(0, 0)[0]),
  ).toBeLessThan(1e-6);
});

it("says when the orbit hits the Earth, and still gives what came before", () => {
  // From apogee at 7000 km on an ellipse with a = 6000 km, down to the equator's radius.
  const [a, e] = [6e6, 1 / 6];
  const anomaly = Math.acos((1 - 6378137 / a) / e);
  const fall = (Math.PI - anomaly + e * Math.sin(anomaly)) * Math.sqrt(a ** 3 / EARTH_GM);
  const orbit = numerical({ ...LEO, semiMajorAxis: a, eccentricity: e, inclination: 0, meanAnomaly: Math.PI }, []);
  expect(() => orbit.motion(1e5, 2)).toThrow(`hits the Earth at t = ${Math.round(fall)} s`);
  expect(() => orbit.motion(-fall - 0.01, 2)).toThrow(/hits the Earth/);
  expect(vector.norm(orbit.motion(fall - 1e-3, 0)[0]) - 6378137).toBeCloseTo(1, 0);
});

it("refuses a broken force, a state that is not in orbit and an absurd time", () => {
  expect(() => numerical(LEO, [zonal(), drag(NaN)]).motion(1, 1)).toThrow(/Force 2 gave no three finite series/);
  expect(() => numerical(LEO, [{ acceleration: () => [[0], [0], [0]] }]).motion(1, 1)).toThrow(/as long as/);
  expect(() => numerical({ position: [7000, 0, 0], velocity: [0, 7.5, 0] }, [])).toThrow(/underground/);
  expect(() => numerical(LEO, []).motion(1e10, 1)).toThrow(/revolutions from the initial state/);
});
