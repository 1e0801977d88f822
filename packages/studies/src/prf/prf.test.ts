import { readFileSync } from "node:fs";
import { SPEED_OF_LIGHT } from "@sardop/core";
import { describe, expect, it } from "vitest";
import { dataPath, hasData } from "../../../../tooling/testing/data.js";
import { column, open, rows, where } from "../../../../tooling/testing/missions.js";
import { rowsOfStudy } from "../../../../tooling/testing/study-rows.js";
import { radarOf, runStudy } from "../index.js";
import { prfStudy } from "./study.js";

const prf = rowsOfStudy(prfStudy);
const holding = (windows, hertz) => windows.find((row) => row.prf_min_hz <= hertz && hertz <= row.prf_max_hz);
const LEO = ["orbit.model=two-body", "aim.incidence_deg=[33, 35]", "radar.pulse_s=30e-6", "time.at_s=600"];

describe("prf", () => {
  it.each([
    ["leo-sar", "aim.incidence_deg=[33, 35]", 30e-6, 5e-6, 8000],
    ["leo-sar", "aim.incidence_deg=[3, 9]", 30e-6, 0, 16000],
    ["geo-sar", "aim.elevation_deg=[4.6, 5]", 200e-6, 20e-6, 600],
  ])("agrees with a train of pulses laid out in time, for %s with %s", async (source, aim, pulse, guard, top) => {
    const set = ["orbit.model=two-body", aim, "time={start_s: 600, stop_s: 700, count: 11}"];
    const windows = await prf(source, [...set, `radar.pulse_s=${pulse}`, `radar.guard_s=${guard}`]);
    const [radar, seen] = [radarOf(await open(source, set)), await rows(source, set)];
    const instants = [...new Set(column(seen, "t_s"))].map((t_s) => {
      const [near, far] = column(where(seen, { t_s }), "slant_range_m").map((range) => (2 * range) / SPEED_OF_LIGHT);
      const nadir = (2 * radar.setup.earth.toGeodetic(radar.motion(t_s, 0)[0]).height) / SPEED_OF_LIGHT;
      return { near, far, nadir };
    });
    const kinds = new Set();
    for (let hertz = top / 997; hertz < top; hertz += top / 997) {
      const sent = Array.from({ length: Math.ceil(hertz * instants[0].far) + 3 }, (_, k) => k / hertz);
      const hits = (delay, margin) =>
        instants.some((each) =>
          sent.some((t) => t + delay(each) - margin < each.far + pulse && t + delay(each) + pulse + margin > each.near),
        );
      const expected = hits(() => 0, guard)
        ? undefined
        : [sent.filter((t) => t > 0 && t < instants[0].near).length, Number(hits(({ nadir }) => nadir, 0))];
      const found = holding(windows, hertz);
      expect(found && [found.rank, found.nadir_echo], `${hertz} Hz`).toEqual(expected);
      kinds.add(expected?.[1]);
    }
    expect([...kinds]).toEqual(expect.arrayContaining([undefined, 1]));
  });

  it("cuts the windows at the bounds, and says how much of each aliases the beam", async () => {
    const windows = await prf("leo-sar", [...LEO, "radar.antenna.length_m=4.8"], { from_hz: 2500, to_hz: 3000 });
    expect([windows[0].prf_min_hz, windows.at(-1).prf_max_hz]).toEqual([2500, 3000]);
    // 2 · 0.886 · v / L, with v near 7.68 km/s.
    expect(windows[0].doppler_bandwidth_hz / 2836).toBeCloseTo(1, 3);
    const { prf_min_hz: min, prf_max_hz: max } = holding(windows, 2836);
    expect(column(windows, "below_bandwidth")).toEqual([1, 1, expect.closeTo((2836 - min) / (max - min), 1), 0]);
  });

  it("times the echo by its group delay", async () => {
    const [vacuum, plasma] = await Promise.all(
      [[], ["effects=[{model: ionosphere, tecu: 100}]"]].map((more) =>
        prf("geo-sar", ["aim.incidence_deg=0", "time.at_s=0", "radar.pulse_s=1e-4", ...more], { to_hz: 5 }),
      ),
    );
    const delay = (2 * 40.308e18) / (SPEED_OF_LIGHT / 0.24) ** 2 / SPEED_OF_LIGHT;
    expect((1 / plasma[0].prf_max_hz - 1 / vacuum[0].prf_max_hz) / delay).toBeCloseTo(1, 5);
  });

  it.skipIf(!hasData)("holds the PRF and rank that Sentinel-1 flew in each sub-swath of a GRD product", async () => {
    const path = dataPath("s1-annotation/s1b-iw-grd-20211223-des.xml");
    const records = readFileSync(path, "utf8").matchAll(
      /<swath>(\w+)<\/swath>\s*<azimuthTime>[^]*?<prf>(.*?)<[^]*?<rank>(\d+)</g,
    );
    const windows = await prf(path);
    const flown = [...records].map(([, swath, hertz, rank]) => [
      holding(where(windows, { swath }), Number(hertz))?.rank,
      Number(rank),
    ]);
    expect(flown).toHaveLength(3);
    for (const [found, rank] of flown) expect(found).toBe(rank);
  });

  it("marks windows that rest on a part of the swath, and says why there are none", async () => {
    expect((await prf("leo-sar", [...LEO, "aim.elevation_deg=[30, 80]"]))[0].flag).toBe("part-of-swath");
    const { table } = await runStudy(prfStudy, await open("leo-sar", LEO), { from_hz: 9000 });
    expect(table.remarks().join()).toMatch(/No window is found.*no PRF above \d+ Hz/);
  });

  it("draws few enough ranks to read at geosynchronous height, with no window under a pulse", async () => {
    const set = ["aim.elevation_deg=[4.6, 5]", "time.count=9", "radar.pulse_s=1e-4", "radar.antenna.length_m=30"];
    const [{ regions, across, rule }] = await (await runStudy(prfStudy, await open("geo-sar", set))).charts();
    const [bands, windows] = ["Transmit", "Window"].map((curve) => where(regions, { curve }));
    expect([bands.length > 20, bands.length < 40, windows.length > 20, rule.x > across[0]]).not.toContain(false);
    const { 0: low, 1: high } = windows[0].edges;
    const blind = bands.flatMap(({ edges }) => edges.filter(({ y }) => y >= low.y && y <= high.y));
    expect(blind.length).toBeGreaterThan(100);
    expect(windows.filter(({ edges: [own] }) => blind.some(({ x, x2 }) => x < own.x2 && x2 > own.x))).toEqual([]);
  });

  it.each([
    ["geo-leo", ["radar.pulse_s=1e-4"], {}, /receiver cannot be used with prf/],
    ["geo-sar", [], {}, /radar.pulse_s is missing/],
    ["leo-sar", LEO, { from_hz: 20, to_hz: 10 }, /--to-hz +10 is not above/],
    ["geo-sar", ["radar.pulse_s=1e-9", "time.at_s=0"], {}, /--to-hz +The search holds \d+ ranks/],
    ["leo-sar", [...LEO, "aim.elevation_deg=80"], {}, /aim has no target/],
  ])("refuses %s with %j and %j", async (source, set, options, message) => {
    await expect(prf(source, set, options)).rejects.toThrow(message);
  });
});
