import { readFileSync } from "node:fs";
import { InputError, series } from "@sardop/core";
import { createRegistry } from "@sardop/scenario";
import { describe, expect, it } from "vitest";
import { annotation } from "../../../tooling/testing/annotation.js";
import { tle } from "../../../tooling/testing/element-sets.js";
import { geotiffOf, hill } from "../../../tooling/testing/ground.js";
import { memoryHost, open, settings } from "../../../tooling/testing/missions.js";
import { verifyAttitude, verifyEarth, verifyForce, verifyOrbit, verifyScenario } from "./index.js";

const FILES = {
  "a.tle": tle(),
  "a.xml": annotation(),
  "a.tif": geotiffOf(hill(9, 9)),
  "a.csv": readFileSync(new URL("../../../tooling/testing/reference/ephemeris-geo-300s.csv", import.meta.url), "utf8"),
  "angles.csv": "t_s,yaw_deg,pitch_deg,roll_deg\n0,1,0,0\n3000,2,0,1\n6000,3,1,0\n",
};
const FORCES =
  "orbit.forces=[{model: zonal}, {model: tesseral}, {model: sun}, {model: moon}, {model: radiation-pressure, area_to_mass_m2_kg: 0.02}]";
const DATED = "epoch=2024-03-01T00:00:00Z";

it("finds every built-in model conforming", async () => {
  const tried = new Set();
  for (const [source, ...set] of [
    ["geo-sar", "order=8"],
    ["leo-sar", "order=8", "earth.model=sphere", "attitude.model=yaw-steering"],
    ["geo-sar", "orbit.derivatives=keplerian"],
    ["leo-sar", "orbit.model=two-body", "order=12", "attitude.model=measured", "attitude.file=angles.csv"],
    ["leo-sar", "orbit.model=numerical", FORCES, DATED, "attitude.model=none"],
    ["geo-sar", "orbit.model=numerical", FORCES, DATED, "order=6"],
    ["geo-sar", "attitude={model: pitch-roll, boresight_deg: 4.8}"],
    ["leo-sar", "attitude={model: spotlight, boresight_deg: 30, target: {lat_deg: 80, lon_deg: 0, height_m: -3e5}}"],
    [
      "leo-sar",
      "orbit.model=numerical",
      DATED,
      "orbit.forces=[{model: geopotential}, {model: drag, area_to_mass_m2_kg: 0.01}]",
    ],
    ["leo-sar", "terrain.file=a.tif", "time.count=3"],
    [
      "geo-leo",
      DATED,
      "order=10",
      "effects=[{model: troposphere, rate_m_s: 1e-5}, {model: ionosphere, tecu: 40}, {model: solid-tide}]",
    ],
    ["a.tle"],
    ["a.xml"],
    ["a.csv", "orbit.frame=earth-fixed"],
  ]) {
    const verdicts = await verifyScenario(source, { host: memoryHost(FILES), overrides: [settings(set)] });
    expect(
      verdicts.filter(({ problems }) => problems.length > 0),
      [source, ...set].join(" "),
    ).toEqual([]);
    for (const { name } of verdicts) tried.add(name);
  }
  expect(tried).toEqual(new Set(createRegistry().plugins.map(({ name }) => name)));
});

const { orbit, earth } = await open("geo-sar");
const changed = (change) => ({ ...orbit, motion: (t, order) => change(orbit.motion(t, order), t, order) });

describe("an orbit is caught", () => {
  it("with the paper's Eq. 41, unless it declares it", async () => {
    const keplerian = (await open("geo-sar", ["orbit.derivatives=keplerian"])).orbit;
    expect(verifyOrbit(keplerian)).toEqual([]);
    expect(verifyOrbit({ ...keplerian, independentDerivatives: undefined })).toEqual([
      expect.stringMatching(/derivative 2 is not/),
    ]);
  });

  const shared = [];
  let calls = 0;
  it.each([
    [/derivative 2 is not/, changed((motion) => motion.map((each, k) => (k === 2 ? each.map((x) => x / 2) : each)))],
    [
      /derivative 4 is not/,
      changed((motion) => motion.map((each, k) => (k === 4 ? each.map((x) => x * 1.0001) : each))),
    ],
    [/in metres/, changed((motion) => motion.map((each) => each.map((x) => x / 1000)))],
    [/no finite position and 4/, changed((motion) => motion.slice(0, 2))],
    [/overwrites/, changed((motion) => Object.assign(shared, motion))],
    [/asked before/, { ...orbit, motion: (t, order) => orbit.motion(t + 1e-9 * calls++, order) }],
    [/depends on the order/, changed((motion, t, order) => (order === 0 ? orbit.motion(t + 1, 0) : motion))],
    [/outside its span/, { ...orbit, span: { start: 0, stop: 1000 } }],
    [/in a gap/, { ...orbit, gaps: [{ start: 10, stop: 20 }] }],
    [/frame/, { ...orbit, frame: "ECEF" }],
    [/It throws: .*not a function/, changed((motion) => motion.nothing())],
  ])("%s", (problem, broken) => expect(verifyOrbit(broken)).toContainEqual(expect.stringMatching(problem)));
});

it.each([
  [/derivative 1 is not/, ({ velocity }) => velocity.map((axis) => series.constant(-1e-9 * axis[0], axis.length))],
  [/no three finite series/, ({ velocity }) => velocity.map(([value]) => [-1e-9 * value])],
  [/central attraction/, ({ position }) => position.map((axis) => series.scale(axis, -5e-9))],
])("a force is caught %s", (problem, acceleration) => {
  expect(verifyForce({ acceleration }, orbit)).toEqual([expect.stringMatching(problem)]);
});

it.each([
  [/radians/, { attitude: () => ({ yaw: 30, pitch: 0, roll: 0 }) }],
  [/no finite/, { attitude: () => ({ yaw: 0, pitch: 0 }) }],
  [/changes the state/, { attitude: (state) => void (state.position[0] = 0) }],
  [/outside its span/, { span: { start: 0, stop: 9 }, attitude: () => undefined }],
  [
    /It throws: No\./,
    {
      attitude() {
        throw new InputError("No.");
      },
    },
  ],
])("an attitude law is caught %s", (problem, law) => {
  expect(verifyAttitude(law, orbit)).toEqual([expect.stringMatching(problem)]);
});

it.each([
  [/first comes down/, { intersect: (ray) => earth.intersect(ray, 0) }],
  [/points away/, { intersect: (ray, height) => earth.intersect(ray, height) ?? -1 }],
  [
    /does not undo/,
    {
      toGeodetic: (point) => ({
        ...earth.toGeodetic(point),
        latitude: Math.atan2(point[2], Math.hypot(point[0], point[1])),
      }),
    },
  ],
  [/along the normal/, { toCartesian: (place) => earth.toCartesian({ ...place, height: place.height * 1.001 }) }],
  [/spheroid that the model declares/, { spheroid: { equatorial: 6378137, polar: 6378137 } }],
])("an Earth model is caught %s", (problem, change) => {
  expect(verifyEarth({ ...earth, ...change })).toContainEqual(expect.stringMatching(problem));
});
