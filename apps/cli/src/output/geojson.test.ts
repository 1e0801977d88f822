import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { result, sardop, scratch } from "../../../../tooling/testing/cli.js";
import { OGRINFO } from "../../../../tooling/testing/interpreters.js";

async function mapOf(line) {
  const cwd = scratch();
  const { status, stderr } = await sardop([...line.split(" "), "--out", "map.geojson"], cwd);
  expect(status, stderr).toBe(0);
  const text = readFileSync(join(cwd, "map.geojson"), "utf8");
  const { features } = JSON.parse(text);
  /** The fields of GDAL's answer to a query, in order. */
  const ask = (sql) => {
    const answer = execFileSync(OGRINFO, ["-q", "map.geojson", "-dialect", "sqlite", "-sql", sql], { cwd });
    return Array.from(String(answer).matchAll(/ = (.*)/g), ([, value]) => (value === "(null)" ? null : +value));
  };
  const shape = (name) => features.find(({ properties }) => properties.shape === name).geometry.coordinates;
  return { text, stderr, features, points: features.filter(({ properties }) => !properties.shape), ask, shape };
}

const LOW = "leo-sar --orbit two-body --set aim.elevation_deg=[20,30,40]";

it.each([
  `doppler ${LOW} --set time.count=3 --set epoch=2026-03-01`,
  "doppler geo-sar --set aim.elevation_deg=[3,30] --set time.count=2",
  "orbit leo-sar --set time.count=3",
])("gives each row as a point with the JSON result's values: %s", async (line) => {
  const [{ points }, { rows }] = [await mapOf(line), await result(line.split(" "))];
  expect(points.map(({ properties }) => properties)).toEqual(rows);
  expect(points.map(({ geometry }) => geometry)).toEqual(
    rows.map(({ lon_deg, lat_deg, height_m }) =>
      lat_deg === null ? null : { type: "Point", coordinates: [lon_deg, lat_deg, height_m] },
    ),
  );
});

it("places rows that have no latitude where their beam lands", async () => {
  const { rows } = await result(`doppler ${LOW} --set time.count=2`.split(" "));
  for (const study of ["aperture", "doppler"]) {
    const { points } = await mapOf(`${study} ${LOW} --set time.count=2 --order 2 --columns status`);
    expect(points).toHaveLength(6);
    points.forEach(({ geometry: { coordinates } }, k) => {
      expect(coordinates.slice(0, 2)).toEqual([expect.closeTo(rows[k].lon_deg, 8), expect.closeTo(rows[k].lat_deg, 8)]);
    });
  }
});

it("keeps rows that have no place at all, and says so", async () => {
  const { features, stderr } = await mapOf(`compare ${LOW} --set time.count=2 --with orbit.inclination_deg=50`);
  expect(features.map(({ geometry }) => geometry)).toEqual([null, null, null, null]);
  expect(stderr).toMatch(/no place on the ground/);
});

it("writes the same text on any number of threads", async () => {
  const line = `doppler ${LOW} --set time.count=6000 --set time.stop_s=60 --columns status --threads`;
  const [one, two] = [await mapOf(`${line} 1`), await mapOf(`${line} 2`)];
  expect(two.text === one.text).toBe(true);
  expect(one.features).toHaveLength(18002);
});

describe.skipIf(!OGRINFO)("in ogrinfo", () => {
  it("has the JSON result's values", async () => {
    const line = "doppler geo-sar --set aim.elevation_deg=[3,30] --set time.count=2";
    const { ask } = await mapOf(line);
    const { rows } = await result(line.split(" "));
    expect(ask("select ST_X(geometry), ST_Y(geometry), f_1r_hz_s from map where shape is null")).toEqual(
      rows.flatMap((row) => [row.lon_deg, row.lat_deg, row.f_1r_hz_s].map((x) => x && expect.closeTo(x, 11))),
    );
  });

  it.each([
    ["across the antimeridian", `${LOW} --set time.stop_s=12000`],
    ["over a pole", `${LOW} --set aim.elevation_deg=[20,45,66]`],
    ["that folds over itself", "geo-sar --orbit two-body --set aim.elevation_deg=[3,5,7] --set orbit.raan_deg=190"],
  ])("a swath %s is valid, and holds every row", async (_, source) => {
    const { ask, shape } = await mapOf(`doppler ${source} --set time.count=14`);
    const swath = "(select geometry from map where shape = 'swath')";
    const [valid, farthest] = ask(
      `select ST_IsValid(${swath}) valid, max(ST_Distance(geometry, ${swath}) * cos(radians(lat_deg))) far from map where shape is null`,
    );
    expect(valid).toBe(1);
    expect(farthest).toBeLessThan(0.005);
    for (const [lines, longest] of [
      [shape("swath").flat(), 90],
      [shape("ground-track"), 3],
    ]) {
      const steps = lines.flatMap((line) => line.slice(1).map(([lon], k) => Math.abs(lon - line[k][0])));
      expect(Math.max(...steps)).toBeLessThanOrEqual(longest);
      expect(Math.max(...lines.flat().map(([lon]) => Math.abs(lon)))).toBeLessThanOrEqual(180);
    }
  });

  it("an equatorial swath is a belt between the latitudes that the sine rule gives", async () => {
    const circle = "--set orbit.inclination_deg=0 --set orbit.eccentricity=0 --set time.stop_s=9000 --attitude none";
    const { ask, shape } = await mapOf(`doppler ${LOW} ${circle} --earth sphere --set earth.radius_km=6378.137`);
    const [near, far] = [20, 40].map(
      (angle) => (Math.asin((1 + 514 / 6378.137) * Math.sin((angle * Math.PI) / 180)) * 180) / Math.PI - angle,
    );
    expect(ask("select ST_Area(geometry) from map where shape = 'swath'")).toEqual([
      expect.closeTo(360 * (far - near), 2),
    ]);
    const [before, after] = shape("ground-track");
    expect([before.at(-1)[0], after[0][0]]).toEqual([180, -180]);
  });
});
