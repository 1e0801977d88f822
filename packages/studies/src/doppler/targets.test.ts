import { readFileSync } from "node:fs";
import { describe, expect, it } from "vitest";
import { dataPath, hasData } from "../../../../tooling/testing/data.js";
import { column, open, rows } from "../../../../tooling/testing/missions.js";

describe("an access list from an equatorial orbit", () => {
  const files = { "sites.csv": "name,lat,lon\nNear,2,40\nFar,6,80\nSouth,-4,60\n" };
  const search = (...limits) =>
    rows(
      "leo-sar",
      [
        "orbit={model: two-body, altitude_km: 600, inclination_deg: 0}",
        "earth.model=sphere",
        "aim.targets={file: sites.csv}",
        "time={zero_doppler: true, stop_s: 3000}",
        ...limits,
      ],
      files,
    );

  it("has the north on its left, and looks along the meridian", async () => {
    const found = await search();
    expect(
      found.map((row) => [row.target, row.side, row.heading_deg, Math.cos((row.look_azimuth_deg * Math.PI) / 180)]),
    ).toEqual(
      [
        ["Near", "left", -1],
        ["Far", "left", -1],
        ["South", "right", 1],
      ].map(([name, side, cos]) => [name, side, expect.closeTo(90, 6), expect.closeTo(cos, 9)]),
    );
  });

  // The incidences are 22°, 53° and 39°.
  it.each([
    [["time.side=left"], ["Near", "Far"]],
    [["time.min_incidence_deg=30", "time.max_incidence_deg=45"], ["South"]],
    [["time.side=left", "time.min_incidence_deg=30"], ["Far"]],
  ])("keeps to %j", async (limits, names) => {
    expect(column(await search(...limits), "target")).toEqual(names);
  });
});

it("leaves a plain list of targets the columns of release 0.1.0", async () => {
  const [row] = await rows("geo-sar", ["aim.targets=[{lat_deg: 20, lon_deg: 100}]"]);
  expect(Object.keys(row).filter((name) => ["target", "side", "heading_deg"].includes(name))).toEqual([]);
});

/** Some of ESA's own ground points, away from the image's edges. */
function gridOf(name) {
  const points = readFileSync(dataPath(name), "utf8").split("<geolocationGridPoint>").slice(1);
  return [0.37, 0.52, 0.68].map((share) => {
    const text = points[Math.floor((share * points.length) / 21) * 21 + Math.round(share * 20)];
    const [line, sample, lat_deg, lon_deg, height_m] = ["line", "pixel", "latitude", "longitude", "height"].map((tag) =>
      Number(new RegExp(`<${tag}>(.*?)<`).exec(text)[1]),
    );
    return { line, sample, lat_deg, lon_deg, height_m };
  });
}
const GIVEN = "orbit.velocities=given";

describe.skipIf(!hasData)("a Sentinel-1 product", () => {
  it.each(["s1a-s3-slc-20210401-asc.xml", "s1a-iw2-slc-20220828-asc.xml", "s1a-ew1-slc-20210403-des.xml"])(
    "%s has its own ground points at their lines and samples, both ways",
    async (name) => {
      const [path, grid] = [dataPath(`s1-annotation/${name}`), gridOf(`s1-annotation/${name}`)];
      const targets = grid.map(({ lat_deg, lon_deg, height_m }, k) => ({ name: `G${k}`, lat_deg, lon_deg, height_m }));
      const found = await rows(path, [GIVEN, `aim.targets=${JSON.stringify(targets)}`, "time.zero_doppler=true"]);
      const pixels = grid.map(({ line, sample, height_m }) => ({ line, sample, height_m }));
      const placed = await rows(path, [GIVEN, `aim.pixels=${JSON.stringify(pixels)}`]);
      grid.forEach(({ line, sample, lat_deg, lon_deg }, k) => {
        const misses = found
          .filter((row) => row.target === `G${k}`)
          .map((row) => Math.hypot(row.line - line, row.sample - sample));
        expect(Math.min(...misses)).toBeLessThan(0.04);
        expect(111_000 * Math.hypot(placed[k].lat_deg - lat_deg, placed[k].lon_deg - lon_deg)).toBeLessThan(0.15);
      });
    },
  );

  const TOPS = dataPath("s1-annotation/s1a-iw2-slc-20220828-asc.xml");

  it("gives a target in two bursts two rows, with centroids of opposite signs, and keeps one outside", async () => {
    const { image } = (await open(TOPS)).product;
    const [{ lat_deg, lon_deg }] = await rows(TOPS, [
      `aim.pixels=[{line: ${image.lines / image.bursts.length + 70}, sample: 9000, height_m: 0}]`,
    ]);
    const targets = [
      { name: "both", lat_deg, lon_deg, height_m: 0 },
      { name: "beside", lat_deg, lon_deg: lon_deg + 3 },
    ];
    const found = await rows(TOPS, [`aim.targets=${JSON.stringify(targets)}`, "time.zero_doppler=true"]);
    expect(found.map((row) => [row.target, row.image, row.burst, Math.sign(row.f_tops_hz)])).toEqual([
      ["both", "inside", 1, 1],
      ["both", "inside", 2, -1],
      ["beside", "outside", null, 0],
    ]);
  });

  it("marks a burst's blank lines, and refuses a pixel beyond the image", async () => {
    expect((await rows(TOPS, ["aim.pixels=[{line: 2, sample: 9000}]"]))[0].image).toBe("blank");
    await expect(rows(TOPS, ["aim.pixels=[{line: 2, sample: 90000}]"])).rejects.toThrow(
      /sample is 90000.*run from 0 to/,
    );
  });
});
