import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { Ajv } from "ajv";
import { expect, it } from "vitest";
import { parse } from "yaml";
import { ROOT, sardop, scratch } from "../../../tooling/testing/cli.js";
import { createRegistry, jsonSchemaOf, PRESETS, readScenario } from "./index.js";

// Strict about keywords, as the meta-schema is, so nothing of our own may be left in it.
const accepts = new Ajv({ strictTypes: false }).compile(jsonSchemaOf(createRegistry()));
const GEO = PRESETS["geo-sar"].scenario;

it("accepts the presets and the scenario of every reference case", () => {
  const folder = join(ROOT, "tooling/testing/reference");
  const cases = readdirSync(folder).filter((name) => name.endsWith(".json"));
  const scenarios = cases.map((name) => JSON.parse(readFileSync(join(folder, name), "utf8")).scenario);
  for (const scenario of [
    ...scenarios,
    GEO,
    { ...GEO, attitude: { error: { yaw_deg: 1 } }, time: { zero_doppler: false, at_s: 1 } },
  ])
    expect(accepts(scenario), JSON.stringify(accepts.errors)).toBe(true);
});

it.each([
  { orbit: { ...GEO.orbit, model: "two-body" } },
  { orbit: { ...GEO.orbit, model: "kepler" } },
  { orbit: { ...GEO.orbit, semi_major_axis_km: 42164 } },
  { orbit: { model: "numerical", altitude_km: 500, inclination_deg: 1, forces: [{ model: "radiation-pressure" }] } },
  { earth: { radius_km: 6371 } },
  { aim: { elevation_deg: { from: 1, to: 2 } } },
  { time: { count: 3, step_s: 1 } },
  { ordre: 4 },
])("refuses %j, as sardop does", async (change) => {
  expect(accepts({ ...GEO, ...change })).toBe(false);
  await expect(readScenario({ ...GEO, ...change })).rejects.toMatchObject({ name: "InputError" });
});

it("is what init links, in a file and on stdout", async () => {
  const cwd = scratch({ "linked.json": JSON.stringify({ $schema: "sardop.schema.json", ...GEO }) });
  const [printed] = await Promise.all([sardop(["init"], cwd), sardop(["init", "--out", "new.yaml"], cwd)]);
  const link = (text) => /^# yaml-language-server: \$schema=(.+)/.exec(text)[1];
  const written = readFileSync(join(cwd, "new.yaml"), "utf8");
  for (const path of [fileURLToPath(link(printed.stdout)), join(cwd, link(written))])
    expect(JSON.parse(readFileSync(path, "utf8"))).toEqual(JSON.parse(JSON.stringify(accepts.schema)));
  expect(accepts(parse(written))).toBe(true);
  expect((await sardop(["doppler", "linked.json"], cwd)).status).toBe(0);
});
