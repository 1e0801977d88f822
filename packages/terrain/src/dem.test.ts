import { degrees } from "@sardop/core";
import { expect, it, vi } from "vitest";
import { gridIn, postsOf } from "../../../tooling/testing/ground.js";
import { demTerrain, egm96, gridOf, undulationOf } from "./index.js";

/** It is bilinear, so every grid of it gives it back exactly. */
const saddle = (lat, lon) => 900 + 400 * (lat - 47) - 250 * (lon % 10) + 700 * (lat - 47) * (lon % 10);
function tile(place, height = saddle) {
  const { south = 47, west = 10, step = 0.01, across = step } = place;
  const grid = gridIn({ rows: 101, columns: 101, ...place, step, across }, (row, column) =>
    height(south + row * step, west + column * across),
  );
  return { grid: gridOf(postsOf(grid)) };
}
const heightIn = (tiles, lat, lon) => demTerrain(tiles).heightAt(degrees(lat), degrees(lon));

it.each([
  ["one tile", [tile({})], 47.1234, 10.9876],
  ["a tile's last corner", [tile({})], 48, 11],
  ["tiles that share their edge", [tile({}), tile({ west: 11 })], 47.5, 11.004],
  ["the strip between tiles that share no posts", [tile({ columns: 100 }), tile({ west: 11 })], 47.555, 10.995],
  [
    "the strip between tiles of other spacings",
    [tile({ rows: 100 }), tile({ south: 48, across: 0.015 })],
    47.994,
    10.333,
  ],
])("is the bilinear surface on %s", (_, tiles, lat, lon) => {
  expect(heightIn(tiles, lat, lon)).toBeCloseTo(saddle(lat, lon), 6);
});

it("is unknown off the tiles and in the four cells around a void, unless a later tile fills that", () => {
  const holed = tile({}, (lat, lon) => (Math.hypot(lat - 47.5, lon - 10.5) < 1e-6 ? NaN : saddle(lat, lon)));
  for (const place of [
    [46.999, 10.5],
    [47.5, 11.001],
    [47.509, 10.491],
    [47.495, 10.505],
  ])
    expect(heightIn([holed], ...place)).toBeNaN();
  expect(heightIn([holed], 47.511, 10.5)).toBeCloseTo(saddle(47.511, 10.5), 6);
  const filled = [holed, tile({ step: 0.007 }, () => 5)];
  expect([heightIn(filled, 47.5, 10.5), heightIn(filled, 47, 10)]).toEqual([5, expect.closeTo(900, 6)]);
});

it("joins tiles across the antimeridian", () => {
  const slope = (_, lon) => 1000 * (((lon + 360) % 360) - 179);
  const tiles = [tile({ west: 179, columns: 100 }, slope), tile({ west: -180 }, slope)];
  for (const lon of [179.5, 179.995, -179.5, 180.5]) expect(heightIn(tiles, 47.5, lon)).toBeCloseTo(slope(0, lon), 5);
});

it("reads only the posts near the place asked about", () => {
  const readRow = vi.fn((row, column, into) => into.fill(7));
  const grid = { ...tile({ step: 1e-4 }).grid, rows: 90_000, columns: 90_000, readRow };
  expect(heightIn([{ grid }], 50, 15)).toBe(7);
  expect(readRow.mock.calls.reduce((posts, [, , into]) => posts + into.length, 0)).toBeLessThan(20_000);
});

// The undulations are PROJ's.
it.each([
  [42, 12.5, 48.613],
  [-16.6, 179.9, 52.886],
  [0, 0, 17.162],
])("has EGM96 within a centimetre at %d°, %d°", async (lat, lon, undulation) => {
  const geoid = await egm96();
  expect(undulationOf(geoid)(degrees(lat), degrees(lon))).toBeCloseTo(undulation, 2);
  const level = tile({ south: lat - 0.503, west: lon - 0.503 }, () => 100);
  expect(heightIn([{ ...level, geoid }], lat, lon)).toBeCloseTo(100 + undulation, 2);
});
