import { expect, it } from "vitest";
import { bodyAxes, degrees, platformState, uniformRotation, vector, wrapAngle } from "./index.js";

const near = (actual, expected, metres) => expect(vector.distance(actual, expected)).toBeLessThan(metres);

it("keeps a micrometre at geosynchronous radius, and an angle of a nanoradian", () => {
  expect(vector.add([42_164_000, 0, 0], [1e-6, 0, 0])[0] - 42_164_000).toBeCloseTo(1e-6, 8);
  expect(vector.angle([1, 0, 0], [1, 1e-9, 0])).toBeCloseTo(1e-9, 20);
});

it("wraps angles into (−π, π]", () => {
  expect([-Math.PI, Math.PI, 3 * Math.PI].map(wrapAngle)).toEqual([Math.PI, Math.PI, Math.PI]);
  expect(wrapAngle(degrees(350))).toBeCloseTo(degrees(-10), 14);
});

it("carries a point on the ground round an eastward circle, and back", () => {
  const rotation = uniformRotation(0.5);
  const still = [[2, 0, 1], ...Array(3).fill([0, 0, 0])];
  const circling = rotation.toInertial(Math.PI, still);
  [
    [0, 2, 1],
    [-1, 0, 0],
    [0, -0.5, 0],
    [0.25, 0, 0],
  ].forEach((truth, k) => near(circling[k], truth, 1e-14));
  rotation.toEarthFixed(Math.PI, circling).forEach((derivative, k) => near(derivative, still[k], 1e-14));
});

it("turns the nose right for yaw, and the beam forward for pitch and right for roll", () => {
  const { orbitFrame } = platformState(
    0,
    [
      [7e6, 0, 0],
      [0, 7000, 0],
    ],
    [0, 0, 7e-5],
  );
  const turned = (angles) => bodyAxes(orbitFrame, { yaw: 0, pitch: 0, roll: 0, ...angles });
  const [right, ahead] = [
    [0, 0, -1],
    [0, 1, 0],
  ];
  near(turned({ yaw: Math.PI / 2 }).forward, right, 1e-15);
  near(vector.scale(turned({ pitch: Math.PI / 2 }).up, -1), ahead, 1e-15);
  near(vector.scale(turned({ roll: Math.PI / 2 }).up, -1), right, 1e-15);
});
