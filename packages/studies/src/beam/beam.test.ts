import { beamOn, dwellIn } from "@sardop/analysis";
import { degrees, SPEED_OF_LIGHT, toDegrees, vector } from "@sardop/core";
import { createRadar } from "@sardop/doppler";
import { describe, expect, it } from "vitest";
import { dataPath, hasData } from "../../../../tooling/testing/data.js";
import { open, rows } from "../../../../tooling/testing/missions.js";
import { rowsOfStudy } from "../../../../tooling/testing/study-rows.js";
import { apertureTable, orbitOem, radarOf, runStudy } from "../index.js";
import { beamStudy } from "./study.js";

const beam = rowsOfStudy(beamStudy);
const LEO = ["orbit.model=two-body", "radar.antenna={length_m: 4.8, height_m: 0.7}", "time.at_s=700"];
const GEO = ["orbit.model=two-body", "radar.antenna={length_m: 30, height_m: 30}"];
const WIDTH = (0.886 * 0.03) / 4.8;

/** A spotlight on where the preset's beam lands, at this height. */
async function spotlight(height) {
  const { latitude, longitude } = radarOf(await open("leo-sar", LEO)).observe(700, {
    elevation: degrees(37.5),
    height,
  }).target;
  const target = { lat_deg: toDegrees(latitude), lon_deg: toDegrees(longitude), height_m: height };
  return `attitude=${JSON.stringify({ model: "spotlight", boresight_deg: 37.5, target })}`;
}

describe("beam", () => {
  it.skipIf(!hasData)("says that it does not follow a product's electronic steering", async () => {
    const product = await open(dataPath("s1-annotation/s1a-iw2-slc-20220828-asc.xml"), ["radar.antenna.length_m=12"]);
    expect((await runStudy(beamStudy, product)).table.remarks()).toContainEqual(expect.stringMatching(/TOPS/));
  });

  it("has the bandwidth, swath and range resolution of a sphere's closed forms", async () => {
    const set = [...LEO, "earth={model: sphere, radius_km: 6371}", "orbit.eccentricity=0", "radar.bandwidth_hz=150e6"];
    const [row] = await beam("leo-sar", set);
    const [position, velocity] = radarOf(await open("leo-sar", set)).motion(700, 1);
    const incidence = (elevation) => Math.asin((vector.norm(position) / 6371e3) * Math.sin(elevation));
    const [near, centre, far] = [-0.5, 0, 0.5].map((side) => degrees(37.5) + (side * 0.886 * 0.03) / 0.7);
    expect(row.doppler_bandwidth_hz).toBeCloseTo((4 * vector.norm(velocity) * Math.sin(WIDTH / 2)) / 0.03, 6);
    expect(row.swath_m).toBeCloseTo(6371e3 * (incidence(far) - far - incidence(near) + near), 3);
    expect(row.ground_range_resolution_m).toBeCloseTo(SPEED_OF_LIGHT / (3e8 * Math.sin(incidence(centre))), 9);
    expect(row.resolution_angle_deg).toBeCloseTo(90, 3);
  });

  it.each([
    ["none", () => "attitude.model=none"],
    ["pitch-roll", () => "attitude={model: pitch-roll, boresight_deg: 37.5}"],
    ["a sliding spotlight", () => spotlight(-500e3)],
  ])("ends the dwell under %s where the beam's edges land on the target", async (_, law) => {
    const radar = radarOf(await open("leo-sar", [...LEO, await law()]));
    const squint = 0.01;
    const seen = radar.observe(700, { elevation: degrees(37.5), squint });
    const { enters, leaves, limit } = dwellIn(beamOn(radar, 700, seen), WIDTH);
    expect(limit).toBeUndefined();
    [enters, leaves].forEach((offset, k) => {
      const slantRange = vector.distance(radar.motion(700 + offset, 0)[0], seen.position);
      const edge = radar.observe(700 + offset, { slantRange, squint: squint + (0.5 - k) * WIDTH });
      expect(vector.distance(edge.position, seen.position)).toBeLessThan(1e-3);
    });
  });

  it.each([[[]], [["receiver={site: {lat_deg: 0, lon_deg: -10}}", "radar.timing=transmit"]]])(
    "resolves what aperture says that its dwell does, with %j",
    async (more) => {
      const set = [...GEO, "time.at_s=21545", ...more];
      const [{ dwell_s, azimuth_resolution_m: resolutionM }] = await beam("geo-sar", set);
      const [row] = await rows("geo-sar", set, {}, (mission) => apertureTable(mission, { resolutionM }));
      expect(row.integration_time_s / dwell_s).toBeCloseTo(1, 3);
    },
  );

  it("halves the bandwidth for a receiver that stands still", async () => {
    const [[own], [apart]] = await Promise.all(
      [[], ["receiver={site: {lat_deg: 0, lon_deg: 0}}"]].map((more) => beam("leo-sar", [...LEO, ...more])),
    );
    expect(apart.doppler_bandwidth_hz / own.doppler_bandwidth_hz).toBeCloseTo(0.5, 9);
  });

  it("centres the beam on a fixed target", async () => {
    const [{ lat_deg, lon_deg }] = await rows("leo-sar", LEO);
    const [[aimed], [fixed]] = await Promise.all(
      [[], [`aim.targets=[{lat_deg: ${lat_deg}, lon_deg: ${lon_deg}}]`]].map((more) =>
        beam("leo-sar", [...LEO, ...more]),
      ),
    );
    for (const name of ["dwell_s", "swath_m", "doppler_bandwidth_hz"])
      expect(fixed[name] / aimed[name]).toBeCloseTo(1, 7);
  });

  it("flags what has no plain answer", async () => {
    const flagged = async (source, set, files) => (await beam(source, set, {}, files))[0];
    const unresolved = { dwell_s: null, azimuth_resolution_m: null };
    expect(await flagged("leo-sar", [...LEO, await spotlight(0)])).toMatchObject({
      ...unresolved,
      flag: "never-leaves",
    });
    expect(await flagged("geo-sar", [...GEO, "time.at_s=7000"])).toMatchObject({ flag: "footprint-stands-still" });
    expect(await flagged("geo-sar", [...GEO, "time.at_s=21545", "aim.elevation_deg=8.6"])).toMatchObject({
      ...{ swath_m: null, edge_flag: "edge-misses" },
    });
    expect(await flagged("leo-sar", [...LEO, "aim.elevation_deg=0.5"])).toMatchObject({
      ...{ near_range_m: null, edge_flag: "spans-nadir" },
    });
    expect(await flagged("leo-sar", [...LEO, "aim.incidence_deg=0", "radar.bandwidth_hz=1e8"])).toMatchObject({
      ground_range_resolution_m: null,
    });
    const oem = [...orbitOem(await open("leo-sar", ["epoch=2026-03-01T00:00:00Z", "time={stop_s: 200, count: 21}"]))];
    const set = ["radar={wavelength_m: 0.03, antenna: {length_m: 4.8}}", "aim.incidence_deg=30", "time.at_s=0.1"];
    expect(await flagged("a.oem", set, { "a.oem": oem.join("") })).toMatchObject({ ...unresolved, flag: "orbit-ends" });
  });

  it("does not step over a half turn in yaw, which leaves the squint as it was", async () => {
    const { setup } = radarOf(await open("leo-sar", LEO));
    const attitude = { attitude: (state) => ({ yaw: state.t > 700.1 ? Math.PI : 0, pitch: 0, roll: 0 }) };
    const radar = createRadar({ ...setup, attitude });
    const dwell = dwellIn(beamOn(radar, 700, radar.observe(700, { elevation: 0.6 })), WIDTH);
    expect(dwell).toMatchObject({ limit: "steering-breaks", leaves: expect.closeTo(0.1, 5) });
  });

  it("lands its edges on a terrain, or says that they are off it", async () => {
    const terrain = (heightAt) => ({ lowest: 3000, highest: 3000, spacing: 1000, heightAt });
    const on = async (heightAt) => {
      const mission = { ...(await open("leo-sar", LEO)), terrain: terrain(heightAt) };
      return (await rows("leo-sar", LEO, {}, () => beamStudy.table(mission, {}, {})))[0];
    };
    const [raised] = await beam("leo-sar", [...LEO, "aim.height_m=3000"]);
    const [{ lat_deg, lon_deg }] = await rows("leo-sar", [...LEO, "aim.height_m=3000"]);
    const island = (lat, lon) => (Math.hypot(lat - degrees(lat_deg), lon - degrees(lon_deg)) < 1e-3 ? 3000 : NaN);
    const far_range_m = expect.closeTo(raised.far_range_m, 2);
    expect(await on(() => 3000)).toMatchObject({ far_range_m, edge_flag: null });
    expect(await on(island)).toMatchObject({ far_range_m, edge_flag: "edge-off-terrain" });
  });

  it("asks for an antenna that forms a beam", async () => {
    await expect(beam("geo-sar")).rejects.toThrow(/radar.antenna is missing/);
    await expect(beam("geo-sar", ["radar.antenna.length_m=0.1"])).rejects.toThrow(/length_m is 0.1, too short/);
  });
});
