import { geoArea, geoContains } from "d3-geo";
import { expect, it } from "vitest";
import { footprintAt, swathOf } from "./patches.js";

const at = (lon_deg, lat_deg) => ({ lat_deg, lon_deg });
const SQUARE_DEGREE = (Math.PI / 180) ** 2;

it.each([1, -1])("covers a swath across the antimeridian, whichever way it runs (%i)", (way) => {
  const swath = swathOf([179, -179].map((lon) => [at(lon, 0), at(lon, way)]));
  expect(geoArea(swath) / SQUARE_DEGREE).toBeCloseTo(2, 2);
  expect(geoContains(swath, [179.7, way / 2])).toBe(true);
});

it("moves a footprint onto the target, with the area of its ellipse", () => {
  const edges = [at(-2, 0), at(0, 1), at(2, 0), at(0, -1)];
  const footprint = footprintAt([{ t: 0, centre: at(0, 0), edges }], 1, [40, 70]);
  expect(geoArea(footprint) / SQUARE_DEGREE / (2 * Math.PI)).toBeCloseTo(1, 1);
  expect(geoContains(footprint, [40, 70.9])).toBe(true);
});
