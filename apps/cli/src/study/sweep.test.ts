import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { result, sardop, scratch, spawned } from "../../../../tooling/testing/cli.js";
import { PYTHON } from "../../../../tooling/testing/interpreters.js";

const words = (line) => line.split(" ");
const rowsOf = async (line, cwd) => (await result(words(line), cwd)).rows;

it("gives the single runs' rows, each with its own default times, and the last key fastest", async () => {
  const expected = [];
  for (const altitude of [500, 900]) {
    for (const resolution of [1, 3]) {
      const own = await rowsOf(
        `aperture leo-sar --set time.count=3 --set orbit.altitude_km=${altitude} --resolution-m ${resolution}`,
      );
      expected.push(
        ...own.map((row) => ({ "orbit.altitude_km": altitude, resolution_m: resolution, ...row, reason: null })),
      );
    }
  }
  const line = "sweep aperture leo-sar --set time.count=3 --over orbit.altitude_km=[500,900] --over resolution_m=1,3";
  const folder = scratch();
  await spawned(words(`${line} --threads 2 --out a.json`), folder);
  expect(JSON.parse(readFileSync(join(folder, "a.json"), "utf8")).rows).toEqual(expected);
  expect(await rowsOf("sweep aperture a.json", folder)).toEqual(expected);
});

it("has the columns of every combination, and renames one that a key displaces", async () => {
  const rows = await rowsOf("sweep doppler geo-sar --set time.at_s=9 --over order=3,1,5");
  expect(rows.map((row) => [row.f_1r_hz_s, row.f_4r_hz_s4].map((cell) => cell !== null))).toEqual([
    [true, false],
    [false, false],
    [true, true],
  ]);
  const ranges = await rowsOf("sweep aperture geo-sar --set time.at_s=9 --over order=2,3");
  expect(ranges.map((row) => [row.order, row["aperture.order"]])).toEqual([
    [2, 2],
    [3, 2],
    [3, 3],
  ]);
});

it("sweeps a key without which the scenario is not whole", async () => {
  const source = "doppler geo-sar --set time.at_s=9000 --set attitude.model=pitch-roll";
  const rows = await rowsOf(`sweep ${source} --over attitude.boresight_deg=3,5`);
  expect(rows.at(-1)).toMatchObject((await rowsOf(`${source} --set attitude.boresight_deg=5`)).at(-1));
});

it("makes a second configuration of each combination", async () => {
  const rest = "leo-sar --set time.count=5 --with earth.model=sphere";
  const rows = await rowsOf(`sweep compare ${rest} --over orbit.inclination_deg=20,60`);
  expect(rows.slice(rows.length / 2)).toMatchObject(await rowsOf(`compare ${rest} --set orbit.inclination_deg=60`));
});

it("keeps a row for a combination that fails, and reduces the others", async () => {
  const line = "sweep doppler geo-sar --set time.count=7 --over orbit.eccentricity=2,0.1 --reduce";
  const values = (await rowsOf("doppler geo-sar --set time.count=7 --set orbit.eccentricity=0.1")).map(
    (row) => row.f_1r_hz_s,
  );
  const expected = { min: Math.min(...values), max: Math.max(...values), mean: values.reduce((a, b) => a + b) / 7 };
  for (const [how, value] of Object.entries({ ...expected, peak: Math.max(...values.map(Math.abs)) })) {
    expect(await rowsOf(`${line} ${how}`)).toMatchObject([
      { status: "failed", f_1r_hz_s: null, reason: expect.stringMatching(/orbit\.eccentricity is 2/) },
      { status: "ok", f_1r_hz_s: expect.closeTo(value, 14), row_count: 7, reason: null },
    ]);
  }
});

it("says what a reduced figure hides", async () => {
  const missing = await rowsOf(
    "sweep doppler geo-sar --set aim.elevation_deg=[4,20] --set time.at_s=0 --over order=1 --reduce max",
  );
  expect(missing).toMatchObject([{ status: "ok misses-earth", incomplete: expect.stringContaining("f_dc_hz") }]);
  const line = "sweep depth leo-sar --over aperture_s=1,2 --reduce min";
  expect((await sardop(words(line))).stderr).toMatch(/Add --by axis/);
  expect((await rowsOf(`${line} --by axis`)).map((row) => row.axis)).toEqual(
    Array(2).fill(["range", "azimuth", "height"]).flat(),
  );
});

it("runs a plugin's study over a range", async () => {
  const plugin = `export default { kind: "study", name: "twice", description: "doubles", options: { properties: { x: { type: "number" } }, required: ["x"] },
    columns: [{ name: "y", label: "y", description: "" }], rows: (_, { x }) => [{ y: 2 * x }] };`;
  const args = [...words("sweep twice geo-sar --plugin p.mjs --over"), "x={from: 0.1, to: 0.5, count: 5}"];
  const { rows } = await result(args, scratch({ "p.mjs": plugin }));
  expect(rows.map(({ x, y }) => [x, y])).toEqual([0.1, 0.2, 0.3, 0.4, 0.5].map((x) => [x, 2 * x]));
});

it.skipIf(!PYTHON)("gives NetCDF a dimension for each key", async () => {
  const [folder, line] = [
    scratch(),
    "sweep doppler leo-sar --set time.count=4 --over orbit.eccentricity=2,0,0.01 --over earth.model=sphere,wgs84",
  ];
  await sardop(words(`${line} --out a.nc`), folder);
  const script = `import xarray; f = xarray.open_dataset("a.nc", engine="scipy").f_1r_hz_s
print(f.dims[:3], f.shape[:3], float(f.sel({"orbit.eccentricity": 0.01, "earth.model": "sphere"}).squeeze()[3]))`;
  const printed = execFileSync(PYTHON, ["-c", script], { cwd: folder, encoding: "utf8" });
  expect(printed).toBe(
    `('orbit.eccentricity', 'earth.model', 'time') (3, 2, 4) ${(await rowsOf(line)).at(-5).f_1r_hz_s}\n`,
  );
});

it.each([
  ["--over orbit.inclination_deg=20,40,60", /mark-line/],
  ["--over orbit.inclination_deg=20,40 --over order=2,3", /mark-rect/],
])("draws %s", async (over, mark) => {
  const folder = scratch();
  await sardop(
    words(`sweep doppler geo-sar --set time.count=5 ${over} --reduce min --columns f_1r_hz_s --plot a.svg`),
    folder,
  );
  const picture = readFileSync(join(folder, "a.svg"), "utf8");
  for (const part of [mark, /Inclination \(°\)/, /Least FM rate/]) expect(picture).toMatch(part);
});

it.each([
  ["--over orbit.inclinaton_deg=1,2", /inclinaton_deg.*inclination_deg/],
  ["--over order=2,2", /value 2 twice/],
  ["--over order=2 --over order=3", /given twice/],
  ["--over radar.wavelength_m=0.1,0.2 --over radar.frequency_hz=5e9", /takes the place of radar.wavelength_m/],
  ["--over aim.incidence_deg=30 --over aim.elevation_deg=4,5", /takes the place of aim.incidence_deg/],
  [
    "--set aim.targets.0.lat_deg=1 --set aim.targets.0.lon_deg=2 --over aim.height_m=5,9",
    /height_m has no effect on targets/,
  ],
  ["--over order={from:1}", /neither a list nor a range/],
  ["--over order=2 --by status", /without --reduce/],
  ["--over order=2 --columns nothing", /no column "nothing"/],
  ["--order 3", /--over.*missing/],
])("refuses %s", async (flags, message) => {
  expect(await sardop(words(`sweep doppler geo-sar ${flags}`))).toMatchObject({
    status: 2,
    stdout: "",
    stderr: expect.stringMatching(message),
  });
});
