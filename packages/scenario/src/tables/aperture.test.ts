import { describe, expect, it } from "vitest";
import { dataPath, hasData } from "../../../../tooling/testing/data.js";
import { column, open, peak, rows, settings, where } from "../../../../tooling/testing/missions.js";
import { apertureTable, focusTable, orbitOem, polynomialsTable, rowsOf } from "../index.js";

const TWO_BODY = "orbit.model=two-body";
const ROLLED = ["time.at_s=15000", "attitude.error.roll_deg=-4"];
const run =
  (table) =>
  (source, set, options, files = {}) =>
    rows(source, set, files, (mission) => table(mission, options));
const [aperture, focus, polynomials] = [apertureTable, focusTable, polynomialsTable].map(run);

describe("aperture", () => {
  it("gives the 50-digit study's shortest Geo-SAR apertures", async () => {
    const all = await aperture("geo-sar", [TWO_BODY, "order=6"]);
    [59, 279, 879, 1664, 2931].forEach((truth, k) => {
      expect(Math.min(...column(where(all, { order: k + 2 }), "longest_aperture_s")) / truth).toBeCloseTo(1, 2);
    });
  });

  it.each(["geo-sar", "leo-sar"])("gives %s the numerical model's apertures within 3 %%", async (preset) => {
    const [kozai, truth] = await Promise.all(
      ["kozai", "numerical"].map((model) => aperture(preset, [`orbit.model=${model}`, "order=6", "time.count=37"])),
    );
    expect(peak(kozai.map((row, index) => row.longest_aperture_s / truth[index].longest_aperture_s - 1))).toBeLessThan(
      0.03,
    );
  });

  it("reaches the threshold at the longest aperture, and names an order above the scenario's", async () => {
    const set = [TWO_BODY, "time.at_s=21545"];
    const { longest_aperture_s } = (await aperture("geo-sar", set, { thresholdRad: 0.5 })).at(-1);
    expect((await aperture("geo-sar", set, { apertureS: longest_aperture_s })).at(-1).phase_error_rad).toBeCloseTo(
      0.5,
      5,
    );
    expect(column(await aperture("geo-sar", set, { apertureS: 1380 }), "order_needed")).toEqual([5, 5, 5]);
  });

  it("has a hyperbolic model only where the FM rate is negative", async () => {
    const found = where(await aperture("geo-sar", ["time.at_s=[0, 21545]"], { hyperbolic: true }), {
      model: "hyperbolic",
      order: null,
    });
    expect(found).toMatchObject([{ flag: "no-such-model", longest_aperture_s: null }, { flag: null }]);
  });

  it("finds that stop-and-go delays the range history by the one-way light time", async () => {
    const set = [TWO_BODY, "time.at_s=43091"];
    const [{ slant_range_m, f_1r_hz_s }] = await rows("geo-sar", set);
    const [sent, midFlight] = (await aperture("geo-sar", set, { apertureS: 200, stopAndGo: true })).slice(-2);
    expect(
      sent.phase_error_rad / (2 * Math.PI * Math.abs(f_1r_hz_s) * 100 * (slant_range_m / 299_792_458)),
    ).toBeCloseTo(1, 3);
    expect(midFlight.phase_error_rad).toBeLessThan(1e-3);
  });

  it("gives only a bound where an ephemeris ends", async () => {
    const files = {
      x: [...orbitOem(await open("geo-sar", ["epoch=2024-03-01", "time={stop_s: 3000, step_s: 60}"]))].join(""),
    };
    const set = ["radar.wavelength_m=0.24", "aim.elevation_deg=4.8", "time.at_s=[0, 300, 1500]"];
    const found = await aperture("x", set, { apertureS: 1000, stopAndGo: true }, files);
    expect(where(found, { order: 4 })).toMatchObject([
      { longest_aperture_s: null, at_least_s: 0, flag: "orbit-ends", aperture_flag: "orbit-ends" },
      { longest_aperture_s: null, at_least_s: expect.closeTo(600, 3), phase_error_rad: null, order_needed: null },
      { flag: null, aperture_flag: null, order_needed: 4 },
    ]);
  });

  it("marks a resolution that cannot be reached, and a beam with no target", async () => {
    const unreached = (source, set, resolutionM) =>
      aperture(source, [TWO_BODY, "time.at_s=0", "order=2", ...set], { resolutionM });
    expect(await unreached("geo-sar", ["orbit.inclination_deg=0.1"], 1)).toMatchObject([
      { integration_time_s: null, aperture_flag: "day-long" },
    ]);
    expect(await unreached("leo-sar", [], 0.005)).toMatchObject([
      { integration_time_s: null, aperture_flag: "horizon" },
    ]);
    expect(await unreached("geo-sar", ["aim.elevation_deg=20"], 5)).toMatchObject([
      { status: "misses-earth", longest_aperture_s: null },
    ]);
  });
});

describe("focus", () => {
  const AT_THE_EQUATOR = [TWO_BODY, "time.at_s=21545"];

  it("loses 2.24 dB at order 4 over 23 minutes, and nothing at order 5", async () => {
    const [fourth, fifth] = (await focus("geo-sar", [...AT_THE_EQUATOR, "order=5"], { apertureS: 1380 })).slice(-2);
    expect(fourth).toMatchObject({ peak_loss_db: expect.closeTo(2.24, 2), pslr_db: expect.closeTo(-4.7, 1) });
    expect(fifth).toMatchObject({ peak_loss_db: expect.closeTo(0.01, 2), pslr_db: expect.closeTo(-13.2, 1) });
  });

  it.each([
    ["geo-sar", AT_THE_EQUATOR, 500],
    ["geo-sar", [TWO_BODY, "time.at_s=7600"], 300],
    ["leo-sar", ["attitude.model=none", "time.at_s=1400"], 3],
  ])("reports the same for %s with %j at twice the sampling rate", async (preset, set, apertureS) => {
    const [once, twice] = await Promise.all([1, 2].map((oversample) => focus(preset, set, { apertureS, oversample })));
    once.forEach((row, index) => {
      for (const name of ["peak_loss_db", "pslr_db", "islr_db"])
        expect(Math.abs(row[name] - twice[index][name]), name).toBeLessThan(0.01);
      for (const name of ["resolution_m", "peak_shift_m"])
        expect(Math.abs(row[name] - twice[index][name]) / row.resolution_m, name).toBeLessThan(2e-3);
    });
  });

  it("finds the first nulls with thousands of samples in a cell", async () => {
    // From a direct correlation in NumPy.
    expect(await focus("leo-sar", ["order=2", "time.at_s=2847"], { apertureS: 0.05, oversample: 16 })).toMatchObject([
      { pslr_db: expect.closeTo(-14.52, 1), islr_db: expect.closeTo(-10.87, 1) },
    ]);
  });

  it("makes the reference on the target's side where a roll takes the beam across nadir", async () => {
    const truth = await open("geo-sar", [...ROLLED, "aim.elevation_deg=1"]);
    const found = [...rowsOf(focusTable(truth, { resolutionM: 20, assumed: await truth.vary([]) }))].at(-1);
    expect(found).toMatchObject({ peak_loss_db: expect.closeTo(0, 3), resolution_m: expect.closeTo(20, 1) });
  });

  it("measures the resolution asked for around the orbit, and flags the FM rate's zeros", async () => {
    const found = where(await focus("geo-sar", ["time.at_s=[0, 8900, 15000, 30000, 43000]"], { resolutionM: 8 }), {
      order: 4,
    });
    expect(found[1]).toMatchObject({ flag: "fm-rate-near-zero", resolution_m: null, peak_loss_db: null });
    expect(column(found, "resolution_m")).toEqual(Array(4).fill(expect.closeTo(8, 1)));
    const [first, second] = await rows("geo-sar", ["time.at_s=[8700, 9100]"]);
    expect(first.f_1r_hz_s * second.f_1r_hz_s).toBeLessThan(0);
  });

  it("moves the peak by the centroid that a wrong attitude puts into the reference", async () => {
    const truth = await open("leo-sar", ["time.at_s=0"]);
    const assumed = await truth.vary(settings(["attitude.error.pitch_deg=0.01"]));
    const { peak_shift_s } = [...rowsOf(focusTable(truth, { apertureS: 0.6, assumed }))].at(-1);
    const [{ f_dc_hz, f_1r_hz_s }] = await rows("leo-sar", ["time.at_s=0", "attitude.error.pitch_deg=0.01"]);
    expect(peak_shift_s / (f_dc_hz / f_1r_hz_s)).toBeCloseTo(1, 3);
  });

  it("is defocused by a reference that ignores J2–J4", async () => {
    const truth = await open("geo-sar", ["time.at_s=0"]);
    const loss = async (assumed) =>
      [...rowsOf(focusTable(truth, { apertureS: 400, assumed: await truth.vary(settings([assumed])) }))].at(-1)
        .peak_loss_db;
    expect(await loss(TWO_BODY)).toBeGreaterThan(6);
    expect(await loss("orbit.model=numerical")).toBeLessThan(0.01);
  });

  it.each([
    [["time.at_s=21545"], { apertureS: 9000 }, /needs [\d.]+ million samples/],
    [[], { apertureS: 1380 }, /takes \d+ million samples in 361 apertures/],
    [[], {}, /needs an aperture/],
    [[], { apertureS: -1 }, /--aperture-s +-1 is out of range/],
    [[], { apertureS: 1, resolutionM: 1 }, /one of them/],
    [["order=1"], { apertureS: 1 }, /starts at order 2/],
  ])("refuses %j with %j before it starts", async (set, options, message) => {
    const mission = await open("geo-sar", set);
    expect(() => focusTable(mission, options)).toThrow(message);
  });
});

describe("polynomials", () => {
  const valueAt = (row, range) =>
    [0, 1, 2, 3].reduce(
      (sum, k) => sum + (row[`c${k}`] ?? 0) * ((2 * range) / 299_792_458 - row.near_range_time_s) ** k,
      0,
    );

  it.each([1, 3])(
    "of degree %i meet the parameters across the swath within their residual, and no better",
    async (degree) => {
      const set = ["attitude.model=none", "time.at_s=700", "aim.incidence_deg={from: 30, to: 36, count: 41}"];
      const direct = await rows("leo-sar", set);
      for (const row of await polynomials("leo-sar", set, { degree })) {
        expect(
          peak(direct.map((each) => valueAt(row, each.slant_range_m) - each[row.parameter])) / row.max_residual,
        ).toBeCloseTo(1, 2);
      }
    },
  );

  it.each(["[1, 2]", "1"])("follow a beam at %s° that a roll takes across nadir", async (aim) => {
    const set = [...ROLLED, `aim.elevation_deg=${aim}`];
    const [, fmRate] = await polynomials("geo-sar", set, { degree: 3 });
    for (const { slant_range_m, f_1r_hz_s } of await rows("geo-sar", set))
      expect(valueAt(fmRate, slant_range_m)).toBeCloseTo(f_1r_hz_s, 4);
  });

  it("mark a swath that has both sides of nadir", async () => {
    expect(await polynomials("geo-sar", [...ROLLED, "order=1", "aim.elevation_deg=[1, 6]"])).toMatchObject([
      { status: "across-nadir", c0: null },
    ]);
  });

  it("widen a single beam, say so, and keep the place of a swath that is off the Earth", async () => {
    const mission = await open("geo-sar", ["time.at_s=0", "order=2"]);
    const [centroid, fmRate] = rowsOf(polynomialsTable(mission));
    expect([centroid.c0, centroid.c1, centroid.c2]).toEqual([0, 0, 0]);
    expect(valueAt(fmRate, (await rows("geo-sar", ["time.at_s=0"]))[0].slant_range_m)).toBeCloseTo(0.12966, 5);
    expect(mission.notes).toEqual([expect.stringMatching(/one beam/)]);
    expect(await polynomials("geo-sar", ["time.at_s=0", "order=1", "aim.elevation_deg=[5, 12]"])).toMatchObject([
      { status: "misses-earth", c0: null },
    ]);
  });

  it.skipIf(!hasData)("meet ESA's FM rate polynomial", async () => {
    const file = dataPath("s1-annotation/s1a-iw2-slc-20220828-asc.xml");
    const { t, origin, coefficients, height } = (await open(file)).product.fmRates[4];
    const [, ours] = await polynomials(file, [`time.at_s=${t}`, `aim.height_m=${height}`]);
    expect(ours.near_range_time_s).toBeCloseTo(origin, 9);
    [1e-4, 2e-3, 0.02].forEach((share, k) => expect(Math.abs(ours[`c${k}`] / coefficients[k] - 1)).toBeLessThan(share));
  });
});
