import { execFileSync, spawnSync } from "node:child_process";
import { expect, it } from "vitest";
import { result, sardop, scratch } from "../../../tooling/testing/cli.js";
import { geotiffOf, gridIn, gtxOf, hgtOf } from "../../../tooling/testing/ground.js";
import { OGRINFO } from "../../../tooling/testing/interpreters.js";

const plane = (lat, lon) => 600 + 1200 * (lat - 47) + 2400 * (lon - 10);
const tilted = (size, step = 1 / 1200) =>
  gridIn({ rows: size, columns: size, step }, (row, column) => plane(47 + row * step, 10 + column * step));
const DEM = geotiffOf(tilted(300), { keys: {} });
const FLAT_GEOID = gtxOf(gridIn({ south: 40, west: 0, step: 10, rows: 3, columns: 3 }, () => 45));
const set = (...keys) => keys.flatMap((key) => ["--set", key]);
/** A geosynchronous radar that stands over the grids. */
const OVERHEAD = ["geo-sar", ...set("orbit.raan_deg=-90", "time.at_s=0")];
const onTerrain = (keys, targets = "[{lat_deg: 47.1, lon_deg: 10.2}]") => [
  "doppler",
  ...OVERHEAD,
  ...set(`terrain={${keys}}`, `aim.targets=${targets}`),
];
const heights = async (args, folder) => (await result(args, folder)).rows.map((row) => row.height_m);

it("gives a target without a height the terrain's, also in a rerun, and leaves the others theirs", async () => {
  const folder = scratch({ "a.tif": DEM, "geoid.gtx": FLAT_GEOID });
  const targets =
    "[{lat_deg: 47.1, lon_deg: 10.2}, {lat_deg: 40, lon_deg: 10, height_m: 9}, {lat_deg: 40, lon_deg: 10}]";
  await sardop(
    [...onTerrain("file: a.tif, heights: egm2008, geoid_file: geoid.gtx", targets), "--out", "a.json"],
    folder,
  );
  const { rows } = await result(["doppler", "a.json"], folder);
  expect(rows.map((row) => [row.status, row.height_m])).toEqual([
    ["ok", expect.closeTo(plane(47.1, 10.2) + 45, 3)],
    ["ok", 9],
    ["outside-terrain", null],
  ]);
});

it("stands a spotlight's target without a height on the terrain, and refuses one that is off it", async () => {
  const folder = scratch({ "a.tif": DEM });
  const staring = (lat) => [
    ...["doppler", ...OVERHEAD, ...set("terrain={file: a.tif, heights: ellipsoid}", "aim.elevation_deg=5")],
    ...set(`attitude={model: spotlight, boresight_deg: 5, target: {lat_deg: ${lat}, lon_deg: 10.2}}`),
  ];
  expect((await result(staring(47.1), folder)).rows).toMatchObject([
    { lat_deg: expect.closeTo(47.1, 7), lon_deg: expect.closeTo(10.2, 7) },
  ]);
  expect((await sardop(staring(46), folder)).stderr).toMatch(/target lies off the terrain.*height_m/);
});

it("says from which height `prf` times a nadir that is off the terrain", async () => {
  const args = onTerrain("file: a.tif, heights: ellipsoid").with(0, "prf");
  const { stderr } = await sardop([...args, ...set("radar.pulse_s=1e-4"), "--to-hz", "50"], scratch({ "a.tif": DEM }));
  expect(stderr).toMatch(/Nadir lies off the terrain.* 0 m/);
});

it("reads an SRTM tile by its name", async () => {
  const folder = scratch({ "N47E010.hgt": hgtOf(tilted(1201)), "geoid.gtx": FLAT_GEOID });
  const args = onTerrain("file: N47E010.hgt, geoid_file: geoid.gtx");
  expect(await heights(args, folder)).toEqual([expect.closeTo(plane(47.1, 10.2) + 45, 3)]);
});

it
  .skipIf(!OGRINFO)
  .each([
    "-co TILED=YES -co COMPRESS=DEFLATE -co PREDICTOR=3",
    "-ot Int16 -co COMPRESS=LZW -co PREDICTOR=2 -co ENDIANNESS=BIG",
    "-ot Float64 -co COMPRESS=ZSTD -co BIGTIFF=YES",
    "-of COG -co BLOCKSIZE=128",
    "-ot UInt16 -co COMPRESS=PACKBITS -mo AREA_OR_POINT=Point",
    "-ot Int32 -scale 0 1 0 100 -a_scale 0.01",
  ])("reads what GDAL writes with %s", async (options) => {
  const folder = scratch({ "a.tif": DEM });
  execFileSync("gdal_translate", ["-q", ...options.split(" "), "a.tif", "b.tif"], { cwd: folder });
  const args = onTerrain("file: b.tif, heights: ellipsoid", "[{lat_deg: 47.1003, lon_deg: 10.2404}]");
  expect(await heights(args, folder)).toEqual([expect.closeTo(plane(47.1003, 10.2404), 3)]);
});

it.skipIf(!OGRINFO)("names a map projection, with a gdalwarp line that mends it", async () => {
  const folder = scratch({ "a.tif": DEM });
  execFileSync("gdalwarp", "-q -t_srs EPSG:32632 -r bilinear a.tif utm.tif".split(" "), { cwd: folder });
  const { status, stderr } = await sardop(onTerrain("file: utm.tif, heights: ellipsoid"), folder);
  expect([status, stderr]).toEqual([2, expect.stringMatching(/map projection.*UTM zone 32N/)]);
  expect(spawnSync("sh", ["-c", /gdalwarp.*/.exec(stderr)[0]], { cwd: folder }).status).toBe(0);
  const args = onTerrain("file: geographic.tif, heights: ellipsoid");
  expect(await heights(args, folder)).toEqual([expect.closeTo(plane(47.1, 10.2), 0)]);
});

it.each([
  ["no datum", DEM, "", /terrain\.heights is missing.*egm96/],
  ["EGM2008 and no geoid", geotiffOf(tilted(9), { keys: { 4096: 3855 } }), "", /geoid_file is missing.*EGM2008/],
  ["its end cut off", DEM.subarray(0, 200_000), ", heights: egm96", /a\.tif.*cut off/],
  [
    "too many posts",
    geotiffOf(tilted(9, 1e-5), { claimed: { rows: 2e5, columns: 2e5 } }),
    "",
    /200000 × 200000 posts.*limit/,
  ],
])("refuses an elevation model with %s", async (_, file, keys, message) => {
  const { status, stderr } = await sardop(onTerrain(`file: a.tif${keys}`), scratch({ "a.tif": file }));
  expect([status, stderr]).toEqual([2, expect.stringMatching(message)]);
});

it("says where the terrain and the scene lie, when they miss each other", async () => {
  const args = [
    "doppler",
    "leo-sar",
    ...set("terrain={file: a.tif, heights: egm96}", "time.count=3", "time.stop_s=10"),
  ];
  const { stderr } = await sardop(args, scratch({ "a.tif": DEM }));
  expect(stderr).toMatch(
    /The terrain covers 47° N to 47\.249° N and 10° E to 10\.249° E, and the scene lies near 8\d\.\d+° N/,
  );
});

it.each([["aperture"], ["pointing"], ["polynomials"], ["spectrum"]])("makes %s follow the terrain", async (study) => {
  const level = geotiffOf(
    gridIn({ south: -80, west: -180, step: 5, rows: 33, columns: 73 }, () => 3000),
    { keys: {} },
  );
  const [folder, run] = [scratch({ "a.tif": level }), [study, ...OVERHEAD, ...set("aim.elevation_deg=[4, 5]")]];
  const sources = ["terrain={file: a.tif, heights: ellipsoid}", "aim.height_m=3000", "aim.height_m=0"];
  const [following, high, low] = await Promise.all(
    sources.map(
      async (key) =>
        (await result([...run, ...set(key), ...(study === "pointing" ? ["--error-deg", "0.01"] : [])], folder)).rows,
    ),
  );
  const distance = (rows) =>
    Math.max(
      ...following.flatMap((row, k) =>
        Object.keys(row).map((name) =>
          name !== "height_m" && Math.abs(row[name]) > 1e-3 ? Math.abs(rows[k][name] / row[name] - 1) : 0,
        ),
      ),
    );
  expect(distance(high)).toBeLessThan(distance(low) / 100);
});

it("notes a target that lies as far below the terrain as the geoid does", async () => {
  const folder = scratch({ "a.tif": DEM });
  const said = async (height) =>
    (
      await sardop(
        onTerrain("file: a.tif, heights: ellipsoid", `[{lat_deg: 47.1, lon_deg: 10.2, height_m: ${height}}]`),
        folder,
      )
    ).stderr;
  expect([await said(1152), await said(1195)]).toEqual([expect.stringMatching(/48 m below the terrain/), ""]);
});
