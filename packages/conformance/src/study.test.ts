import { BUILT_IN_STUDIES, defineStudy, smallTable } from "@sardop/studies";
import { expect, it } from "vitest";
import { annotation } from "../../../tooling/testing/annotation.js";
import { open } from "../../../tooling/testing/missions.js";
import { verifyStudy } from "./index.js";

it.each(BUILT_IN_STUDIES)("passes the built-in study $name", async (study) => {
  const mission = await (study.needs
    ? open("a.xml", [], { "a.xml": annotation() })
    : open("leo-sar", [
        "epoch=2026-03-01T00:00:00Z",
        "order=6",
        "radar.antenna={length_m: 5, height_m: 1}",
        "radar.pulse_s=4e-5",
      ]));
  expect(await verifyStudy(study, mission)).toEqual([]);
});

it.each([
  ["compare", { with: ["earth.model=sphere"], series: true }, "aim.targets=[{ lat_deg: 20, lon_deg: 115 }]"],
  ["pointing", { series: true }],
  ["pointing", { sigma_deg: 0.01, trials: 20 }, "aim.incidence_deg=30"],
  ["pointing", { limit_hz: 10 }],
  ["aperture", { aperture_s: 100, hyperbolic: true, stop_and_go: true }, "aim.slant_range_m=3.7e7"],
  ["focus", { aperture_s: 100, series: true }],
])("passes %s with %j", async (name, options, aim = "order=4") => {
  const study = BUILT_IN_STUDIES.find((each) => each.name === name);
  expect(await verifyStudy({ ...study, views: [] }, await open("geo-sar", [aim]), options)).toEqual([]);
});

const column = (name) => ({ name, label: name, description: "" });
let calls = 0;

it.each([
  [/which is no finite number/, { rows: () => [{ x_m: Infinity }] }],
  [/No row has the column x_m, but they have xm/, { rows: () => [{ xm: 1 }] }],
  [/gives the column y_m, which its columns do not describe/, { table: () => smallTable(["y_m"], [], {}) }],
  [/not one array for each column/, { table: () => ({ columns: ["x_m"], blocks: () => [[[1], [2]]] }) }],
  [/depend on what it was asked before/, { table: () => smallTable(["x_m"], [{ x_m: calls++ }], {}) }],
  [/differ when they are computed in parts/, { threads: true, rows: ({ times }) => [{ x_m: times.count }] }],
  [/no list of panels/, { rows: () => [{ x_m: 1 }], charts: () => [{}] }],
  [/odd failed: TypeError/, { rows: ({ nothing }) => nothing.here }],
])("finds %s", async (problem, fields) => {
  const study = defineStudy({ name: "odd", description: "", columns: [column("x_m")], ...fields });
  expect(await verifyStudy(study, await open("geo-sar"))).toContainEqual(expect.stringMatching(problem));
});
