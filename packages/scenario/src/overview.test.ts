// What the explorer is told beside its views.
import { overviewOf } from "@sardop/studies";
import { expect, it } from "vitest";
import { openMission } from "./index.js";

const [RADIUS, ORBIT] = [6_371_000, 7_000_000];
const [toRadians, toDegrees] = [(angle) => (angle * Math.PI) / 180, (angle) => (angle * 180) / Math.PI];

/** A circle over the equator of a sphere. */
async function overview(keys) {
  const mission = await openMission({
    orbit: { model: "two-body", semi_major_axis_km: ORBIT / 1000, inclination_deg: 0 },
    earth: { model: "sphere", radius_km: RADIUS / 1000 },
    radar: { wavelength_m: 0.05 },
    time: { count: 5 },
    ...keys,
  });
  return overviewOf({ mission, aim: 0, t: 0, pinned: async () => undefined, explain: String });
}

it.each([
  ["elevation_deg", 80, toDegrees(Math.asin(RADIUS / ORBIT)), -0.02],
  ["slant_range_m", 850, ORBIT - RADIUS, 300],
  ["slant_range_m", 9e6, Math.sqrt(ORBIT ** 2 - RADIUS ** 2), -300],
])("offers the nearest %s that lands, in place of %d", async (key, given, limit, margin) => {
  const { miss } = await overview({ aim: { [key]: given } });
  expect(miss.offer.key).toEqual(["aim", key]);
  expect((miss.offer.value - limit) / margin).toSatisfy((share) => share >= 0 && share <= 1);
});

it("offers nothing where no elevation lands, and says nothing where all is well", async () => {
  expect((await overview({ aim: { elevation_deg: 30, squint_deg: 80 } })).miss).toEqual({
    text: expect.stringMatching(/look at the attitude and the squint/),
  });
  expect((await overview({ aim: { elevation_deg: 30 } })).miss).toBeUndefined();
});

it("ends the footprint where the half-power beam does", async () => {
  const radar = { wavelength_m: 0.05, antenna: { length_m: 10, height_m: 1 } };
  const { ground } = await overview({ radar, aim: { elevation_deg: 30 } });
  const latitudeAt = (elevation) => -toDegrees(Math.asin((ORBIT / RADIUS) * Math.sin(elevation)) - elevation);
  const edges = [-1, 1].map((side) => latitudeAt(toRadians(30) + side * 0.443 * 0.05));
  expect(ground.swath[0].map(({ lat_deg }) => lat_deg)).toEqual(edges.map((edge) => expect.closeTo(edge, 9)));
});
