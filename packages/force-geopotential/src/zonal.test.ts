import { series, vector } from "@sardop/core";
import fc from "fast-check";
import { expect, it } from "vitest";
import { between } from "../../../tooling/testing/orbits.js";
import { EGM2008_ZONALS, zonal, zonalPotential } from "./index.js";

const at = (force, position) =>
  series.toMotion(force.acceleration({ t: 0, position: series.fromMotion([position]) }))[0];

it("has EGM2008's published J values by default", () => {
  expect(Object.values(EGM2008_ZONALS).map((value) => value.toPrecision(6))).toEqual([
    "0.00108263",
    "-0.00000253241",
    "-0.00000161990",
  ]);
});

it("adds 3/2 · J2 of gravity on the equator, and takes 3 · J2 away at the pole", () => {
  const gravity = 3.986004418e14 / 6378137 ** 2;
  const force = zonal({ j2: 1e-3, j3: 0, j4: 0 });
  expect(at(force, [6378137, 0, 0])[0]).toBeCloseTo(-1.5e-3 * gravity, 15);
  expect(at(force, [0, 0, 6378137])[2]).toBeCloseTo(3e-3 * gravity, 15);
});

it.each(["j2", "j3", "j4"])("is the gradient of the potential, for %s", (name) => {
  const zonals = { j2: 0, j3: 0, j4: 0, [name]: 1 };
  const potential = (point) => zonalPotential(point, zonals) - 3.986004418e14 / vector.norm(point);
  fc.assert(
    fc.property(between(5e6, 9e6), between(-9e6, 9e6), between(-9e6, 9e6), (...position) => {
      const slope = position.map(
        (part, axis) => (potential(position.with(axis, part + 10)) - potential(position.with(axis, part - 10))) / 20,
      );
      expect(vector.distance(at(zonal(zonals), position), slope) / vector.norm(slope)).toBeLessThan(1e-7);
    }),
  );
});

it("acts about the pole of date", () => {
  const onItsSide = { angularVelocity: () => [0, 0, 7e-5], toInertial: (_, [[x, y, z]]) => [[z, x, y]] };
  const [x, y, z] = at(zonal(), [4e6, 5e6, 3e6]);
  expect(vector.distance(at(zonal({ rotation: onItsSide }), [3e6, 4e6, 5e6]), [z, x, y])).toBeLessThan(1e-16);
});
