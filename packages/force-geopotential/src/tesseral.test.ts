import { series, uniformRotation, vector } from "@sardop/core";
import fc from "fast-check";
import { expect, it } from "vitest";
import { between } from "../../../tooling/testing/orbits.js";
import { tesseral } from "./index.js";

const at = (t, position) => series.toMotion(tesseral().acceleration({ t, position: series.fromMotion([position]) }))[0];

/** EGM2008's potential with each normalised Legendre function written out; s and c are of the latitude. */
function potential([x, y, z]) {
  const r = Math.hypot(x, y, z);
  const [s, c, longitude] = [z / r, Math.hypot(x, y) / r, Math.atan2(y, x)];
  const { sqrt, cos, sin } = Math;
  return [
    [2, 1, sqrt(15) * s * c, -0.000206616, 0.001384414],
    [2, 2, (sqrt(15) / 2) * c ** 2, 2.439383573, -1.400273704],
    [3, 1, sqrt(21 / 8) * c * (5 * s ** 2 - 1), 2.03046201, 0.248200416],
    [3, 2, (sqrt(105) / 2) * s * c ** 2, 0.904787895, -0.619005475],
    [3, 3, sqrt(35 / 8) * c ** 3, 0.721321757, 1.414349262],
    [4, 1, sqrt(45 / 8) * c * (7 * s ** 3 - 3 * s), -0.536157389, -0.473567347],
    [4, 2, sqrt(45 / 16) * c ** 2 * (7 * s ** 2 - 1), 0.350501624, 0.662480026],
    [4, 3, sqrt(315 / 8) * s * c ** 3, 0.990856767, -0.200956724],
    [4, 4, sqrt(315 / 64) * c ** 4, -0.188519633, 0.308803882],
  ].reduce(
    (sum, [n, m, legendre, C, S]) =>
      sum + (3.986004415e8 / r) * (6378136.3 / r) ** n * legendre * (C * cos(m * longitude) + S * sin(m * longitude)),
    0,
  );
}

it("is the gradient of EGM2008's potential as the Earth turns, at the poles too", () => {
  const anyPoint = fc.oneof(
    fc.tuple(between(-9e6, 9e6), between(-9e6, 9e6), between(5e6, 9e6)),
    fc.constant([0, 0, -7e6]),
  );
  fc.assert(
    fc.property(anyPoint, between(0, 1e5), (position, t) => {
      const turned = (axis, by) =>
        potential(uniformRotation().toEarthFixed(t, [position.with(axis, position[axis] + by)])[0]);
      const slope = [0, 1, 2].map((axis) => (turned(axis, 50) - turned(axis, -50)) / 100);
      expect(vector.distance(at(t, position), slope) / vector.norm(slope)).toBeLessThan(1e-7);
    }),
  );
});

it("has the geostationary ring's resting places near 75° E and 105° W", () => {
  const eastward = (degrees) => {
    const [x, y] = [Math.cos, Math.sin].map((part) => part((degrees * Math.PI) / 180));
    return vector.dot(at(0, [42164e3 * x, 42164e3 * y, 0]), [-y, x, 0]);
  };
  // A push westward lowers the orbit, and so drifts it east.
  expect([74, 76, -106, -104].map((longitude) => Math.sign(eastward(longitude)))).toEqual([-1, 1, -1, 1]);
});
