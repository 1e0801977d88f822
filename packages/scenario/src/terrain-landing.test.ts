import { withPointingError } from "../../attitude-error/dist/index.js";
import { zeroDoppler } from "@sardop/attitude-zero-doppler";
import { degrees, toDegrees } from "@sardop/core";
import { createRadar, STATUSES } from "../../doppler/dist/index.js";
import { sphere } from "@sardop/earth-sphere";
import { wgs84 } from "@sardop/earth-wgs84";
import { twoBody } from "@sardop/orbit-two-body";
import { demTerrain, egm96, gridOf } from "@sardop/terrain";
import { describe, expect, it } from "vitest";
import { gridIn, mountains, postsOf } from "../../../tooling/testing/ground.js";
import { GEO, LEO, spread } from "../../../tooling/testing/orbits.js";

const parts = { attitude: zeroDoppler(), wavelength: 0.05, look: "right" };

describe("a ridge that runs along an equatorial orbit, over a sphere", () => {
  const [EARTH, ORBIT, CREST, FOOT] = [6_371_000, 7_000_000, 1200, 0.004];
  const height = (lat) => Math.max(0, CREST * (1 - Math.abs(lat + 4) / FOOT));
  const grid = gridIn({ south: -4.1, west: -0.05, step: 0.001, rows: 201, columns: 101 }, (row) =>
    height(-4.1 + row / 1000),
  );
  const orbit = twoBody({
    semiMajorAxis: ORBIT,
    eccentricity: 0,
    inclination: 0,
    raan: 0,
    argumentOfPerigee: 0,
    meanAnomaly: 0,
  });
  const radar = createRadar({
    ...parts,
    orbit,
    earth: sphere(EARTH),
    terrain: demTerrain([{ grid: gridOf(postsOf(grid)) }]),
  });
  /** By plane trigonometry, in the meridian. */
  const sight = (lat) => {
    const [down, side] = [
      ORBIT - (EARTH + height(lat)) * Math.cos(degrees(lat)),
      (EARTH + height(lat)) * Math.sin(degrees(-lat)),
    ];
    return { range: Math.hypot(down, side), elevation: Math.atan2(side, down) };
  };
  const both = (aims) => {
    const [[quantity, [value]]] = Object.entries(aims);
    const { locations, ground } = radar.batch(aims).fill([0]);
    const seen = radar.observe(0, { [quantity]: value });
    return [
      [toDegrees(seen.target.latitude), seen.solutions, seen.shadow],
      [toDegrees(locations.latitude[0]), ground.solutions[0], ground.shadow[0] === 1],
    ];
  };

  it.each([
    ["the plain before it", -3.95, 1, false],
    ["the plain in its layover", -3.99, 3, false],
    ["the plain in its shadow", -4.007, 1, true],
    ["the plain beyond", -4.02, 1, false],
  ])("gives the range of %s back", (_, lat, solutions, shadow) => {
    for (const found of both({ slantRange: [sight(lat).range] }))
      expect(found).toEqual([expect.closeTo(lat, 9), solutions, shadow]);
  });

  it("stops a beam on the slope, which is steeper than it, and not on the plain behind", () => {
    for (const found of both({ elevation: [sight(-3.9985).elevation] }))
      expect(found).toEqual([expect.closeTo(-3.9985, 9), 3, false]);
  });

  it("finds the far slope hidden, and no ground beyond the grid", () => {
    const target = { latitude: degrees(-4.002), longitude: 0, height: height(-4.002) };
    expect(radar.observe(0, { target })).toMatchObject({ shadow: true, solutions: 3 });
    expect(radar.observe(0, { slantRange: sight(-4.2).range }).status).toBe("outside-terrain");
  });
});

const geoid = await egm96();
const tilted = withPointingError(zeroDoppler(), { yaw: degrees(20), pitch: degrees(1), roll: degrees(30) });

it.each([
  ["a low orbit", LEO, 300, 35, {}],
  ["a grazing look to the left", LEO, 2000, 70, { look: "left" }],
  ["a squinted, tilted antenna", LEO, 900, 45, { attitude: tilted }, { squint: degrees(1.5) }],
  ["a squint too large for a profile", LEO, 900, 45, {}, { squint: degrees(20) }],
  ["a geosynchronous orbit", GEO, 9000, 50, {}],
])(
  "gives a batch the plain walk's rows over mountains with voids, from %s",
  (_, elements, t, incidence, changes, beam = {}) => {
    const setup = { ...parts, orbit: twoBody(elements), earth: wgs84, ...changes };
    const bare = createRadar(setup);
    const edges = [-1, 0, 1].map((side) => {
      const middle = bare.observe(t, { ...beam, incidence: degrees(incidence), height: 1500 });
      return bare.observe(t, {
        ...beam,
        slantRange: middle.slantRange + side * 9000 * Math.sin(middle.incidence),
        height: 1500,
      });
    });
    const { latitude, longitude } = edges[1].target;
    const [step, across] = [1 / 1200, 1 / 1200 / Math.cos(latitude)];
    const place = { south: toDegrees(latitude) - 80 * step, west: toDegrees(longitude) - 80 * across, step, across };
    const grid = mountains({ ...place, rows: 161, columns: 161 });
    for (let at = 0; at < grid.heights.length; at += 97) grid.heights[at] = NaN;
    const radar = createRadar({ ...setup, terrain: demTerrain([{ grid: gridOf(postsOf(grid)), geoid }]) });

    const met = new Set();
    for (const [quantity, count] of [
      ["slantRange", 120],
      ["elevation", 80],
      ["incidence", 12],
    ]) {
      const values = spread(edges[0][quantity], edges[2][quantity], count);
      const { status, slantRange, locations, ground } = radar.batch({ ...beam, [quantity]: values }).fill([t]);
      values.forEach((value, at) => {
        const plain = radar.observe(t, { ...beam, [quantity]: value });
        met.add(plain.status).add(plain.solutions > 1 || plain.shadow ? "relief" : "ok");
        expect(STATUSES[status[at]], `${quantity} ${at}`).toBe(plain.status);
        if (plain.status !== "ok") return;
        expect([ground.solutions[at], ground.shadow[at] === 1], `${quantity} ${at}`).toEqual([
          plain.solutions,
          plain.shadow,
        ]);
        expect([slantRange[at], ground.height[at]]).toEqual(
          [plain.slantRange, plain.target.height].map((x) => expect.closeTo(x, 4)),
        );
        expect([locations.latitude[at], locations.incidence[at], locations.elevation[at]]).toEqual(
          [plain.target.latitude, plain.incidence, plain.elevation].map((angle) => expect.closeTo(angle, 10)),
        );
      });
    }
    expect(met).toEqual(new Set(["ok", "outside-terrain", "relief"]));
  },
);
