import { expect, it } from "vitest";
import { sphere } from "./index.js";

it("meets a ray where the 3-4-5 triangle says", () => {
  const ray = { origin: [10, 3, 0], direction: [-1, 0, 0] };
  expect(sphere(5).intersect(ray, 0)).toBeCloseTo(6, 14);
  expect(sphere(4).intersect(ray, 1)).toBeCloseTo(6, 14);
  expect(sphere(2.9).intersect(ray, 0)).toBeUndefined();
  expect(sphere(5).intersect({ ...ray, direction: [1, 0, 0] }, 0)).toBeUndefined();
});

it("has the Earth's mean radius by default, and refuses a radius that is none", () => {
  expect(sphere().toGeodetic([0, 6372008.8, 0])).toEqual({ latitude: 0, longitude: Math.PI / 2, height: 1000 });
  expect(() => sphere(-1)).toThrow(/positive/);
});
