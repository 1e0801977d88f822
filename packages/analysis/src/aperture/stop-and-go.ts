import { SPEED_OF_LIGHT, type Vec3, vector } from "@sardop/core";
import type { RangeHistory } from "./range-history.js";
import type { PhaseError } from "./range-models.js";

/** Each pass gains the factor v/c, so the third leaves under a nanometre. */
const PASSES = 3;

/**
 * The phase error of taking the satellite to stand still while a pulse travels, against the true two-way path in the
 * inertial frame. A pulse's time is when it is sent, or the middle of its flight. The part that is the same for every
 * pulse is left out. The history that comes with it ends early enough for the last echo to arrive.
 */
export function stopAndGo(
  history: RangeHistory,
  pulseTime: "sent" | "mid-flight",
): { history: RangeHistory; error: PhaseError } {
  const { radar, t, target } = history;
  const { rotation, wavelength } = radar.setup;
  const inertial = (time: number, position: Vec3): Vec3 => rotation.toInertial(time, [position])[0];
  const satellite = (time: number): Vec3 => inertial(time, radar.motion(time, 0)[0]);

  const excessPath = (offset: number): number => {
    const range = vector.norm(history.lineOfSight(offset));
    const sent = t + offset - (pulseTime === "sent" ? 0 : range / SPEED_OF_LIGHT);
    const origin = satellite(sent);
    let [down, up] = [range, range];
    for (let pass = 0; pass < PASSES; pass++) {
      const reflection = inertial(sent + down / SPEED_OF_LIGHT, target);
      down = vector.distance(origin, reflection);
      up = vector.distance(reflection, satellite(sent + (down + up) / SPEED_OF_LIGHT));
    }
    return down + up - 2 * range;
  };

  const ends = Number.isFinite(history.covered) ? [-history.covered, 0, history.covered] : [0];
  const farthest = Math.max(...ends.map((offset) => vector.norm(history.lineOfSight(offset))));
  let constant: number | undefined;
  return {
    history: { ...history, covered: Math.max(0, history.covered - (2.01 * farthest) / SPEED_OF_LIGHT) },
    error: (offset) => ((-2 * Math.PI) / wavelength) * (excessPath(offset) - (constant ??= excessPath(0))),
  };
}
