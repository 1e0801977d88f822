import type { Attitude, Motion, PlatformAxes, PlatformState } from "./models.js";
import { aboutX, aboutY, aboutZ, apply, compose, fromAxes } from "./rotation.js";
import { add, cross, dot, unit, type Vec3 } from "./vector.js";

/** What an attitude law is told, from the Earth-fixed position and velocity and the Earth's angular velocity. */
export function platformState(t: number, earthFixed: Motion, earthSpin: Vec3): PlatformState {
  const [position, earthRelativeVelocity] = earthFixed;
  const inertialVelocity = add(earthRelativeVelocity, cross(earthSpin, position));
  const up = unit(position);
  const left = unit(cross(position, inertialVelocity));
  return { t, position, earthRelativeVelocity, inertialVelocity, orbitFrame: { up, forward: cross(left, up), left } };
}

/** The orbit frame turned by an attitude (Zhao et al. 2013, Eq. 17). */
export function bodyAxes({ up, forward, left }: PlatformAxes, { yaw, pitch, roll }: Attitude): PlatformAxes {
  const body = compose(fromAxes(up, forward, left), aboutX(-yaw), aboutZ(-pitch), aboutY(-roll));
  return { up: apply(body, [1, 0, 0]), forward: apply(body, [0, 1, 0]), left: apply(body, [0, 0, 1]) };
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
