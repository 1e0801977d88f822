import { EARTH_ROTATION_RATE } from "./constants.js";
import { withBulk } from "./in-bulk.js";
import type { EarthRotation, Motion } from "./models.js";
import type { Vec3 } from "./vector.js";

/** An Earth that turns steadily about z, with Greenwich on the inertial x axis at t = 0. */
export function uniformRotation(rate: number = EARTH_ROTATION_RATE): EarthRotation {
  const axis: Vec3 = [0, 0, rate];
  return {
    toEarthFixed: withBulk(
      (t: number, inertial: Motion) => spin(inertial, t, -rate),
      (times, count, order, motions) => {
        spinAll(times, count, order, motions, -rate);
      },
    ),
    toInertial: (t, earthFixed) => spin(earthFixed, t, rate),
    angularVelocity: () => axis,
  };
}

const oneTime = /* @__PURE__ */ new Float64Array(1);
let oneMotion = /* @__PURE__ */ new Float64Array(96);

function spin(motion: Motion, t: number, rate: number): Motion {
  const count = motion.length;
  if (oneMotion.length < 3 * count) oneMotion = new Float64Array(3 * count);
  const flat = oneMotion;
  for (let k = 0; k < count; k++) {
    flat[3 * k] = motion[k][0];
    flat[3 * k + 1] = motion[k][1];
  }
  oneTime[0] = t;
  spinAll(oneTime, 1, count - 1, flat, rate);
  const out = new Array<Vec3>(count);
  for (let k = 0; k < count; k++) out[k] = [flat[3 * k], flat[3 * k + 1], motion[k][2]];
  return out;
}

/** The derivatives of R(t)·r(t) are R·(d/dt + ω×)ᵏ r. Each pass applies that operator once, to the terms that still need it. */
function spinAll(times: Float64Array, count: number, order: number, motions: Float64Array, rate: number): void {
  for (let instant = 0, first = 0; instant < count; instant++, first += 3 * order + 3) {
    const last = first + 3 * order;
    for (let pass = first + 3; pass <= last; pass += 3) {
      for (let at = last; at >= pass; at -= 3) {
        motions[at] -= rate * motions[at - 2];
        motions[at + 1] += rate * motions[at - 3];
      }
    }
    const sin = Math.sin(rate * times[instant]);
    const cos = Math.cos(rate * times[instant]);
    for (let at = first; at <= last; at += 3) {
      const x = motions[at];
      const y = motions[at + 1];
      motions[at] = cos * x - sin * y;
      motions[at + 1] = sin * x + cos * y;
    }
  }
}
