import { bodyAxes, platformState, vector } from "@sardop/core";
import fc from "fast-check";
import { expect, it } from "vitest";
import { between } from "../../../tooling/testing/orbits.js";
import { spotlight } from "./index.js";
import { spotlightPlugin } from "./plugin.js";

const stateOf = (velocity) => platformState(0, [[7e6, 0, 0], velocity], [0, 0, 7.292115e-5]);

it("passes its beam through the target, with the nose in the plane of that beam and the velocity", () => {
  const targets = fc.tuple(between(5e6, 6.3e6), between(-9e5, 9e5), between(-9e5, 9e5));
  const velocity = [12, -900, 7400];
  fc.assert(
    fc.property(targets, between(0, 1.2), fc.constantFrom("left", "right"), (target, boresight, look) => {
      const state = stateOf(velocity);
      const { up, forward, left } = bodyAxes(state.orbitFrame, spotlight({ boresight, look, target }).attitude(state));
      const aside = (look === "left" ? 1 : -1) * Math.sin(boresight);
      const beam = vector.addScaled(vector.scale(up, -Math.cos(boresight)), left, aside);
      expect(vector.angle(beam, vector.subtract(target, state.position))).toBeLessThan(1e-13);
      expect(vector.angle(forward, vector.addScaled(velocity, beam, -vector.dot(velocity, beam)))).toBeLessThan(1e-13);
    }),
  );
});

it("has nothing to steer by when it flies along its beam", () => {
  const law = spotlight({ boresight: 0.5, look: "right", target: [6e6, 0, 1e6] });
  expect(law.attitude(stateOf([-5000, 0, 5000]))).toBeUndefined();
});

it.each([
  [10, 0],
  [40, 1],
])("with a target %d° away, has %d notes on the horizon", (lon_deg, count) => {
  const notes = [];
  const earth = { toCartesian: ({ longitude }) => [6.4e6 * Math.cos(longitude), 6.4e6 * Math.sin(longitude), 0] };
  const options = { boresight_deg: 30, target: { lat_deg: 0, lon_deg, height_m: 0 } };
  const law = spotlightPlugin.create(options, { earth, note: (text) => notes.push(text) });
  for (const speed of [7000, 7100]) law.attitude(stateOf([0, 0, speed]));
  expect(notes).toHaveLength(count);
});
