// Every study follows the two-way path, or refuses it by name.
import { SPEED_OF_LIGHT } from "@sardop/core";
import { allRows } from "@sardop/table";
import { describe, expect, it } from "vitest";
import { annotation } from "../../../../tooling/testing/annotation.js";
import { tle } from "../../../../tooling/testing/element-sets.js";
import { column, open, rows, rowsBy, settings, where } from "../../../../tooling/testing/missions.js";
import { circleAt, csv, eof, sp3, stampAt } from "../../../../tooling/testing/orbit-files.js";
import {
  apertureTable,
  checkTable,
  dopplerTable,
  focusTable,
  orbitTable,
  pointingTable,
  polynomialsTable,
} from "../index.js";

const [aperture, pointing, polynomials, doppler] = [apertureTable, pointingTable, polynomialsTable, dopplerTable].map(
  rowsBy,
);
const near = (found, truth, share) =>
  expect(Math.abs(found / truth - 1), `${found} against ${truth}`).toBeLessThan(share);
const SITE = "receiver={site: {lat_deg: 31.4, lon_deg: 90, height_m: 2000}}";

describe("doppler", () => {
  it("gives each path column only with its key, or when asked", async () => {
    const added = async (...set) => Object.keys((await rows("geo-sar", ["time.at_s=0", ...set]))[0]).slice(15);
    expect(await added()).toEqual([]);
    expect(await added("radar.timing=bounce")).toEqual(["path_m"]);
    expect(await added(SITE)).toEqual(["path_m", "receiver_range_m", "bistatic_angle_deg"]);
    expect(await added("effects=[{model: troposphere}]")).toEqual(["path_m", "group_path_m"]);
    const [plain] = await doppler("geo-sar", ["time.at_s=0"], { columns: ["slant_range_m", "path_m"] });
    expect(plain.path_m).toBe(2 * plain.slant_range_m);
  });

  it("delays the echo by as much as the ionosphere advances the phase", async () => {
    const [row] = await rows("geo-sar", [
      "time.at_s=0",
      "aim={incidence_deg: 0}",
      "effects=[{model: ionosphere, tecu: 10}]",
    ]);
    // 10 TECU are 1.624 m at GPS's L1, and delay goes with the square of the wavelength.
    const expected = 2 * 1.624 * (0.24 / 0.190294) ** 2;
    near(row.group_path_m - 2 * row.slant_range_m, expected, 1e-3);
    near(row.path_m - 2 * row.slant_range_m, -expected, 1e-3);
  });

  it("bounds the errors of a receiver's file as it does a transmitter's", async () => {
    const files = { "a.csv": csv(0, 600).replace(/(\.\d\d)\d+/g, "$1") };
    const [file, far] = [
      "{model: ephemeris, file: a.csv, frame: earth-fixed}",
      "{model: two-body, altitude_km: 36000, inclination_deg: 5, mean_anomaly_deg: 115}",
    ];
    const bounds = async (from, to) => {
      const set = [
        `orbit=${from}`,
        `receiver=${to && `{orbit: ${to}}`}`,
        "time.at_s=300",
        "aim={targets: [{lat_deg: 3, lon_deg: 15}]}",
      ];
      return (await doppler("geo-sar", set, { errors: true }, files))[0];
    };
    const [alone, ...others] = [
      await bounds(file, null),
      await bounds(file, far),
      await bounds(far, file),
      await bounds(file, file),
    ];
    for (const name of ["error_f_dc_hz", "error_f_1r_hz_s"])
      [0.5, 0.5, 1].forEach((share, k) => near(others[k][name], share * alone[name], 1e-9));
    expect(others[1].error_slant_range_m).toBe(0);
  });
});

describe("a receiver's orbit", () => {
  const TARGET = "aim={targets: [{lat_deg: 0, lon_deg: 10}]}";
  // Without its checksums.
  const HIGH = tle("91234", "24360.25000000").replace("15.19000000", " 1.00270000").replace(/.$/gm, "");

  it.each([
    ["EOF", eof],
    ["SP3", sp3],
  ])("from an %s file of another epoch is on a TLE's clock", async (_, write) => {
    const files = { "a.tle": HIGH, b: write(0, 600) };
    const mission = await open(
      "a.tle",
      ["radar.wavelength_m=0.24", "radar.timing=transmit", "receiver.orbit={model: ephemeris, file: b}"],
      files,
    );
    expect(mission.scenario.epoch).toBe("2024-12-25T06:00:00Z");
    const first = (Date.parse(stampAt(0)) - Date.parse(mission.scenario.epoch)) / 1000;
    // The default times are the file's, less the last pulse's flight.
    expect([mission.times.start - first, mission.times.stop - first]).toEqual([
      expect.closeTo(0, 6),
      expect.closeTo(599.7, 1),
    ]);
    mission.receiver.orbit
      .motion(first + 205, 0)[0]
      .forEach((x, axis) => expect(x).toBeCloseTo(circleAt(205)[axis], 2));
    expect(
      allRows(dopplerTable({ ...mission, scenario: { ...mission.scenario, aim: { incidence_deg: 30 } } })),
    ).toHaveLength(361);
  });

  it("has a frame of its own", async () => {
    const elements = "{model: two-body, altitude_km: 700, inclination_deg: 50, frame: TEME}";
    const dated = ["epoch=2024-03-01", "time.at_s=100"];
    const [own] = await rowsBy(orbitTable)("geo-sar", [...dated, `orbit=${elements}`], { frame: "earth-fixed" });
    const { receiver } = await open("geo-sar", [...dated, `receiver.orbit=${elements}`]);
    expect(receiver.orbit.frame).toBe("earth-fixed");
    expect(receiver.orbit.motion(100, 0)[0]).toEqual([own.x_m, own.y_m, own.z_m].map((x) => expect.closeTo(x, 5)));
  });

  it("is blamed by its own keys, and never passes for the product", async () => {
    const files = { "a.csv": csv(0, 600), early: eof(0, 600), late: eof(900, 1500), "a.xml": annotation() };
    const receiving = (file, ...set) =>
      open("geo-sar", [TARGET, `receiver.orbit={model: ephemeris, file: ${file}}`, ...set], files);
    await expect(receiving("a.csv")).rejects.toThrow(/receiver\.orbit\.frame is missing/);
    await expect(receiving("late", "orbit={model: ephemeris, file: early}")).rejects.toThrow(
      /receiver\.orbit shares no time/,
    );
    expect(await receiving("a.xml")).toMatchObject({ product: undefined, name: undefined });
  });
});

describe("aperture", () => {
  const AT = ["orbit.model=two-body", "time.at_s=0"];

  it("takes twice as long for a resolution when the receiver stands still", async () => {
    const [[alone], [sited]] = [
      await aperture("geo-sar", AT, { resolutionM: 10 }),
      await aperture("geo-sar", [...AT, SITE], { resolutionM: 20 }),
    ];
    near(sited.integration_time_s, alone.integration_time_s, 1e-7);
    near(sited.phase_error_rad, alone.phase_error_rad / 2, 1e-5);
  });

  it("ends where the receiver sets", async () => {
    const found = await aperture("geo-leo", ["time.at_s=0"], { apertureS: 1000 });
    expect(column(found, "aperture_flag")).toEqual(["horizon", "horizon", "horizon"]);
  });

  it("gives order 2 the error that the next two terms of the bistatic path predict", async () => {
    const set = ["time.at_s=40", "effects=[{model: ionosphere, tecu: 40}]"];
    const [[{ f_2r_hz_s2, f_3r_hz_s3 }], [second]] = [
      await rows("geo-leo", set),
      await aperture("geo-leo", set, { apertureS: 2 }),
    ];
    near(second.phase_error_rad, 2 * Math.PI * (Math.abs(f_2r_hz_s2) / 6 + Math.abs(f_3r_hz_s3) / 24), 1e-3);
  });
});

describe("focus", () => {
  const focused = async (set, ...believed) => {
    const mission = await open("geo-sar", ["orbit.model=two-body", "time.at_s=0", "order=4", ...set]);
    const assumed = believed.length > 0 ? await mission.vary(settings(believed)) : undefined;
    return where(allRows(focusTable(mission, { apertureS: 200, assumed })), { order: 4 })[0];
  };

  it("shifts a target by the one-way light time if the processor assumes stop-and-go", async () => {
    const [{ slant_range_m }] = await rows("geo-sar", ["time.at_s=0"]);
    expect((await focused(["radar.timing=receive"])).peak_shift_s).toBeCloseTo(0, 4);
    near(
      (await focused(["radar.timing=receive"], "radar.timing=stop-and-go")).peak_shift_s,
      slant_range_m / SPEED_OF_LIGHT,
      1e-3,
    );
  });

  it("shifts it by the centroid over the FM rate if the processor ignores a changing ionosphere", async () => {
    const set = ["effects=[{model: ionosphere, tecu: 40, rate_tecu_s: 0.002}]"];
    const [{ f_dc_hz, f_1r_hz_s }] = await rows("geo-sar", ["orbit.model=two-body", "time.at_s=0", ...set]);
    near((await focused(set, "effects=[]")).peak_shift_s, -f_dc_hz / f_1r_hz_s, 2e-3);
  });
});

it("shifts the parameters in pointing as a mispointed bistatic radar's", async () => {
  const AT = "time.at_s=40";
  const [[commanded], [rolled]] = [
    await rows("geo-leo", [AT]),
    await rows("geo-leo", [AT, "attitude.error.roll_deg=0.01"]),
  ];
  const drawn = await pointing("geo-leo", [AT], { sigmaDeg: [0, 0, 1e-9], biasDeg: [0, 0, 0.01], trials: 10 });
  const series = await pointing("geo-leo", [AT], { errorDeg: [0, 0, 0.01], series: true });
  for (const parameter of ["f_dc_hz", "f_1r_hz_s"]) {
    const shift = rolled[parameter] - commanded[parameter];
    near(where(drawn, { axis: "roll", parameter })[0].mean, shift, 1e-5);
    near(where(series, { axis: "roll", parameter })[0].shift, shift, 1e-8);
  }
});

describe("polynomials", () => {
  it.each([36, 22])("are in the echo's delay, with the receiver's orbit inclined by %i°", async (inclination) => {
    const set = [
      "time.at_s=30",
      `receiver.orbit.inclination_deg=${inclination}`,
      "effects=[{model: ionosphere, tecu: 100}]",
    ];
    const [fit] = await polynomials("geo-leo", [...set, "aim.elevation_deg=[4.7, 4.9]"], { degree: 6 });
    const truth = await rows("geo-leo", [...set, "aim.elevation_deg=[4.7, 4.77, 4.9]"]);
    const delays = truth.map(({ group_path_m }) => group_path_m / SPEED_OF_LIGHT);
    expect([fit.near_range_time_s, fit.far_range_time_s]).toEqual(
      [Math.min(...delays), Math.max(...delays)].map((each) => expect.closeTo(each, 12)),
    );
    const value = [0, 1, 2, 3, 4, 5, 6].reduce(
      (sum, k) => sum + fit[`c${k}`] * (delays[1] - fit.near_range_time_s) ** k,
      0,
    );
    expect(value).toBeCloseTo(truth[1].f_dc_hz, 4);
    expect(fit.max_residual).toBeLessThan(1e-4);
  });

  it("do not exist where two places share a delay", async () => {
    const [{ status }] = await polynomials("geo-leo", ["time.at_s=0", "receiver.orbit.inclination_deg=27.5"], {});
    expect(status).toBe("range-folds");
  });
});

it.each([
  ["radar.timing=bounce", "radar.timing"],
  [SITE, "receiver"],
  ["effects=[{model: troposphere}]", "effects"],
])("refuses %s in check", async (set, key) => {
  const mission = await open("a.xml", [set], { "a.xml": annotation() });
  expect(() => checkTable(mission)).toThrow(`${key} cannot be used with check`);
});

it("leaves the leg to a site in vacuum on request", async () => {
  const excess = async (...set) => {
    const common = ["time.at_s=0", "radar.timing=stop-and-go", ...set];
    const [[bare], [delayed]] = await Promise.all(
      [[], ["effects=[{model: troposphere}]"]].map((air) => rows("geo-sar", [...common, ...air])),
    );
    return delayed.path_m - bare.path_m;
  };
  expect(await excess("receiver.site={lat_deg: 31.4, lon_deg: 90, delayed: false}")).toBeCloseTo(
    (await excess()) / 2,
    6,
  );
});
