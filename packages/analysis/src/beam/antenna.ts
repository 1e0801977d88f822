// An antenna's beam, and where a point lies in it.
import { bodyAxes, InputError, platformState, type Vec3, vector } from "@sardop/core";
import type { Observed, Radar } from "@sardop/doppler";

/** Metres along the forward axis, and across it. */
export interface Antenna {
  readonly length: number;
  readonly height?: number;
}

/** Full widths between the half-power points, in radians. */
export interface Beamwidths {
  readonly azimuth: number;
  readonly elevation?: number;
}

/** A direction in the antenna's frame, in the angles by which a beam is aimed. */
export interface BeamAngles {
  readonly elevation: number;
  readonly squint: number;
}

/** The one-way half-power width of an evenly lit aperture, in units of λ/L. */
export const HALF_POWER_WIDTH = 0.886;

export function beamwidthsOf({ length, height }: Antenna, wavelength: number): Beamwidths {
  const across = (size: number, name: string): number => {
    if (size > wavelength && size < Infinity) return (HALF_POWER_WIDTH * wavelength) / size;
    throw new InputError(`is ${size}, and an antenna must be longer than the wavelength to form a beam.`, {
      key: [name],
      fix: "Give metres.",
    });
  };
  return { azimuth: across(length, "length"), elevation: height === undefined ? undefined : across(height, "height") };
}

/** The beam that passes through an Earth-fixed point at `t`. Undefined where the law has nothing to steer by. */
export function anglesTo(radar: Radar, t: number, point: Vec3): BeamAngles | undefined {
  const { attitude: law, rotation, look } = radar.setup;
  const state = platformState(t, radar.motion(t, 1), rotation.angularVelocity(t));
  const attitude = Number.isNaN(state.orbitFrame.left[0]) ? undefined : law.attitude(state);
  if (!attitude) return undefined;
  const { up, forward, left } = bodyAxes(state.orbitFrame, attitude);
  const line = vector.subtract(point, state.position);
  const [down, aside] = [-vector.dot(line, up), vector.dot(line, left) * (look === "left" ? 1 : -1)];
  return { elevation: Math.atan2(aside, down), squint: Math.atan2(vector.dot(line, forward), Math.hypot(down, aside)) };
}

/** A beam at one instant, and the target at its centre. */
export interface BeamCentre extends BeamAngles {
  readonly radar: Radar;
  readonly t: number;
  readonly seen: Observed;
}

/** The beam that is centred on what was seen, also where that was a fixed target. */
export function beamOn(radar: Radar, t: number, seen: Observed): BeamCentre | undefined {
  const angles = anglesTo(radar, t, seen.position);
  return angles && { radar, t, seen, ...angles };
}
