import { degrees } from "@sardop/core";
import { planFocus, rangeHistory, taylorModel } from "@sardop/analysis";
import { describe, expect, it } from "vitest";
import { column, open, rows } from "../../../../tooling/testing/missions.js";
import { rowsOfStudy } from "../../../../tooling/testing/study-rows.js";
import { focusTable, radarOf } from "../index.js";
import { depthStudy } from "./study.js";

const depth = rowsOfStudy(depthStudy);
const LEO = ["orbit.model=two-body", "time.at_s=700"];
const GEO = ["orbit.model=two-body", "time.at_s=21545"];
/** Of |∫ exp(jπ/4 · x²) dx|² from 0 to 1, by Fresnel's integrals. */
const LOSS_DB = 0.2392;

describe("depth", () => {
  it("ends in height where focus loses what π/4 of quadratic phase does", async () => {
    // The orbit is symmetric about perigee, so the error has no cubic part there.
    const set = ["orbit.model=two-body", "time.at_s=0", "order=6"];
    const [, , { max_offset }] = await depth("geo-sar", set, { aperture_s: 200 });
    const assumed = await open("geo-sar", [...set, `aim.height_m=${max_offset}`]);
    const found = await rows("geo-sar", set, {}, (mission) => focusTable(mission, { apertureS: 200, assumed }));
    expect(found.at(-1).peak_loss_db).toBeCloseTo(LOSS_DB, 2);
  });

  it.each([
    ["leo-sar", LEO, 1],
    ["leo-sar", [...LEO, "radar.timing=receive", "receiver={site: {lat_deg: 0, lon_deg: 0}}"], 1],
  ])("ends in range and azimuth where a target loses that much, for %s with %j", async (source, set, length) => {
    const [range, azimuth] = await depth(source, set, { aperture_s: length });
    const radar = radarOf(await open(source, set));
    const seen = radar.observe(700, { elevation: degrees(37.5) }, { order: 6 });
    const loss = (farther, later) => {
      const other = radar.observe(700 + later, { slantRange: seen.slantRange + farther });
      const model = taylorModel({ ...seen, doppler: seen.doppler.with(0, other.doppler[0]) }, 0.03);
      return planFocus(rangeHistory(radar, 700 + later, other), [model], length).run()[0].peakLoss;
    };
    expect(Math.max(loss(range.max_offset, 0), loss(-range.max_offset, 0))).toBeCloseTo(LOSS_DB, 2);
    expect(Math.max(loss(0, azimuth.max_offset), loss(0, -azimuth.max_offset))).toBeCloseTo(LOSS_DB, 2);
  });

  it("shrinks with a truncated reference, to nothing where that fails its own target", async () => {
    const [exact, eighth, fourth, second] = await Promise.all(
      [undefined, 8, 4, 2].map((order) => depth("geo-sar", GEO, { aperture_s: 800, order })),
    );
    expect(eighth[0].max_offset / exact[0].max_offset).toBeCloseTo(1, 4);
    expect(fourth[0].max_offset / exact[0].max_offset).toBeCloseTo(1 - fourth[0].phase_error_rad / (Math.PI / 4), 1);
    expect(fourth[0].max_offset).toBeLessThan(0.95 * exact[0].max_offset);
    expect(second[0]).toMatchObject({ max_offset: null, flag: "order-too-low" });
  });

  it("is the same for a fixed target, whichever way the radar looks", async () => {
    const [{ lat_deg, lon_deg }] = await rows("leo-sar", LEO);
    const target = [`aim.targets=[{lat_deg: ${lat_deg}, lon_deg: ${lon_deg}}]`, "radar.look=left"];
    const [aimed, fixed] = await Promise.all(
      [[], target].map((more) => depth("leo-sar", [...LEO, ...more], { aperture_s: 3 })),
    );
    fixed.forEach((row, k) => expect(row.max_offset / aimed[k].max_offset).toBeCloseTo(1, 4));
  });

  it("gives only a bound where the phase never gets there", async () => {
    const equatorial = [...LEO, "orbit.eccentricity=0", "orbit.inclination_deg=0"];
    expect((await depth("leo-sar", equatorial, { aperture_s: 3 }))[1]).toMatchObject({
      max_offset: null,
      flag: "unbounded",
    });
    const [steep] = await depth("leo-sar", [...LEO, "aim.incidence_deg=1"], { aperture_s: 0.2 });
    expect(steep).toMatchObject({ max_offset: null, flag: "ground-ends" });
    // To nadir: h · (1 / cos θ − 1) · Re / (Re + h), for about 520 km.
    expect(steep.at_least / 73).toBeCloseTo(1, 1);
  });

  it("flags azimuth under a staring spotlight", async () => {
    const [{ lat_deg, lon_deg }] = await rows("leo-sar", LEO);
    const law = `attitude={model: spotlight, boresight_deg: 37.5, target: {lat_deg: ${lat_deg}, lon_deg: ${lon_deg}}}`;
    const found = await depth("leo-sar", [...LEO, law], { aperture_s: 6 });
    expect(found.map(({ flag }) => flag)).toEqual([null, "footprint-stands-still", null]);
    expect(column(found, "max_offset")[0]).toBeCloseTo(3.387, 2);
  });
});
