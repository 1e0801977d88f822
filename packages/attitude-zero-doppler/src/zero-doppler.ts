import { type AttitudeLaw, vector } from "@sardop/core";
import { heading } from "./heading.js";

/**
 * Turns the antenna's elevation plane perpendicular to the Earth-relative velocity,
 * which zeroes the Doppler centroid over the whole swath, on any orbit and any Earth shape.
 */
export function zeroDoppler(): AttitudeLaw {
  return {
    attitude({ earthRelativeVelocity, orbitFrame }) {
      const up = vector.dot(earthRelativeVelocity, orbitFrame.up);
      const forward = vector.dot(earthRelativeVelocity, orbitFrame.forward);
      const left = vector.dot(earthRelativeVelocity, orbitFrame.left);
      const yaw = heading(forward, left);
      return yaw === undefined
        ? undefined
        : { yaw, pitch: Math.atan2(up, Math.sqrt(forward * forward + left * left)), roll: 0 };
    },
  };
}
