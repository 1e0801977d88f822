// What a dwell and a pulse's bandwidth resolve. A resolution is the distance from the peak to the first null of the
// unweighted response, whose half-power width is 0.886 of that.
import { SPEED_OF_LIGHT, type Vec3, vector } from "@sardop/core";
import { turning } from "../aperture/aperture.js";
import { type RangeHistory, rangeHistory } from "../aperture/range-history.js";
import { horizontal } from "../ground.js";
import { bandOf } from "../spectrum/band.js";
import type { BeamCentre } from "./antenna.js";
import type { Dwell } from "./dwell.js";

export interface AzimuthResolution {
  /** Metres, as `integrationTime` counts them. */
  readonly resolution: number;
  /** The hertz that the target's own Doppler frequency sweeps. */
  readonly bandwidth: number;
  /** Radians on the ground between the directions in which range and azimuth resolve. At 0 there is no image. */
  readonly angleToRange: number;
}

/** The share by which the range's slope over the ground may change within a cell. */
const EVEN_SLOPE = 0.1;

/** From the whole of a dwell. */
export function azimuthResolution({ radar, t, seen }: BeamCentre, { enters, leaves }: Dwell): AzimuthResolution {
  const { wavelength } = radar.setup;
  const length = leaves - enters;
  const history = rangeHistory(radar, t + (enters + leaves) / 2, seen);
  const { min, max } = bandOf(history, length);
  const [first, middle, last] = [-length / 2, 0, length / 2].map((offset) => bisectorAt(history, offset));
  const angle = vector.angle(horizontal(vector.subtract(last, first), seen.target), horizontal(middle, seen.target));
  return {
    resolution: wavelength / (2 * turning(history, length)),
    bandwidth: max - min,
    angleToRange: Math.min(angle, Math.PI - angle),
  };
}

/**
 * Metres on level ground: c / (2B sin θ) at the incidence θ, where with a receiver the bisector's horizontal part stands
 * for sin θ. Undefined so near to nadir, or to a bistatic pair's mirror point, that range no longer grows evenly.
 */
export function groundRangeResolution(
  { radar, t, seen }: Pick<BeamCentre, "radar" | "t" | "seen">,
  bandwidth: number,
): number | undefined {
  const history = rangeHistory(radar, t, seen);
  const slope = vector.norm(horizontal(bisectorAt(history, 0), seen.target));
  const resolution = SPEED_OF_LIGHT / (2 * bandwidth * slope);
  const curvature = 1 / seen.slantRange + 1 / vector.norm(seen.position);
  return resolution * curvature < EVEN_SLOPE * slope ? resolution : undefined;
}

function bisectorAt(history: RangeHistory, offset: number): Vec3 {
  return history.bisector?.(offset) ?? vector.unit(history.lineOfSight(offset));
}
