import { bodyAxes, platformState, uniformRotation } from "@sardop/core";
import { twoBody } from "@sardop/orbit-two-body";
import { expect, it } from "vitest";
import { LEO, spread } from "../../../tooling/testing/orbits.js";
import { measuredAttitude } from "./index.js";

const earth = uniformRotation();
const stateAt = (t) => platformState(t, earth.toEarthFixed(t, twoBody(LEO).motion(t, 1)), earth.angularVelocity(t));
const angles = (t) => ({ yaw: 0.06 * Math.sin(t / 900), pitch: 0.01 * Math.cos(t / 500), roll: 0.3 });
const expectAngles = (found, truth, digits) =>
  Object.entries(truth).forEach(([name, value]) => expect(found[name], name).toBeCloseTo(value, digits));

it("gives the angles back between samples of the body's axes, over a revolution in which the quaternion changes sign", () => {
  const samples = spread(0, 6000, 601).map((t) => ({ t, axes: bodyAxes(stateAt(t).orbitFrame, angles(t)) }));
  const law = measuredAttitude([...samples.slice(300), ...samples.slice(0, 305)]);
  for (const t of spread(0, 6000, 1777)) expectAngles(law.attitude(stateAt(t)), angles(t), 7);
});

it("follows a yaw through ±180°", () => {
  const law = measuredAttitude(
    [3, 3.1, 3.2 - 2 * Math.PI, 3.3 - 2 * Math.PI].map((yaw, t) => ({ t, angles: { yaw, pitch: 0, roll: 0 } })),
  );
  expect([1.25, 1.75].map((t) => law.attitude({ t }).yaw)).toEqual([
    expect.closeTo(3.125, 12),
    expect.closeTo(3.175 - 2 * Math.PI, 12),
  ]);
});

it("never extrapolates, bridges a gap or chooses between two attitudes", () => {
  const samples = [0, 1, 2, 3, 500, 501].map((t, index) => ({ t, angles: angles(t), line: index + 2 }));
  const law = measuredAttitude(samples, { source: "a.csv" });
  expect(() => law.attitude({ t: 502 })).toThrow(/^a.csv .*cover t = 0 s to t = 501 s/);
  expect(() => law.attitude({ t: 100 })).toThrow(/gap from t = 3 s to t = 500 s/);
  expect(() => measuredAttitude([...samples, { t: 2, angles: angles(99), line: 9 }], { source: "a.csv" })).toThrow(
    /^a.csv:9 .*two attitudes/,
  );
});
