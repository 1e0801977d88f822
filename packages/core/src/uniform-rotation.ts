import { EARTH_ROTATION_RATE } from "./constants.js";
import type { EarthRotation, Motion } from "./models.js";
import type { Vec3 } from "./vector.js";

/** An Earth that turns steadily about z, with Greenwich on the inertial x axis at t = 0. */
export function uniformRotation(rate: number = EARTH_ROTATION_RATE): EarthRotation {
  const axis: Vec3 = [0, 0, rate];
  return {
    toEarthFixed: (t, inertial) => spin(inertial, -rate * t, -rate),
    toInertial: (t, earthFixed) => spin(earthFixed, rate * t, rate),
    angularVelocity: () => axis,
  };
}

/** x and y of each derivative in turn. */
let flat = new Float64Array(64);

/** The derivatives of R(t)·r(t) are R·(d/dt + ω×)ᵏ r. Each pass applies that operator once, to the terms that still need it. */
function spin(motion: Motion, angle: number, rate: number): Motion {
  const count = motion.length;
  if (flat.length < 2 * count) flat = new Float64Array(2 * count);
  const xy = flat;
  for (let k = 0; k < count; k++) {
    xy[2 * k] = motion[k][0];
    xy[2 * k + 1] = motion[k][1];
  }
  for (let pass = 2; pass < 2 * count; pass += 2) {
    for (let at = 2 * count - 2; at >= pass; at -= 2) {
      xy[at] -= rate * xy[at - 1];
      xy[at + 1] += rate * xy[at - 2];
    }
  }
  const sin = Math.sin(angle);
  const cos = Math.cos(angle);
  const out = new Array<Vec3>(count);
  for (let k = 0; k < count; k++) {
    out[k] = [cos * xy[2 * k] - sin * xy[2 * k + 1], sin * xy[2 * k] + cos * xy[2 * k + 1], motion[k][2]];
  }
  return out;
}
