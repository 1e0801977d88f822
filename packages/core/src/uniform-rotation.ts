import { EARTH_ROTATION_RATE } from "./constants.js";
import type { EarthRotation, Motion } from "./models.js";
import type { Vec3 } from "./vector.js";

/** An Earth that turns steadily about z, with Greenwich on the inertial x axis at t = 0. */
export function uniformRotation(rate: number = EARTH_ROTATION_RATE): EarthRotation {
  return {
    toEarthFixed: (t, inertial) => spin(inertial, -rate * t, -rate),
    toInertial: (t, earthFixed) => spin(earthFixed, rate * t, rate),
    angularVelocity: () => [0, 0, rate],
  };
}

/** The derivatives of R(t)·r(t) are R·(d/dt + ω×)ᵏ r. Each pass applies that operator once. */
function spin(motion: Motion, angle: number, rate: number): Motion {
  const [sin, cos] = [Math.sin(angle), Math.cos(angle)];
  const x = motion.map((derivative) => derivative[0]);
  const y = motion.map((derivative) => derivative[1]);
  return motion.map((derivative, k): Vec3 => {
    const turned: Vec3 = [cos * x[0] - sin * y[0], sin * x[0] + cos * y[0], derivative[2]];
    for (let j = 0; j + k + 1 < motion.length; j++) {
      const nextX = x[j + 1] - rate * y[j];
      y[j] = y[j + 1] + rate * x[j];
      x[j] = nextX;
    }
    return turned;
  });
}
