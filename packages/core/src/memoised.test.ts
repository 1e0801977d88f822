import { expect, it, vi } from "vitest";
import { memoised } from "./memoised.js";

it("makes each result once, an undefined one too, until it holds too many", () => {
  const make = vi.fn((key, factor) => (key === 0 ? undefined : key * factor));
  const get = memoised(2, make);
  expect([0, 1, 0, 1, 2, 1].map((key) => get(key, 10))).toEqual([undefined, 10, undefined, 10, 20, 10]);
  expect(make.mock.calls.map(([key]) => key)).toEqual([0, 1, 2, 1]);
});
