import { geoLength } from "d3-geo";
import { expect, it } from "vitest";
import { middleOf, trackOf } from "./tracks.js";

const rows = (places) => places.map(([lon_deg, lat_deg]) => ({ lon_deg, lat_deg }));
const degreesAlong = (places) => (geoLength(trackOf(rows(places))) * 180) / Math.PI;

it("crosses the antimeridian and the poles the short way", () => {
  expect(
    degreesAlong([
      [178, 0],
      [-179, 0],
    ]),
  ).toBeCloseTo(3, 9);
  expect(
    degreesAlong([
      [30, 88],
      [-150, 89],
    ]),
  ).toBeCloseTo(3, 9);
  expect(
    Math.abs(
      middleOf(
        rows([
          [170, 0],
          [-170, 0],
        ]),
      )[0],
    ),
  ).toBeCloseTo(180, 9);
});

it("does not join places across a miss, or across a long step", () => {
  expect(
    degreesAlong([
      [0, 0],
      [1, 0],
      [null, null],
      [3, 0],
      [5, 0],
      [90, 0],
    ]),
  ).toBeCloseTo(3, 9);
  expect(
    trackOf(
      rows([
        [5, 0],
        [90, 0],
      ]),
    ).geometries.map(({ type }) => type),
  ).toEqual(["Point", "Point"]);
});
