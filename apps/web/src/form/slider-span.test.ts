import fc from "fast-check";
import { expect, it } from "vitest";
import { sliderSpan } from "./slider-span.js";

it("spans a value finely, and never leaves the schema's bounds", () => {
  const size = fc.double({ min: 1e-9, max: 1e12, noNaN: true });
  fc.assert(
    fc.property(size, size, fc.constantFrom(1, -1), (value, room, sign) => {
      const schema = { minimum: sign * value - room - value, maximum: sign * value + room };
      const { min, max, step } = sliderSpan(schema, sign * value);
      expect(min).toBeGreaterThanOrEqual(schema.minimum - 1e-9 * Math.abs(schema.minimum));
      expect(max).toBeLessThanOrEqual(schema.maximum);
      expect(min - step <= sign * value && sign * value <= max).toBe(true);
      expect((max - min) / step).toBeGreaterThan(100);
    }),
  );
});

it("has no slider where nothing tells the scale", () => {
  expect(sliderSpan({ type: "number" }, 0)).toBeUndefined();
});
