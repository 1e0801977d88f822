import { type AttitudeLaw, attitudeOf, type LookSide, vector } from "@sardop/core";
import { createRadar, type Radar } from "./radar.js";

const BROADSIDE: AttitudeLaw = {
  attitude({ position, earthRelativeVelocity, orbitFrame }) {
    const forward = vector.unit(earthRelativeVelocity);
    const left = vector.unit(vector.cross(position, forward));
    return attitudeOf(orbitFrame, { up: vector.cross(forward, left), forward, left });
  },
};

/**
 * The radar by which an image in zero-Doppler geometry is laid out, wherever its antenna pointed: its beams land in the
 * plane across the Earth-relative velocity. It is on the terrain only if asked.
 */
export function broadsideRadar({ setup }: Radar, look: LookSide, { onTerrain = false } = {}): Radar {
  const { orbit, earth, rotation, wavelength, terrain } = setup;
  return createRadar({ orbit, earth, rotation, wavelength, look, attitude: BROADSIDE, ...(onTerrain && { terrain }) });
}
