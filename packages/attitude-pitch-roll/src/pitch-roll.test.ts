import { bodyAxes, platformState, vector } from "@sardop/core";
import fc from "fast-check";
import { expect, it } from "vitest";
import { between } from "../../../tooling/testing/orbits.js";
import { pitchRoll } from "./index.js";

const SPIN = [0, 0, 7.292115e-5];
const stateOf = (velocity) => platformState(0, [[4.2e7, 0, 0], velocity], SPIN);

it("puts its beam at zero Doppler on the look side, even where the ground track runs backward", () => {
  const velocities = fc.tuple(between(-50, 50), between(-2000, 2000), between(100, 3000));
  fc.assert(
    fc.property(velocities, between(0.01, 1.2), fc.constantFrom("left", "right"), (velocity, boresight, look) => {
      const state = stateOf(velocity);
      const attitude = pitchRoll({ boresight, look }).attitude(state);
      const { up, left } = bodyAxes(state.orbitFrame, attitude);
      const side = look === "left" ? 1 : -1;
      const beam = vector.addScaled(vector.scale(up, -Math.cos(boresight)), left, side * Math.sin(boresight));
      expect(attitude.yaw).toBe(0);
      expect(vector.dot(beam, vector.unit(velocity))).toBeCloseTo(0, 13);
      expect(beam[0]).toBeLessThan(0);
      const leftOfTrack = vector.unit([0, -velocity[2], velocity[1]]);
      expect(vector.dot(beam, leftOfTrack)).toBeCloseTo(side * Math.sin(boresight), 13);
    }),
  );
});

it("has nothing to steer by in geostationary orbit", () => {
  expect(pitchRoll({ boresight: 0.1, look: "right" }).attitude(stateOf([0, 0.001, 0]))).toBeUndefined();
});
