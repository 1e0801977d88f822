import { expect, it } from "vitest";
import { annotation } from "../../../../tooling/testing/annotation.js";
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
  "agrees with ESA's FM rate and geolocation in %s",
  async (file) => {
    const mission = await open(dataPath(file));
    const [fmRate, geolocation] = rowsOf(checkTable(mission));
    expect(fmRate.max).toBeLessThan(120);
    expect(geolocation.max).toBeLessThan(file.includes("20141004") ? 3.5 : 0.02);
    expect([fmRate.verdict, geolocation.verdict]).toEqual(["ok", "ok"]);
    expect(new Set([...rowsOf(dopplerTable(mission))].map((row) => row.status))).toEqual(new Set(["ok"]));
  },
);
