import { type AttitudeLaw, type LookSide, vector } from "@sardop/core";
import { LEAST_GROUND_SPEED } from "@sardop/core/internal";

export interface PitchRollOptions {
  /** The elevation of the beam that is steered, in radians. */
  readonly boresight: number;
  readonly look: LookSide;
}

/**
 * Points one beam where zero-Doppler steering would, by pitch and roll alone.
 * The other beams of the elevation plane keep a centroid.
 */
export function pitchRoll({ boresight, look }: PitchRollOptions): AttitudeLaw {
  const leftward = look === "left" ? boresight : -boresight;
  return {
    attitude({ earthRelativeVelocity, orbitFrame }) {
      const across = vector.cross(orbitFrame.up, earthRelativeVelocity);
      if (vector.norm(across) < LEAST_GROUND_SPEED) return undefined;
      // The zero-Doppler plane is spanned by these two, of which the first is horizontal.
      const left = vector.unit(across);
      const down = vector.unit(vector.cross(left, earthRelativeVelocity));
      const beam = vector.addScaled(vector.scale(down, Math.cos(leftward)), left, Math.sin(leftward));
      const ahead = vector.dot(beam, orbitFrame.forward);
      const below = -vector.dot(beam, orbitFrame.up);
      const aside = vector.dot(beam, orbitFrame.left);
      return {
        yaw: 0,
        pitch: Math.atan2(ahead, below),
        roll: leftward - Math.atan2(aside, Math.hypot(ahead, below)),
      };
    },
  };
}
