import {
  type Attitude,
  bodyAxes,
  geodeticNormal,
  InputError,
  type Motion,
  platformState,
  type Vec3,
  vector,
} from "@sardop/core";
import type { Setup } from "./setup.js";

/**
 * Every beam of one squint at one instant. The beam at elevation γ points along
 * down · cos γ + side · sin γ + ahead, which is Eq. 16 of Zhao et al. opened into a cone.
 */
export interface Fan {
  readonly attitude: Attitude;
  readonly origin: Vec3;
  readonly down: Vec3;
  readonly side: Vec3;
  readonly ahead: Vec3;
}

/** Where the look side begins: the fan's closest approach to the local vertical, whatever the roll. */
export interface Nadir {
  readonly elevation: number;
  /** The satellite's geodetic height. */
  readonly altitude: number;
  /** The cosine of a beam's angle from the vertical is swing · cos(γ − elevation) + lean. */
  readonly swing: number;
  readonly lean: number;
}

/** Undefined where the attitude law has nothing to steer by. */
export function fanAt(setup: Setup, t: number, earthFixed: Motion, squint: number): Fan | undefined {
  const state = platformState(t, earthFixed, setup.rotation.angularVelocity(t));
  // Without motion across the radius there is no orbit frame to refer an attitude to.
  if (Number.isNaN(state.orbitFrame.left[0])) return undefined;
  const attitude = setup.attitude.attitude(state);
  if (!attitude) return undefined;
  if (!Number.isFinite(attitude.yaw + attitude.pitch + attitude.roll)) {
    throw new InputError(`The attitude law gave no finite yaw, pitch and roll at t = ${t} s.`);
  }
  const { up, forward, left } = bodyAxes(state.orbitFrame, attitude);
  const inPlane = Math.cos(squint);
  return {
    attitude,
    origin: state.position,
    down: vector.scale(up, -inPlane),
    side: vector.scale(left, setup.look === "right" ? -inPlane : inPlane),
    ahead: vector.scale(forward, Math.sin(squint)),
  };
}

export function beamDirection({ down, side, ahead }: Fan, elevation: number): Vec3 {
  return vector.addScaled(vector.addScaled(ahead, down, Math.cos(elevation)), side, Math.sin(elevation));
}

export function nadirOf({ earth }: Setup, { origin, down, side, ahead }: Fan): Nadir {
  const satellite = earth.toGeodetic(origin);
  const plumb = vector.scale(geodeticNormal(satellite), -1);
  const [alongDown, alongSide] = [vector.dot(plumb, down), vector.dot(plumb, side)];
  return {
    elevation: Math.atan2(alongSide, alongDown),
    altitude: satellite.height,
    swing: Math.hypot(alongDown, alongSide),
    lean: vector.dot(plumb, ahead),
  };
}
