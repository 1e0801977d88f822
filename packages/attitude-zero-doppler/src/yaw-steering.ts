import { type AttitudeLaw, EARTH_GM, vector } from "@sardop/core";
import { heading } from "./heading.js";

/**
 * The classic law, tan(yaw) = −sin i · cos u / (N − cos i), with N revolutions a sidereal day and u the argument of
 * latitude, all osculating. It is exact on a circular orbit; eccentricity leaves a residual centroid.
 */
export function yawSteering(): AttitudeLaw {
  return {
    attitude({ position, inertialVelocity, earthRelativeVelocity, orbitFrame }) {
      const radius = vector.norm(position);
      const semiMajorAxis = 1 / (2 / radius - vector.dot(inertialVelocity, inertialVelocity) / EARTH_GM);
      if (!(semiMajorAxis > 0)) return undefined;
      const meanMotion = Math.sqrt(EARTH_GM / semiMajorAxis ** 3);
      // In the orbit frame ω × r is ω·r·(0, cos i, −sin i · cos u).
      const earthTurning = vector.subtract(inertialVelocity, earthRelativeVelocity);
      const yaw = heading(
        meanMotion * radius - vector.dot(earthTurning, orbitFrame.forward),
        -vector.dot(earthTurning, orbitFrame.left),
      );
      return yaw === undefined ? undefined : { yaw, pitch: 0, roll: 0 };
    },
  };
}
