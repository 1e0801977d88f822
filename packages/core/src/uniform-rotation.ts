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

/** The derivatives of R(t)·r(t) are R·(d/dt + ω×)ᵏ r. Each pass applies that operator once, to the terms that still need it. */
function spin(motion: Motion, angle: number, rate: number): Motion {
  const out: [number, number, number][] = [];
  for (const derivative of motion) out.push([derivative[0], derivative[1], derivative[2]]);
  for (let pass = 1; pass < out.length; pass++) {
    for (let k = out.length - 1; k >= pass; k--) {
      out[k][0] -= rate * out[k - 1][1];
      out[k][1] += rate * out[k - 1][0];
    }
  }
  const sin = Math.sin(angle);
  const cos = Math.cos(angle);
  for (const derivative of out) {
    const x = derivative[0];
    derivative[0] = cos * x - sin * derivative[1];
    derivative[1] = sin * x + cos * derivative[1];
  }
  return out;
}
