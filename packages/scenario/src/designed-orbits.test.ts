import { provenanceOf } from "@sardop/mission";
import { orbitTable } from "@sardop/studies";
import { describe, expect, it } from "vitest";
import { open, rows, settings } from "../../../tooling/testing/missions.js";
import { findRoot, vector } from "@sardop/core";

const SUN = "orbit.sun_synchronous=true";
const repeat = (days, revolutions) => `orbit.repeat={days: ${days}, revolutions: ${revolutions}}`;
const DATED = "epoch=2024-06-01T06:00:00Z";
const overGround = ({ orbit, rotation }, t) => rotation.toEarthFixed(t, orbit.motion(t, 1));

/** Metres on the ground by which the track passes its first point, near this time. */
function missAfter(mission, near) {
  const start = vector.unit(overGround(mission, 0)[0]);
  const away = (t) => vector.subtract(vector.unit(overGround(mission, t)[0]), start);
  const along = vector.cross(start, vector.cross(overGround(mission, 0)[1], start));
  return 6378137 * vector.norm(away(findRoot((t) => vector.dot(away(t), along), near - 600, near + 600)));
}

describe("a repeat orbit", () => {
  it.each([
    ["Sentinel-1", 12, 175, 98.18, 7071],
    ["TerraSAR-X", 11, 167, 97.44, 6883.5],
    ["Landsat", 16, 233, 98.2, 7077.7],
  ])("has the published inclination and size of %s", async (_, days, revolutions, inclination, axis) => {
    const { orbit } = (await open("leo-sar", [SUN, repeat(days, revolutions), "orbit.elements=mean"])).scenario;
    expect(Math.abs(orbit.inclination_deg - inclination)).toBeLessThan(0.025);
    expect(Math.abs(orbit.altitude_km + 6378.137 - axis)).toBeLessThan(0.5);
  });

  it("is Kepler's under two-body motion", async () => {
    const { scenario } = await open("geo-sar", ["orbit.model=two-body", "orbit.inclination_deg=0", repeat(1, 1)]);
    expect(scenario.orbit.altitude_km).toBeCloseTo(Math.cbrt(3.986004418e14 / 7.292115e-5 ** 2) / 1000 - 6378.137, 5);
    expect(scenario.orbit.inclination_deg).toBe(0);
  });

  it.each([
    // From the node, because the real pole wanders by metres in that time, and takes the track's highest latitude along.
    [[SUN, repeat(12, 175), DATED, "orbit.node_local_time=18:00", "orbit.arg_perigee_deg=0"], 12 * 86400],
    [[SUN, repeat(3, 44), "orbit.j2=0.002"], 3 * 86400],
    // Jason's cycle lasts 9.9156 days.
    [[repeat(10, 127), "orbit.inclination_deg=66.04"], 9.9156 * 86400],
    [[repeat(1, 2), "orbit.inclination_deg=63.4", "orbit.eccentricity=0.72", "orbit.mean_anomaly_deg=5"], 86130],
    [[SUN, repeat(1, 15), "orbit.model=numerical", "orbit.forces=[{model: geopotential, degree: 4}]"], 86400],
  ])("closes within a metre with %j", async (set, cycle) => {
    expect(missAfter(await open("leo-sar", set), cycle)).toBeLessThan(1);
  });
});

it.each(["GCRF", "TOD"])("keeps the node's mean solar time for half a year, in the %s", async (frame) => {
  const mission = await open("leo-sar", [
    SUN,
    DATED,
    "orbit.node_local_time=10:30",
    `orbit.frame=${frame}`,
    "orbit.arg_perigee_deg=0",
  ]);
  const secondsLate = (near) => {
    const north = (t) => overGround(mission, t)[0][2];
    let from = near;
    while (!(north(from) < 0 && north(from + 600) > 0)) from += 600;
    const t = findRoot(north, from, from + 600);
    const [[x, y]] = overGround(mission, t);
    return ((6 * 3600 + t + (Math.atan2(y, x) / Math.PI) * 43200 + 86400) % 86400) - 10.5 * 3600;
  };
  expect(Math.abs(secondsLate(-300))).toBeLessThan(1);
  expect(Math.abs(secondsLate(180 * 86400))).toBeLessThan(30);
});

describe("the elements that were found", () => {
  const ASKED = [SUN, repeat(12, 175), DATED, "orbit.node_local_time=18:00", "time={at_s: 5000}"];
  const resultOf = async (change = (each) => each) => ({
    "r.json": JSON.stringify({ sardop: "0", ...change(provenanceOf(await open("leo-sar", ASKED))), rows: [] }),
  });

  it("stand in the resolved scenario, which gives the same rows by itself", async () => {
    const { scenario } = await open("leo-sar", ASKED);
    expect(Object.keys(scenario.orbit)).toEqual(expect.arrayContaining(["altitude_km", "inclination_deg", "raan_deg"]));
    expect(JSON.stringify(scenario)).not.toMatch(/repeat|sun_|local/);
    expect(await rows(scenario, [], {}, orbitTable)).toEqual(await rows("leo-sar", ASKED, {}, orbitTable));
  });

  it("are found anew when a result is rerun with a change, and in a variant", async () => {
    const expected = (await open("leo-sar", [...ASKED, repeat(11, 167)])).scenario;
    expect(
      (await open("r.json", ["orbit.repeat.days=11", "orbit.repeat.revolutions=167"], await resultOf())).scenario,
    ).toEqual(expected);
    expect((await (await open("leo-sar", ASKED)).vary(settings([repeat(11, 167)]))).scenario).toEqual(expected);
  });

  it("stay as they are in a variant that changes the model, so that both start from one state", async () => {
    const first = await open("leo-sar", ASKED);
    const second = await first.vary(settings(["orbit.model=two-body"]));
    expect(second.scenario.orbit).toMatchObject({ model: "two-body", ...first.designs[0].found });
  });

  it("stay as they are in a result whose elements have been edited", async () => {
    const edit = (record) => ({
      ...record,
      scenario: { ...record.scenario, orbit: { ...record.scenario.orbit, altitude_km: 600 } },
    });
    expect((await open("r.json", [], await resultOf(edit))).scenario.orbit.altitude_km).toBe(600);
  });

  it("give way to an element that is set later", async () => {
    const { scenario, designs } = await open("leo-sar", [...ASKED, "orbit.inclination_deg=50", "orbit.raan_deg=7"]);
    expect(scenario.orbit).toMatchObject({ inclination_deg: 50, raan_deg: 7 });
    expect(Object.keys(designs[0].found)).toEqual(["altitude_km"]);
  });

  it("are a receiver's too", async () => {
    const receiver =
      "receiver.orbit={model: kozai, elements: mean, sun_synchronous: true, repeat: {days: 11, revolutions: 167}}";
    expect((await open("leo-sar", [receiver])).scenario.receiver.orbit.inclination_deg).toBeCloseTo(97.44, 1);
  });
});

it.each([
  [[SUN, "orbit.model=two-body"], /sun_synchronous needs the Earth's flattening.*inclination_deg: 97\.4/],
  [[SUN, "orbit.model=numerical", "orbit.forces=[]"], /needs the Earth's flattening/],
  [[SUN, "orbit.altitude_km=7000"], /up to about 59\d\d km/],
  [[SUN, repeat(1, 1)], /up to about 59\d\d km, which is 7 revolutions or more/],
  [[SUN, "orbit.altitude_km=30000", "orbit.eccentricity=0.7"], /No orbit with an eccentricity of 0.7/],
  // Kepler's period at 157 km is 5258 s, and J2 adds 8 s between nodes: 196.9 revolutions.
  [[SUN, repeat(12, 220)], /repeat is 220 revolutions in 12 days.*at most 196 revolutions/],
  [[repeat(175, 12)], /at least 2\d revolutions/],
  [["orbit.node_local_time=18:00"], /needs a date/],
  [[DATED, "orbit.node_local_time=25:00"], /no time of day/],
  [[DATED, "orbit.node_local_time=18:00", "orbit.inclination_deg=0"], /node is ill defined/],
  [[SUN, "orbit.sun_synchronous=false"], /inclination_deg is missing/],
  [["orbit={model: kozai, altitude_km: 600, inclination_deg: 98, sun_synchronous: true}"], /cannot stand beside/],
  [["orbit={model: numerical, repeat: {days: 1, revolutions: 15}}"], /inclination_deg is missing/],
])("refuses %j, and says what is possible", async (set, message) => {
  await expect(open("leo-sar", set)).rejects.toThrow(message);
});
