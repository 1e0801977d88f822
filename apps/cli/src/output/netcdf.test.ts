import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, beforeAll, describe, expect, it } from "vitest";
import { result, sardop, scratch } from "../../../../tooling/testing/cli.js";
import { NCDUMP, PYTHON } from "../../../../tooling/testing/interpreters.js";
import { dumped, readNetcdf } from "../../../../tooling/testing/netcdf.js";
import { Spool } from "./spool.js";

const FEW = "--orbit two-body --set time.count=3";
const TARGETS = "--orbit two-body --set aim.targets=[{lat_deg:20,lon_deg:115},{lat_deg:-5,lon_deg:100}]".replaceAll(
  ":",
  ":\t",
);
const NAMES = `export default { kind: "study", name: "names", description: "", options: { properties: {} },
  columns: [{ name: "row", label: "", description: "", text: true }, { name: "size_m", label: "", description: "" }],
  rows: () => [{ row: "Zürich 🛰", size_m: NaN }, { row: null, size_m: 5e-324 }, { row: "=1+1", size_m: -1 }] };`;

/** Each with its command, and the dimensions that it must have. */
const RUNS = {
  swath: [
    `doppler leo-sar ${FEW} --set epoch=2026-03-01T23:30:00Z --set aim.elevation_deg=[20,40,80,30]`,
    { time: 3, aim: 4 },
  ],
  chosen: [`doppler geo-sar ${FEW} --set aim.incidence_deg=[20,40] --columns f_1r_hz_s`, { time: 3, aim: 2 }],
  twice: [`doppler geo-sar ${FEW} --set aim.incidence_deg=[20,20]`, { time: 3, aim: 1, row: 2 }],
  leap: ["doppler geo-sar --set epoch=2016-12-31T23:59:58Z --set time.at_s=[0.25,4.25]", { time: 2, aim: 1 }],
  targets: [`doppler geo-sar ${TARGETS} --set time.count=3`, { time: 3, aim: 2 }],
  search: [
    `doppler geo-sar ${TARGETS} --set time.zero_doppler=true --set epoch=2026-03-01`,
    { row: expect.any(Number) },
  ],
  empty: [`doppler geo-sar ${TARGETS} --set time.zero_doppler=true --set time.stop_s=1`, { row: 0 }],
  orbit: [`orbit geo-sar ${TARGETS} --set time.count=3`, { time: 3 }],
  compare: [`compare geo-sar ${FEW} --with orbit.inclination_deg=50`, { parameter: 4 }],
  pointing: [`pointing geo-sar ${FEW}`, { axis: 4, parameter: 4 }],
  series: [`pointing geo-sar ${FEW} --series --order 2`, { axis: 4, time: 3, aim: 1, parameter: 2 }],
  aperture: [`aperture geo-sar ${FEW} --hyperbolic --resolution-m 5`, { time: 3, aim: 1, model: 4 }],
  focus: ["focus leo-sar --orbit two-body --aperture-s 0.5", { time: 1, aim: 1, model: 3 }],
  polynomials: [`polynomials leo-sar ${FEW}`, { time: 3, parameter: 4 }],
  plugin: ["names geo-sar --plugin names.mjs", { row: 3 }],
};
const argsOf = (name) => RUNS[name][0].split(" ");

describe.skipIf(!PYTHON || !NCDUMP)("a NetCDF file", () => {
  let cwd, files;
  const results = {};
  beforeAll(async () => {
    cwd = mkdtempSync(join(tmpdir(), "sardop-"));
    writeFileSync(join(cwd, "names.mjs"), NAMES);
    for (const name of Object.keys(RUNS)) {
      const { status, stderr } = await sardop([...argsOf(name), "--out", name, "--format", "nc"], cwd);
      expect(status, stderr).toBe(0);
      results[name] = await result(argsOf(name), cwd);
    }
    files = readNetcdf(Object.keys(RUNS), cwd);
  });
  afterAll(() => rmSync(cwd, { recursive: true }));

  it.each(Object.keys(RUNS))("has the JSON result's values in xarray and in ncdump: %s", (name) => {
    const { rows, scenario } = results[name];
    expect(Object.entries(files[name].sizes)).toEqual(Object.entries(RUNS[name][1]));
    expect(files[name].rows).toMatchObject(rows);
    expect(JSON.parse(files[name].attributes.scenario)).toEqual(scenario);
    if (rows.length === 0) return;
    const last = Object.keys(rows[0]).at(-1);
    expect(dumped(name, last, cwd).map((cell) => (cell === 0 ? 0 : cell))).toEqual(rows.map((row) => row[last]));
  });

  it("has coordinates along its dimensions, with CF's units, whichever columns are chosen", () => {
    const { dims, units, rows } = files.swath;
    expect(dims).toMatchObject({ t_s: ["time"], elevation_deg: ["aim"], status: ["time", "aim"] });
    expect(units).toMatchObject({ aim: "degree", lat_deg: "degrees_north", f_2r_hz_s2: "Hz s-2", t_s: "s" });
    expect(rows.slice(0, 4)).toMatchObject([{ aim: 20 }, { aim: 40 }, { status: "misses-earth", f_dc_hz: null }, {}]);
    expect(Object.keys(files.chosen.dims).sort()).toEqual(["aim", "f_1r_hz_s", "incidence_deg", "t_s", "time"]);
  });

  it("gives dates that read as UTC, across midnight and a leap second", () => {
    for (const { rows } of [files.swath, files.search]) for (const row of rows) expect(row.time).toBe(row.time_utc);
    expect(files.leap.rows.map(({ time }) => time)).toEqual([
      "2016-12-31T23:59:58.250000Z",
      "2017-01-01T00:00:01.250000Z",
    ]);
  });
});

it("writes the same NetCDF file on any number of threads, with every record in its place", async () => {
  const cwd = scratch();
  const args =
    "doppler geo-sar --orbit two-body --set time.count=50001 --set aim.elevation_deg=[3,5] --columns f_1r_hz_s";
  for (const threads of [1, 2]) await sardop([...args.split(" "), "--threads", threads, "--out", `${threads}.nc`], cwd);
  await sardop([...args.split(" "), "--out", "plain.npy"], cwd);
  const [one, two, plain] = readdirSync(cwd).map((name) => readFileSync(join(cwd, name)));
  expect(one.equals(two)).toBe(true);
  // A record holds the time, the FM rates of the two beams, and t_s.
  const records = one.subarray(-50001 * 32);
  const rates = Array.from({ length: 50001 }, (_, k) => records.subarray(32 * k + 8, 32 * k + 24));
  expect(
    Buffer.concat(rates)
      .swap64()
      .equals(plain.subarray(-100002 * 8)),
  ).toBe(true);
});

it("keeps blocks beyond the memory's share in a file that has no name", () => {
  const folder = scratch();
  const spool = new Spool(() => folder, 100);
  const blocks = [1, 50, 2, 70].map((length) => [new Float64Array(length).fill(length), Array(length).fill("é")]);
  for (const block of blocks) spool.add(block);
  expect([[...spool.blocks()], [...spool.blocks()]]).toEqual([blocks, blocks]);
  expect(readdirSync(folder)).toEqual([]);
  spool.close();
});
