import { spawn } from "node:child_process";
import { createHash } from "node:crypto";
import { once } from "node:events";
import {
  mkdirSync,
  readdirSync,
  readFileSync,
  readlinkSync,
  rmSync,
  statSync,
  symlinkSync,
  chmodSync,
  writeFileSync,
} from "node:fs";
import { join } from "node:path";
import { describe, expect, it, vi } from "vitest";
import { annotation } from "../../../tooling/testing/annotation.js";
import { ENTRY, result, sardop, scratch } from "../../../tooling/testing/cli.js";

const LONG_RUN = ["doppler", "geo-sar", "--set", "time.count=100000000"];
const MISSING = ["doppler", "geo-sar", "--set", "aim.elevation_deg=[4, 12]", "--set", "time.count=3"];

/** An attitude law that fails late in the run, under a name that a spreadsheet would take for a formula. */
const PLUGIN = `export default {
  kind: "attitude", name: "late", version: "1.2.3", description: "=1+1", options: { properties: {} },
  create: () => ({ attitude: ({ t }) => ({ yaw: t > 80000 ? NaN : 0, pitch: 0, roll: 0 }) }),
};`;

describe("output", () => {
  it("for people has units, a shortened run and each column's range", async () => {
    const { stdout, stderr } = await sardop(["doppler", "geo-sar", "--orbit", "two-body"]);
    const lines = stdout.split("\n");
    expect(lines[1]).toMatch(/Hz +Hz\/s +Hz\/s² +Hz\/s³$/);
    expect(lines.find((line) => line.startsWith("min"))).toMatch(/ 0 +-0.329\d+ +-2.92\d+e-5 +-4.96\d+e-9$/);
    expect([lines.length < 30, stdout.includes("16 of 361 rows"), stderr]).toEqual([true, true, ""]);
  });

  it("as CSV and as JSON holds the same exact numbers", async () => {
    const args = "doppler leo-sar --earth sphere --attitude none --order 6 --set time.count=5000".split(" ");
    const { rows } = await result(args);
    const [header, ...lines] = (await sardop([...args, "--format", "csv"])).stdout.trimEnd().split("\n");
    expect(header).toBe(
      "t_s,status,elevation_deg,yaw_deg,pitch_deg,roll_deg,lat_deg,lon_deg,height_m,slant_range_m,incidence_deg," +
        "f_dc_hz,f_1r_hz_s,f_2r_hz_s2,f_3r_hz_s3,f_4r_hz_s4,f_5r_hz_s5",
    );
    expect(lines).toHaveLength(5000);
    expect(lines).toEqual(rows.map((row) => Object.values(row).join()));
  });

  it("keeps the row of a beam that misses, and counts it on stderr", async () => {
    const { status, stdout, stderr } = await sardop([
      ...MISSING,
      "--format",
      "csv",
      "--columns",
      "status,elevation_deg,f_dc_hz",
    ]);
    expect([status, stdout.split("\n")[2], stderr]).toEqual([
      0,
      "misses-earth,12,",
      "3 of 6 rows have no result: 3 misses-earth.\n",
    ]);
    expect((await result(MISSING)).rows[1]).toMatchObject({ slant_range_m: null, lat_deg: null, f_3r_hz_s3: null });
    expect((await sardop(MISSING)).stdout).not.toContain("NaN");
  });

  it("is well formed when there are no rows", async () => {
    const args = [
      "doppler",
      "geo-sar",
      "--set",
      "aim.targets=[{lat_deg: 0, lon_deg: -90}]",
      "--set",
      "time.zero_doppler=true",
    ];
    expect((await result(args)).rows).toEqual([]);
    expect(await sardop([...args, "--format", "csv", "--columns", "t_s"])).toMatchObject({
      stdout: "t_s\n",
      stderr: expect.stringMatching(/1 of 1 targets never/),
    });
    expect((await sardop(args)).status).toBe(0);
  });

  it("as JSON reruns to the same rows from anywhere, and records its inputs", async () => {
    const folder = scratch({ "scene.xml": annotation() });
    const first = await result(["doppler", "scene.xml", "--set", "time.count=3"], folder);
    const elsewhere = scratch({
      "result.json": JSON.stringify(first),
      "scenario.json": JSON.stringify(first.scenario),
    });
    for (const name of ["result.json", "scenario.json"])
      expect(await result(["doppler", name], elsewhere)).toEqual(first);
    expect(first.inputs[0].sha256).toBe(createHash("sha256").update(annotation()).digest("hex"));
  });

  it("as JSON finds its files when they have moved with it, and tells when they have changed", async () => {
    const folder = scratch({ "scene.xml": annotation() });
    const first = await result(["doppler", "scene.xml", "--set", "time.count=3"], folder);
    const files = { "result.json": JSON.stringify(first) };
    writeFileSync(join(folder, "scene.xml"), annotation({ fmRateScale: 2 }));
    expect((await sardop(["doppler", "result.json"], scratch(files))).stderr).toMatch(/scene\.xml has changed since/);

    const moved = scratch({ ...files, "scene.xml": annotation() });
    expect(await result(["doppler", "result.json"], moved)).toMatchObject({
      inputs: [{ path: join(moved, "scene.xml"), sha256: first.inputs[0].sha256 }],
      rows: first.rows,
    });

    rmSync(join(folder, "scene.xml"));
    writeFileSync(join(moved, "rows.csv"), "");
    expect(await sardop(["doppler", "result.json", "--out", "rows.csv"], moved)).toMatchObject({ status: 0 });
  });

  it("ends quietly when its reader goes away", async () => {
    const child = spawn(process.execPath, [ENTRY, ...LONG_RUN, "--format", "csv"]);
    const errors = child.stderr.toArray();
    await once(child.stdout, "data");
    child.stdout.destroy();
    expect([await once(child, "exit"), await errors]).toEqual([[0, null], []]);
  });
});

describe("--out", () => {
  const contents = (folder) =>
    Object.fromEntries(readdirSync(folder).map((name) => [name, readFileSync(join(folder, name), "utf8")]));

  it("leaves the earlier file, and nothing else, when a run fails halfway", async () => {
    const files = { "rows.csv": "earlier", "late.mjs": PLUGIN };
    const folder = scratch(files);
    const run = await sardop(
      "doppler geo-sar --plugin late.mjs --attitude late --set time.count=40000 --out rows.csv".split(" "),
      folder,
    );
    expect([run.status, contents(folder)]).toEqual([2, files]);
    expect(run.stderr).toMatch(/no finite yaw/);
  });

  it.each(["SIGINT", "SIGTERM"])("does the same on %s", async (signal) => {
    const folder = scratch({ "rows.csv": "earlier" });
    const child = spawn(process.execPath, [ENTRY, ...LONG_RUN, "--out", "rows.csv"], { cwd: folder });
    await vi.waitFor(() => expect(readdirSync(folder)).toHaveLength(2), 60_000);
    child.kill(signal);
    expect([await once(child, "exit"), contents(folder)]).toEqual([[null, signal], { "rows.csv": "earlier" }]);
  });

  it("replaces a file through its link, and keeps its mode", async () => {
    const folder = scratch({ "real.json": "earlier" });
    chmodSync(join(folder, "real.json"), 0o600);
    symlinkSync("real.json", join(folder, "link.json"));
    await sardop([...MISSING, "--out", "link.json"], folder);
    expect(JSON.parse(contents(folder)["real.json"]).rows).toHaveLength(6);
    expect([readlinkSync(join(folder, "link.json")), statSync(join(folder, "real.json")).mode & 0o777]).toEqual([
      "real.json",
      0o600,
    ]);
  });

  it("never writes over an input, and init over nothing", async () => {
    const files = { "a.json": JSON.stringify({ orbit: { model: "two-body", altitude_km: 500, inclination_deg: 0 } }) };
    const folder = scratch(files);
    expect((await sardop(["orbit", "a.json", "--out", "./a.json"], folder)).stderr).toMatch(/is an input/);
    expect((await sardop(["init", "--out", "a.json"], folder)).stderr).toMatch(/exists already/);
    expect(contents(folder)).toEqual(files);
  });
});

describe("commands", () => {
  it("check exits with 0 on agreement and 1 otherwise", async () => {
    const folder = scratch({ good: annotation(), bad: annotation({ fmRateScale: 1.001 }) });
    expect(await sardop(["check", "good"], folder)).toMatchObject({
      status: 0,
      stderr: expect.stringMatching(/as closely as expected/),
    });
    expect(await sardop(["check", "bad"], folder)).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(/more than expected, in fm_rate/),
    });
  });

  it("compare lets flags shape both sides, and records both", async () => {
    const found = await result("compare leo-sar --attitude none --orbit two-body --with orbit.model=kozai".split(" "));
    expect([found.scenario, found.second.scenario]).toMatchObject(
      ["two-body", "kozai"].map((model) => ({ orbit: { model }, attitude: { model: "none" } })),
    );
    expect(found.rows[1]).toMatchObject({ parameter: "f_1r_hz_s", percent_of_peak: expect.closeTo(5.2, 1) });
  });

  it("init writes a commented scenario that gives its source's rows", async () => {
    const folder = scratch();
    await sardop(["init", "leo-sar", "--out", "mine.yaml"], folder);
    expect(readFileSync(join(folder, "mine.yaml"), "utf8")).toMatch(/altitude_km: 514 # .*Or semi_major_axis_km/);
    expect((await result(["doppler", "mine.yaml"], folder)).rows).toEqual((await result(["doppler", "leo-sar"])).rows);
  });

  it("orbit writes state vectors that a scenario in another folder reads back", async () => {
    const folder = scratch();
    mkdirSync(join(folder, "inner"));
    await sardop("orbit leo-sar --frame earth-fixed --out inner/orbit.csv".split(" "), folder);
    writeFileSync(join(folder, "inner/a.yaml"), "orbit: { model: ephemeris, file: orbit.csv, frame: earth-fixed }");
    const [read, direct] = await Promise.all(
      ["inner/a.yaml", "leo-sar"].map((source) => result(["orbit", source, "--set", "time.at_s=1234"], folder)),
    );
    for (const column of ["x_m", "z_m", "vy_m_s", "raan_deg"])
      expect(read.rows[0][column]).toBeCloseTo(direct.rows[0][column], 5);
  });

  it("orbit writes an OEM that reads back", async () => {
    const folder = scratch();
    await sardop("orbit leo-sar --set epoch=2024-03-01 --out a.oem".split(" "), folder);
    const [read, direct] = await Promise.all(
      [["a.oem"], ["leo-sar", "--set", "epoch=2024-03-01"]].map((source) => result(["orbit", ...source], folder)),
    );
    expect(read.rows[100].y_m).toBeCloseTo(direct.rows[100].y_m, 4);
    expect(read.earth_orientation).toMatchObject({ source: "built-in", dut1_s: expect.closeTo(-0.003, 3) });
  });

  it("check takes a .SAFE folder", async () => {
    const folder = scratch();
    mkdirSync(join(folder, "S1X.SAFE/annotation/calibration"), { recursive: true });
    const files = {
      "manifest.safe": "<XFDU/>",
      "annotation/a.xml": annotation(),
      "annotation/calibration/b.xml": "<noise/>",
    };
    for (const [name, content] of Object.entries(files)) writeFileSync(join(folder, "S1X.SAFE", name), content);
    expect((await result(["check", "S1X.SAFE/"], folder)).rows.map((row) => row.verdict)).toEqual(["ok", "ok"]);
  });

  it("models lists a plugin, whose text stays text in a spreadsheet", async () => {
    const folder = scratch({ "late.mjs": PLUGIN });
    expect((await sardop(["models", "--plugin", "late.mjs"], folder)).stdout).toMatch(
      / {2}sphere: [^]*radius_km[^]* {2}late: =1\+1/,
    );
    expect((await sardop(["models", "--plugin", "late.mjs", "--format", "csv"], folder)).stdout).toContain(
      `attitude,late,,,,"'=1+1"`,
    );
  });
});

it.each([
  ["doppler lost.yaml", /^lost.yaml {2}Cannot read .*no such file/],
  ["doppler /dev/null", /empty/],
  ["orbit geo-sar --out a.oem", /no epoch/],
  ["doppler cut.xml", /^cut.xml:\d+ {2}The file is cut off/],
  ["doppler geo-sar --earth flat", /^--earth {2}earth.model is "flat".*wgs84 or sphere/],
  ["doppler geo-sar --order 0", /^--order {2}order is 0/],
  ["doppler geo-sar --set orbit.altitude_km=35792000", /^--set .*Try 35792\./],
  ["doppler geo-sar --columns f_5r_hz_s5", /higher order/],
  ["doppler geo-sar --out rows.xlsx", /End it in .csv/],
  ["doppler geo-sar --out lost/rows.csv", /Cannot write lost\/rows.csv/],
  ["doppler geo-sar --plugin lost.js", /^--plugin lost.js {2}It cannot be loaded/],
  ["check geo-sar", /no product/],
])("refuses `%s` with one line and exit status 2", async (line, message) => {
  const { status, stdout, stderr } = await sardop(line.split(" "), scratch({ "cut.xml": annotation().slice(0, 3000) }));
  expect([status, stdout, stderr.trimEnd().split("\n")]).toEqual([2, "", [expect.stringMatching(message)]]);
});

it("exits with 2 on an unknown flag, and with 0 on --help", async () => {
  expect(await sardop(["doppler", "geo-sar", "--ordr", "3"])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("--order"),
  });
  expect(await sardop(["--help"])).toMatchObject({
    status: 0,
    stdout: expect.stringContaining("sardop doppler geo-sar"),
  });
});
