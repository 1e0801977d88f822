import { readFileSync } from "node:fs";
import { describe, expect, it } from "vitest";
import { annotation, target } from "../../../tooling/testing/annotation.js";
import { tle } from "../../../tooling/testing/element-sets.js";
import { memoryHost, open, rows, settings } from "../../../tooling/testing/missions.js";
import { createRegistry, dopplerTable, openMission, orbitTable, rowsOf } from "./index.js";

const YAML = `orbit:
  model: two-body
  altitude_km: 514
  eccentricity: 0.0011
  inclination_deg: 97.42
radar: { wavelength_m: 0.03 }
aim:
  elevation_deg: 37.5
time: { start_s: 0, stop_s: 600, step_s: 300 }
`;
const CSV = readFileSync(new URL("../../../tooling/testing/reference/ephemeris-leo-10s.csv", import.meta.url));
const FILES = {
  "leo.yaml": YAML,
  "orbit.csv": CSV,
  "scene.xml": annotation(),
  "sat.tle": tle(),
  "level.csv": "t_s,yaw_deg,pitch_deg,roll_deg\n0,0,0,0\n600,0,0,0\n",
};
const times = async (...set) => (await rows("leo.yaml", set, FILES)).map((row) => row.t_s);

describe("every registered model", () => {
  /** What each model needs, to describe a low orbit like that of the CSV file. */
  const ELEMENTS = { altitude_km: 514, eccentricity: 0.0011, inclination_deg: 97.42, arg_perigee_deg: 90 };
  const FORCES = createRegistry()
    .plugins.filter(({ kind, includes }) => kind === "force" && !includes)
    .map(({ name }) => ({ model: name, ...(/radiation-pressure|drag/.test(name) && { area_to_mass_m2_kg: 0.02 }) }));
  const NEEDS = {
    "two-body": ELEMENTS,
    kozai: ELEMENTS,
    sgp4: { file: "sat.tle" },
    measured: { file: "level.csv" },
    "pitch-roll": { boresight_deg: 37.5 },
    numerical: { ...ELEMENTS, forces: FORCES },
    ephemeris: { file: "orbit.csv", frame: "earth-fixed" },
  };
  const blocks = (kind) =>
    createRegistry()
      // A spotlight needs a place in view, and these orbits are over different ones.
      .plugins.filter((plugin) => plugin.kind === kind && plugin.name !== "spotlight")
      .map(({ name }) => ({ model: name, ...NEEDS[name] }));
  const combinations = blocks("orbit").flatMap((orbit) =>
    blocks("earth").flatMap((earth) => blocks("attitude").map((attitude) => ({ orbit, earth, attitude }))),
  );

  it.each(combinations)("mixes: $orbit.model, $earth.model, $attitude.model", async (models) => {
    for (const aim of [{ elevation_deg: 37.5 }, { incidence_deg: 41 }, { slant_range_m: 680e3, height_m: 900 }]) {
      const common = { ...models, epoch: "2024-03-01T12:00:00Z", radar: { wavelength_m: 0.03 }, time: { at_s: 300 } };
      const [row] = await rows({ ...common, aim }, [], FILES);
      // A fly-past at orbital speed, bent by the Earth's curvature.
      expect(row.f_1r_hz_s / ((-2 * 7600 ** 2 * 6370) / 6890 / 0.03 / row.slant_range_m)).toBeCloseTo(1, 1);
      // Yaw alone leaves up to 2·v·e/λ, and the osculating eccentricity stays below 0.003.
      expect(Math.abs(row.f_dc_hz)).toBeLessThan(
        { "zero-doppler": 1e-6, "yaw-steering": (2 * 7600 * 0.003) / 0.03 }[models.attitude.model] ?? 20_000,
      );

      // The centroid of that same point, a moment before and after, must change at the FM rate.
      const { lat_deg, lon_deg, height_m } = row;
      const around = { aim: { targets: [{ lat_deg, lon_deg, height_m }] }, time: { at_s: [299.999, 300.001] } };
      const [before, after] = await rows({ ...common, ...around }, [], FILES);
      expect((after.f_dc_hz - before.f_dc_hz) / 0.002).toBeCloseTo(row.f_1r_hz_s, 3);
      expect((after.f_2r_hz_s2 - before.f_2r_hz_s2) / 0.002).toBeCloseTo(row.f_3r_hz_s3, 5);
    }
  });
});

describe("time", () => {
  it("runs over one revolution in 361 instants by default", async () => {
    const found = await times("time=null");
    expect([found.length, found[360]]).toEqual([
      361,
      expect.closeTo(2 * Math.PI * Math.sqrt(6892137 ** 3 / 3.986004418e14), 9),
    ]);
  });

  it("steps up to the stop and never past it", async () => {
    expect(await times("time.stop_s=0.3", "time.step_s=0.1")).toEqual([0, 0.1, 0.2, 0.3]);
    expect(await times("time.step_s=250")).toEqual([0, 250, 500]);
  });

  it("takes one form in place of another, and is always in order", async () => {
    expect(await times("time.count=4")).toEqual([0, 200, 400, 600]);
    expect(await times("time.at_s=[9, -1, 4]")).toEqual([-1, 4, 9]);
  });

  it("takes timestamps where there is a date", async () => {
    const [row] = await rows("scene.xml", ["time.at=2025-01-01T00:00:10Z"], FILES);
    expect(row).toMatchObject({ t_s: 70, time_utc: "2025-01-01T00:00:10.000000Z" });
  });

  it("counts a file's times from the scenario's own epoch", async () => {
    const [row] = await rows("scene.xml", ["epoch=2025-01-01"], FILES);
    expect(row).toMatchObject({ t_s: -5, time_utc: "2024-12-31T23:59:55.000000Z", lat_deg: expect.closeTo(-4, 9) });
  });
});

describe("a source", () => {
  it("that is a product supplies the radar, the swath and the acquisition", async () => {
    const found = await rows("scene.xml", [], FILES);
    expect([found.length, found[0].t_s, found.at(-1).t_s]).toEqual([1083, 55, 85]);
    expect(found[2]).toMatchObject({
      lat_deg: expect.closeTo(-4.5, 9),
      f_1r_hz_s: expect.closeTo(target(-4.5).fmRate, 4),
    });
  });

  it.each([
    ["in UTF-16 with CRLF", Buffer.from(`\uFEFF${YAML.replaceAll("\n", "\r\n")}`, "utf16le")],
    ["indented with tabs", YAML.replaceAll("  ", "\t")],
    ["with one line indented by a tab", YAML.replace("  ecc", "\tecc")],
    ["under a // comment", `// Low orbit\n${YAML}`],
    ["in capitals", YAML.toUpperCase()],
    ["with quoted numbers", YAML.replace("514", '"514"')],
  ])("gives the same rows %s", async (_, content) => {
    expect(await rows("other", [], { other: content })).toEqual(await rows("leo.yaml", [], FILES));
  });

  it("keeps the keys that a swapped-in model knows, and drops the rest", async () => {
    const set = [
      "orbit.file=orbit.csv",
      "orbit.model=ephemeris",
      "orbit.frame=earth-fixed",
      "attitude.error.yaw_deg=1",
      "attitude.model=none",
    ];
    expect((await open("leo.yaml", set, FILES)).scenario).toMatchObject({
      attitude: { model: "none", error: { yaw_deg: 1 } },
    });
    expect((await open("leo.yaml", set, FILES)).scenario.orbit).toEqual({
      model: "ephemeris",
      file: "orbit.csv",
      frame: "earth-fixed",
    });
  });

  it("has one form of a key replaced by another", async () => {
    const { scenario } = await open(
      "leo.yaml",
      ["aim.slant_range_m=7e5", "radar.frequency_hz=1e10", "orbit.semi_major_axis_km=7000"],
      FILES,
    );
    expect([scenario.aim, scenario.radar]).toEqual([{ slant_range_m: 7e5 }, { frequency_hz: 1e10, look: "right" }]);
    expect(scenario.orbit).not.toHaveProperty("altitude_km");
  });

  it("needs no radar or aim for its orbit, and gives its elements back", async () => {
    const elements = {
      semi_major_axis_km: 26600,
      eccentricity: 0.7,
      inclination_deg: 116,
      raan_deg: 250,
      arg_perigee_deg: 270,
      mean_anomaly_deg: 33,
    };
    const [row] = await rows({ orbit: { model: "two-body", ...elements } }, [], {}, orbitTable);
    for (const [name, value] of Object.entries(elements)) expect(row[name]).toBeCloseTo(value, 9);
  });
});

it("gives a stranger's plugin its validated options, and mixes it like a built-in", async () => {
  const crab = {
    ...{ kind: "attitude", name: "crab", description: "A fixed yaw." },
    options: { properties: { yaw_rad: { type: "number", maximum: 1, default: 0.5 } } },
    create: ({ yaw_rad }) => ({ attitude: () => ({ yaw: yaw_rad, pitch: 0, roll: 0 }) }),
  };
  const run = (plugin, ...set) =>
    openMission("leo-sar", {
      host: memoryHost(),
      registry: createRegistry([plugin]),
      overrides: [settings(["attitude.model=crab", ...set])],
    });
  expect([...rowsOf(dopplerTable(await run(crab)))][0].yaw_deg).toBeCloseTo(28.6479, 4);
  await expect(run(crab, "attitude.yaw_rad=2")).rejects.toThrow(/attitude.yaw_rad is 2. It must be at most 1/);
  await expect(run({ ...crab, create: () => ({}) })).rejects.toThrow(
    /plugin crab made a model with no attitude method/,
  );
  expect(() => createRegistry([{ ...crab, name: "none" }])).toThrow(/already a model named none/);
});

describe("bad input", () => {
  it.each([
    [
      "altitude_km",
      "altitude",
      /^leo.yaml:3:3 {2}orbit.altitude is not a key of the model two-body. Did you mean altitude_km\?$/,
    ],
    ["radar:", "rader:", /^leo.yaml:6:1 {2}rader is not a known key. Did you mean radar\?$/],
    ["two-body", "twobody", /^leo.yaml:2:3 {2}orbit.model is "twobody", .* Did you mean two-body\?/],
    ["0.0011", "1", /^leo.yaml:4:3 {2}orbit.eccentricity is 1. It must be at least 0 and below 1/],
    ["0.0011", "0.2", /^leo.yaml:4:3 .*perigee 864 km underground. Keep it below 0.0745/],
    ["0.0011", "0,0011", /^leo.yaml:4:3 .*Decimals take a point/],
    ["0.0011", ".nan", /^leo.yaml:4:3 {2}orbit.eccentricity is NaN/],
    ["514", "514000", /^leo.yaml:3:3 .*Is it in metres\? Try 514\.$/],
    ["514", "", /^leo.yaml:3:3 {2}orbit.altitude_km is empty/],
    ["step_s: 300", "step_s: 0", /^leo.yaml:9:34 {2}time.step_s is 0. It must be above 0/],
    ["step_s: 300", "step_s: 1e-9", /^leo.yaml:9:34 .*instants. Give a longer step/],
    ["step_s: 300", "step_s: 1, count: 2", /time.count cannot stand beside step_s/],
    ["stop_s: 600", "stop_s: -1", /^leo.yaml:9:21 .*before the start/],
    ["stop_s: 600", "stop: 2026-01-01", /time.stop is a date, but the scenario has no epoch/],
    ["step_s: 300", "zero_doppler: true", /time.zero_doppler .* Give aim.targets/],
    ["step_s: 300 }", "step", /^leo.yaml:10:1 .*cut off/],
    ["wavelength_m: 0.03", "frequency_hz: 9.65", /5.4 GHz is 5.4e9/],
    ["  inclination_deg: 97.42\n", "", /^leo.yaml:1:1 {2}orbit.inclination_deg is missing/],
    [
      "elevation_deg: 37.5",
      "targets: [{ lat_deg: 115, lon_deg: 20 }]",
      /^leo.yaml:8:15 {2}aim.targets\[0\].lat_deg is 115/,
    ],
    ["aim:", "aim:\n  incidence_deg: 3", /aim.elevation_deg cannot stand beside incidence_deg/],
    ["aim:", "earth: sphere\naim:", /Write \{ model: sphere \}/],
    ["aim:", "earth: { model: sphere, radius_km: 7000 }\naim:", /inside the Earth/],
    ["aim:", "version: 2\nnew: 1\naim:", /version is 2.*Upgrade sardop/],
    ["aim:", "order: 4\norder: 5\naim:", /^leo.yaml:8:1 .*given twice/],
  ])("%j as %j is refused with its place and fix", async (good, bad, message) => {
    await expect(rows("leo.yaml", [], { "leo.yaml": YAML.replace(good, bad) })).rejects.toThrow(message);
  });

  it.each([
    ["orbit.csv", [], /orbit.frame is missing, and orbit.csv names no frame/],
    ["orbit.csv", ["orbit.frame=earth-fixed"], /radar is missing/],
    ["orbit.csv", ["orbit.file=lost.csv"], /^--set {2}Cannot read lost.csv/],
    ["scene.xml", ["orbit.frame=inertial"], /but scene.xml says earth-fixed/],
    [
      "scene.xml",
      ["time.at_s=500"],
      /no orbit at 2025-01-01T00:07:20Z; the state vectors cover 2024-12-31T23:59:00Z to/,
    ],
    ["geo_sat", [], /a preset: geo-sar/],
    ["geo-sar", ["order=13"], /^--set {2}order is 13/],
    ["geo-sar", ["order"], /not of the form key.path=value/],
    ["geo-sar", ["constructor.prototype.x=1"], /constructor is not a known key/],
  ])("%s with %j is refused", async (source, set, message) => {
    await expect(rows(source, set, FILES)).rejects.toThrow(message);
  });
});
