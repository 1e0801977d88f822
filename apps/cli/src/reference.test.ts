import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { expect, it } from "vitest";
import { result, scratch } from "../../../tooling/testing/cli.js";

const FOLDER = fileURLToPath(new URL("../../../tooling/testing/reference", import.meta.url));

it.each(readdirSync(FOLDER).filter((name) => name.endsWith(".json")))("gives the true rows of %s", async (name) => {
  const { command, flags = [], scenario, tolerance, rows } = JSON.parse(readFileSync(join(FOLDER, name), "utf8"));
  if (scenario.orbit.file) scenario.orbit.file = join(FOLDER, scenario.orbit.file);
  const actual = (await result([command, "case.json", ...flags], scratch({ "case.json": JSON.stringify(scenario) })))
    .rows;
  expect(actual.map((row) => row.status ?? "ok")).toEqual(rows.map((row) => row.status ?? "ok"));
  rows.forEach((row, index) => {
    for (const column of Object.keys(row).filter((key) => key in tolerance)) {
      expect(actual[index][column], column).toBeTypeOf(typeof row[column]);
      if (actual[index][column] === row[column]) continue;
      const error = Math.abs(actual[index][column] - row[column]);
      const wrapped = ["lon_deg", "yaw_deg"].includes(column) ? Math.min(error, Math.abs(360 - error)) : error;
      const limit = tolerance[column];
      const allowed = typeof limit === "string" ? (Math.abs(row[column]) * parseFloat(limit)) / 100 : limit;
      expect(wrapped, `row ${index}, ${column}`).toBeLessThanOrEqual(allowed);
    }
  });
});
