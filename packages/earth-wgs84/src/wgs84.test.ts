import { vector } from "@sardop/core";
import fc from "fast-check";
import { expect, it } from "vitest";
import { between } from "../../../tooling/testing/orbits.js";
import { wgs84 } from "./index.js";

it("has the published semi-axes", () => {
  expect(wgs84.toCartesian({ latitude: 0, longitude: 0, height: 0 })[0]).toBe(6378137);
  expect(wgs84.toCartesian({ latitude: Math.PI / 2, longitude: 0, height: 0 })[2]).toBeCloseTo(6356752.314245, 5);
  expect(wgs84.toGeodetic([0, 0, -6356852.314245])).toMatchObject({
    latitude: -Math.PI / 2,
    height: expect.closeTo(100, 5),
  });
});

it("puts the antimeridian at +180°", () => {
  expect(wgs84.toGeodetic([-7e6, -0, 0]).longitude).toBe(Math.PI);
});

const anyPoint = fc.record({
  latitude: between(-1.57, 1.57),
  longitude: between(-3.14, 3.14),
  height: between(-500, 9000),
});

it("measures height along the normal of the ellipsoid's own equation, out to geosynchronous orbit", () => {
  fc.assert(
    fc.property(anyPoint, between(0, 4e7), (point, height) => {
      const foot = wgs84.toCartesian({ ...point, height: 0 });
      const gradient = [foot[0] / 6378137 ** 2, foot[1] / 6378137 ** 2, foot[2] / 6356752.314245179 ** 2];
      expect(vector.dot(foot, gradient)).toBeCloseTo(1, 14);
      const found = wgs84.toGeodetic(vector.addScaled(foot, vector.unit(gradient), height));
      expect(found.height).toBeCloseTo(height, 7);
      expect(found.latitude).toBeCloseTo(point.latitude, 14);
      expect(found.longitude).toBeCloseTo(point.longitude, 14);
    }),
  );
});

it("lands a ray at the true geodetic height, which an inflated ellipsoid misses by centimetres", () => {
  fc.assert(
    fc.property(anyPoint, (point) => {
      const target = wgs84.toCartesian(point);
      const origin = wgs84.toCartesian({
        latitude: point.latitude * 0.9,
        longitude: point.longitude + 0.1,
        height: 7e5,
      });
      const direction = vector.unit(vector.subtract(target, origin));
      expect(wgs84.intersect({ origin, direction }, point.height)).toBeCloseTo(vector.distance(origin, target), 6);
    }),
  );
});

it("finds no ground for a ray that passes by, points away or starts below it", () => {
  expect(wgs84.intersect({ origin: [7e6, 0, 6356753], direction: [-1, 0, 0] }, 0)).toBeUndefined();
  expect(wgs84.intersect({ origin: [7e6, 0, 0], direction: [1, 0, 0] }, 0)).toBeUndefined();
  expect(wgs84.intersect({ origin: [6e6, 0, 0], direction: [-1, 0, 0] }, 0)).toBeUndefined();
});
