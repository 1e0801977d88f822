// The tuned counterpart of light-time.ts for the length alone, which a search asks for at thousands of times. It needs no series.
import { SPEED_OF_LIGHT, type Vec3, vector } from "@sardop/core";
import { type End, endsOf, type Flight } from "./ends.js";

/** Each pass gains the factor v/c, so the third leaves under a nanometre. */
const PASSES = 3;

/**
 * Metres in vacuum over an Earth-fixed position, as `twoWayPath` gives them: with everything frozen at `t`, and for the
 * pulse that is sent at `t`.
 */
export function pathLengths(setup: Flight, position: Vec3): Record<"frozen" | "sent", (t: number) => number> {
  const [transmitter, receiver = transmitter] = endsOf(setup);
  const inertial = (t: number, place: Vec3): Vec3 => setup.rotation.toInertial(t, [place])[0];
  const rangeOf = (end: End, t: number): number => vector.distance(end.motion(t, 0)[0], position);
  return {
    frozen: (t) =>
      receiver === transmitter ? 2 * rangeOf(transmitter, t) : rangeOf(transmitter, t) + rangeOf(receiver, t),
    sent(t) {
      const [start] = transmitter.motion(t, 0);
      const origin = inertial(t, start);
      let down = vector.distance(start, position);
      let up = receiver === transmitter ? down : rangeOf(receiver, t);
      for (let pass = 0; pass < PASSES; pass++) {
        const reflection = inertial(t + down / SPEED_OF_LIGHT, position);
        down = vector.distance(origin, reflection);
        const received = t + (down + up) / SPEED_OF_LIGHT;
        up = vector.distance(reflection, inertial(received, receiver.motion(received, 0)[0]));
      }
      return down + up;
    },
  };
}
