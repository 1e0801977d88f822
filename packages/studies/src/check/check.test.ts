import { readFileSync } from "node:fs";
import { gunzipSync } from "node:zlib";
import { expect, it } from "vitest";
import { annotation, target, terrasarAnnotation } from "../../../../tooling/testing/annotation.js";
import { zip } from "../../../../tooling/testing/archives.js";
import { dataFiles, dataPath, hasData } from "../../../../tooling/testing/data.js";
import { open, rows } from "../../../../tooling/testing/missions.js";
import { checkTable, dopplerTable, rowsOf } from "../index.js";

const check = (options) => rows("scene.xml", [], { "scene.xml": annotation(options) }, checkTable);

it("agrees with a scene that is known in closed form", async () => {
  const [fmRate, geolocation] = await check();
  expect([fmRate.verdict, geolocation.verdict, geolocation.count]).toEqual(["ok", "ok", 6]);
  expect(geolocation.max).toBeLessThan(1e-5);
});

it("measures an FM rate and a grid that are off", async () => {
  const [right] = await check();
  const [fmRate, geolocation] = await check({ fmRateScale: 1 / 1.0005, longitudeSlip: 1e-5 });
  expect(fmRate).toMatchObject({ mean: expect.closeTo(right.mean + 500, 1), verdict: "exceeded" });
  expect(geolocation).toMatchObject({ max: expect.closeTo(1.11, 2), verdict: "exceeded" });
});

it.skipIf(!hasData).each(dataFiles("s1-annotation"))(
  "agrees with ESA's FM rate, geolocation and centroid in %s",
  async (file) => {
    const mission = await open(dataPath(file));
    const [fmRate, geolocation, centroid] = rowsOf(checkTable(mission));
    expect(centroid).toMatchObject({ quantity: "centroid", verdict: "ok" });
    expect(centroid.max).toBeLessThan(/2021040[13]/.test(file) ? 3 : 1.2);
    expect(fmRate.max).toBeLessThan(120);
    expect(geolocation.max).toBeLessThan(file.includes("20141004") ? 3.5 : 0.02);
    expect([fmRate.verdict, geolocation.verdict]).toEqual(["ok", "ok"]);
    expect(new Set([...rowsOf(dopplerTable(mission))].map((row) => row.status))).toEqual(new Set(["ok"]));
  },
);

it.each(["right", "left"])("agrees with a %s-looking TerraSAR-X scene that is known in closed form", async (look) => {
  const files = { "scene.xml": terrasarAnnotation(look) };
  const [fmRate, centroid] = await rows("scene.xml", [], files, checkTable);
  expect([fmRate.max < 0.01, centroid.quantity, centroid.max < 0.01]).toEqual([true, "centroid", true]);
  const [row] = await rows("scene.xml", ["attitude.model=measured"], files);
  expect([row.yaw_deg, row.pitch_deg, row.roll_deg]).toEqual([0, 0.1, 0].map((angle) => expect.closeTo(angle, 4)));
  expect(row.lat_deg).toBeCloseTo(look === "left" ? 4 : -4, 3);
  const { range } = target(-4);
  expect((await open("scene.xml", [], files)).product).toMatchObject({
    nearRange: expect.closeTo(range, 6),
    farRange: expect.closeTo(range, 6),
  });
});

it.skipIf(!hasData)("agrees with DLR's FM rate and centroid for TanDEM-X", async () => {
  const [fmRate, centroid] = await rows(dataPath("other-sar/tdx1-sm-20210805.xml"), [], {}, checkTable);
  expect([fmRate.max < 20, centroid.max < 10, fmRate.verdict, centroid.verdict]).toEqual([true, true, "ok", "ok"]);
});

it.skipIf(!hasData)(
  "takes a precise orbit in place of the product's own, which mends processor 2.36's metre",
  async () => {
    const orbit = `orbit.file=${dataPath("s1-orbit/s1a-poeorb-20141004-cut.EOF")}`;
    const found = await rows(dataPath("s1-annotation/s1a-iw1-slc-20141004-des.xml"), [orbit], {}, checkTable);
    expect(found.map((row) => row.verdict)).toEqual(["ok", "ok", "ok", "ok"]);
    expect(found[1].max).toBeLessThan(0.1);
  },
);

it("keeps to the state vectors where they end before the image, and still catches a false grid", async () => {
  const cut = (options) => ({
    "scene.xml": annotation(options).replace(/<orbit>\s*<time>2025-01-01T00:00:30.*<\/orbit>/s, ""),
  });
  const mission = await open("scene.xml", [], cut());
  const table = checkTable(mission);
  expect([mission.times.start, mission.times.stop]).toEqual([55, 80]);
  expect([...rowsOf(table)][1]).toMatchObject({ quantity: "geolocation", count: 3, verdict: "ok" });
  expect(table.remarks().join()).toMatch(/3 of 6 grid points lie outside the orbit's times/);
  expect((await rows("scene.xml", [], cut({ longitudeSlip: 1e-5 }), checkTable))[1].verdict).toBe("exceeded");
});

const verdicts = async (xml) =>
  (await rows("scene.xml", [], { "scene.xml": xml }, checkTable)).map((row) => row.verdict);
const changing = (pattern, change) => (xml) =>
  xml.replace(pattern, (_, tag, terms) => tag + terms.trim().split(/\s+/).map(Number).map(change).join(" "));

it.skipIf(!hasData).each(dataFiles("more-products").filter((file) => file.endsWith(".gz")))(
  "accepts %s as it is, and not once it is falsified",
  async (file) => {
    const xml = String(gunzipSync(readFileSync(dataPath(file))));
    const scaled = changing(
      /(<(?:azimuthFmRatePolynomial|c[012])\b[^>]*>|<dopplerRatePolynomial>.*?exponent="0">)([^<]+)/gs,
      (term) => 1.003 * term,
    );
    // The grid 30 m north, or where there is none the centroid 200 Hz up.
    const moved = file.includes("tsx")
      ? changing(/(<geometricDoppler>.*?exponent="0">)([^<]+)/gs, (hertz) => hertz + 200)
      : changing(/(<latitude>)([^<]+)/g, (degrees) => degrees + 30 / 111_200);
    expect(new Set(await verdicts(xml))).toEqual(new Set(["ok"]));
    expect((await verdicts(moved(scaled(xml)))).slice(0, 2)).toEqual(["exceeded", "exceeded"]);
  },
);

it.skipIf(!hasData)("meets the FM rate of all three sub-swaths over mountains, with the terrain of IW1", async () => {
  const swaths = [3, 2, 1].map((swath) => readFileSync(dataPath(`more-products/s1a-iw${swath}-slc-20210604.xml.gz`)));
  const [fmRate] = await rows("scene.zip", [], { "scene.zip": await zip({ ...swaths }) }, checkTable);
  // An independent fit leaves 61 ppm.
  expect(fmRate).toMatchObject({ count: 165, expected_max: 120, verdict: "ok" });
  expect(fmRate.max).toBeLessThan(65);
});
