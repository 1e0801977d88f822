import type { Attitude, Motion, PlatformAxes, PlatformState } from "./models.js";
import { add, cross, dot, unit, type Vec3 } from "./vector.js";

/** What an attitude law is told, from the Earth-fixed position and velocity and the Earth's angular velocity. */
export function platformState(t: number, earthFixed: Motion, earthSpin: Vec3): PlatformState {
  const position = earthFixed[0];
  const earthRelativeVelocity = earthFixed[1];
  const inertialVelocity = add(earthRelativeVelocity, cross(earthSpin, position));
  const up = unit(position);
  const left = unit(cross(position, inertialVelocity));
  return { t, position, earthRelativeVelocity, inertialVelocity, orbitFrame: { up, forward: cross(left, up), left } };
}

/** The orbit frame turned by an attitude (Zhao et al. 2013, Eq. 17). */
export function bodyAxes({ up, forward, left }: PlatformAxes, { yaw, pitch, roll }: Attitude): PlatformAxes {
  const sinYaw = Math.sin(yaw);
  const cosYaw = Math.cos(yaw);
  const sinPitch = Math.sin(pitch);
  const cosPitch = Math.cos(pitch);
  const sinRoll = Math.sin(roll);
  const cosRoll = Math.cos(roll);
  const heading = mix(cosYaw, forward, -sinYaw, left);
  const beam = mix(sinYaw, forward, cosYaw, left);
  const raised = mix(cosPitch, up, -sinPitch, heading);
  return {
    up: mix(cosRoll, raised, sinRoll, beam),
    forward: mix(sinPitch, up, cosPitch, heading),
    left: mix(-sinRoll, raised, cosRoll, beam),
  };
}

function mix(p: number, a: Vec3, q: number, b: Vec3): Vec3 {
  return [p * a[0] + q * b[0], p * a[1] + q * b[1], p * a[2] + q * b[2]];
}

/** The inverse of `bodyAxes`, with the pitch within ±π/2. */
export function attitudeOf(orbitFrame: PlatformAxes, body: PlatformAxes): Attitude {
  const [rise, ahead, aside] = [orbitFrame.up, orbitFrame.forward, orbitFrame.left].map((axis) =>
    dot(body.forward, axis),
  );
  return {
    yaw: Math.atan2(-aside, ahead),
    pitch: Math.atan2(rise, Math.hypot(ahead, aside)),
    roll: Math.atan2(-dot(body.left, orbitFrame.up), dot(body.up, orbitFrame.up)),
  };
}
