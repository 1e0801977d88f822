import { expect, it } from "vitest";
import { findRoot } from "./index.js";

it("finds π/2 and √2 to the last digit", () => {
  expect(findRoot(Math.cos, 0, 3)).toBeCloseTo(Math.PI / 2, 15);
  expect(findRoot((x) => x * x - 2, 2, 0)).toBeCloseTo(Math.SQRT2, 15);
});

it("is not thrown off by a vanishing or an infinite slope", () => {
  expect(findRoot((x) => (x - 1) ** 9, -3, 4)).toBeCloseTo(1, 14);
  expect(findRoot((x) => Math.cbrt(x - 1), -3, 4)).toBeCloseTo(1, 14);
});

it("refuses a bracket without a sign change, and a function that is not a number", () => {
  expect(() => findRoot(Math.exp, 0, 1)).toThrow(/No sign change/);
  expect(() => findRoot((x) => (Math.abs(x) < 1 ? NaN : x), -2, 2)).toThrow(/not a number/);
});
