import { EARTH_GM, vector } from "@sardop/core";
import fc from "fast-check";
import { expect, it } from "vitest";
import { anyElements, between, GEO } from "../../../tooling/testing/orbits.js";
import { orbitalPeriod, osculatingElements, twoBody } from "./index.js";

it("obeys Newton's law and the vis-viva equation on every ellipse", () => {
  fc.assert(
    fc.property(anyElements, between(-1e6, 1e6), (elements, t) => {
      const [position, velocity, acceleration] = twoBody(elements).motion(t, 2);
      const radius = vector.norm(position);
      const gravity = vector.scale(position, -EARTH_GM / radius ** 3);
      expect(vector.distance(acceleration, gravity) / vector.norm(gravity)).toBeLessThan(1e-13);
      expect(vector.dot(velocity, velocity) / EARTH_GM / (2 / radius - 1 / elements.semiMajorAxis)).toBeCloseTo(1, 12);
    }),
  );
});

it.each([0.9, 0.99, 0.999999])("solves Kepler's equation at e = %f, close to perigee too", (eccentricity) => {
  for (const anomaly of [1e-3, 0.1, 1, 3, -2]) {
    const meanAnomaly = anomaly - eccentricity * Math.sin(anomaly);
    const [position] = twoBody({ ...GEO, eccentricity, meanAnomaly }).motion(0, 0);
    expect(vector.norm(position) / (GEO.semiMajorAxis * (1 - eccentricity * Math.cos(anomaly)))).toBeCloseTo(1, 8);
  }
});

it("takes a sidereal day at geostationary radius", () => {
  expect(orbitalPeriod({ semiMajorAxis: 42_164_169.6 })).toBeCloseTo(86_164.09, 2);
});

it("finds elements that fly the same orbit again, circular and equatorial ones included", () => {
  fc.assert(
    fc.property(anyElements, (elements) => {
      const orbit = twoBody(elements);
      const again = twoBody(osculatingElements(...orbit.motion(0, 1)));
      expect(vector.distance(again.motion(5000, 0)[0], orbit.motion(5000, 0)[0])).toBeLessThan(1e-4);
    }),
  );
});

it("refuses what is no ellipse", () => {
  expect(() => twoBody({ ...GEO, eccentricity: 1 })).toThrow(/0 ≤ e < 1/);
  expect(() => twoBody({ ...GEO, raan: NaN })).toThrow(/raan is NaN/);
  expect(osculatingElements([7e6, 0, 0], [0, 11_000, 0])).toBeUndefined();
});
