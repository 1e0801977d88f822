import { type AttitudeLaw, attitudeOf, type LookSide, type Vec3, vector } from "@sardop/core";
import { LEAST_GROUND_SPEED } from "@sardop/core/internal";

export interface SpotlightOptions {
  /** The elevation of the beam that is steered, in radians. */
  readonly boresight: number;
  readonly look: LookSide;
  /** Earth-fixed, in metres. On the ground the beam stares at it; below ground the footprint slides. */
  readonly target: Vec3;
}

/** Keeps one beam on a point, with the forward axis as near to the Earth-relative velocity as that allows. */
export function spotlight({ boresight, look, target }: SpotlightOptions): AttitudeLaw {
  const [cos, sin] = [Math.cos(boresight), (look === "left" ? 1 : -1) * Math.sin(boresight)];
  return {
    attitude({ position, earthRelativeVelocity, orbitFrame }) {
      const beam = vector.unit(vector.subtract(target, position));
      const across = vector.cross(earthRelativeVelocity, beam);
      if (!(vector.norm(across) >= LEAST_GROUND_SPEED)) return undefined;
      // The beam and this vector span the elevation plane, as −up and left do at an elevation of zero.
      const beside = vector.unit(across);
      return attitudeOf(orbitFrame, {
        up: vector.addScaled(vector.scale(beam, -cos), beside, sin),
        forward: vector.cross(beam, beside),
        left: vector.addScaled(vector.scale(beam, sin), beside, cos),
      });
    },
  };
}
