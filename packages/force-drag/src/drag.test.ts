import { series, vector } from "@sardop/core";
import { expect, it } from "vitest";
import { drag, exponentialAtmosphere, layeredAtmosphere, standardAtmosphere } from "./index.js";

const at = (force, position, velocity) =>
  series.toMotion(
    force.acceleration({
      t: 0,
      position: series.fromMotion([position, velocity]),
      velocity: series.fromMotion([velocity]),
    }),
  )[0];

it("opposes the motion through air that turns with the Earth", () => {
  const force = drag({
    areaToMass: 0.01,
    coefficient: 2,
    atmosphere: exponentialAtmosphere({ height: 0, density: 1e-12 }, Infinity),
  });
  const throughAir = [0, -7.292115e-5 * 7e6, 7500];
  const expected = vector.scale(throughAir, -1e-14 * vector.norm(throughAir));
  expect(vector.distance(at(force, [7e6, 0, 0], [0, 0, 7500]), expected) / vector.norm(expected)).toBeLessThan(1e-12);
});

it("counts height from the ellipsoid, which is 21 km lower at the pole", () => {
  const [braking] = at(drag({ areaToMass: 1 }), [0, 0, 6356752.314 + 400e3], [7000, 0, 0]);
  expect(braking / (-0.5 * 2.2 * 7000 ** 2 * 2.803e-12)).toBeCloseTo(1, 6);
});

it.each([
  [86, 6.958e-6],
  [115, 4.289e-8],
  [175, 6.339e-10],
])("is within 9 %% of the standard's density at %i km, which its table lacks", (km, density) => {
  expect(Math.abs(standardAtmosphere().density([1000 * km])[0] / density - 1)).toBeLessThan(0.09);
});

it("goes on beyond a profile's ends, but never past the density at sea level", () => {
  const { density } = layeredAtmosphere([
    { height: 500e3, density: 1e-13 },
    { height: 490e3, density: 1e-12 },
  ]);
  expect([470e3, 495e3, 520e3].map((height) => Math.log10(density([height])[0]))).toEqual(
    [-10, -12.5, -15].map((power) => expect.closeTo(power, 10)),
  );
  expect(density([1000, 5])).toEqual([1.225, 0]);
});

it("refuses a profile whose density rises", () => {
  const profile = [1, 2].map((k) => ({ height: 1e5 * k, density: 1e-12 * k }));
  expect(() => layeredAtmosphere(profile)).toThrow(/densities that fall/);
});
