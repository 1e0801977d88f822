import type { EarthRotation } from "./models.js";
import { unit, type Vec3 } from "./vector.js";

/** The pole of date, as an inertial unit vector. */
export function spinAxis(rotation: EarthRotation, t: number): Vec3 {
  return unit(rotation.toInertial(t, [rotation.angularVelocity(t)])[0]);
}
