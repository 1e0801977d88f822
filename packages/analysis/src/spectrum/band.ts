import { offsetsAcross } from "../aperture/aperture.js";
import type { RangeHistory } from "../aperture/range-history.js";

/** The Doppler frequencies that a target sweeps, in hertz. */
export interface Band {
  readonly min: number;
  readonly max: number;
  /** Whether the time-bandwidth product is too small for stationary phase to describe the spectrum. */
  readonly tooShort: boolean;
}

export const LEAST_TIME_BANDWIDTH = 10;

/** The Doppler frequency some seconds from the history's instant. */
export function frequencyAt(history: RangeHistory, offset: number): number {
  return (-2 * history.rates(offset)[0]) / history.radar.setup.wavelength;
}

/** Over an aperture that `apertureLimit` allows. */
export function bandOf(history: RangeHistory, length: number): Band {
  const frequencies = offsetsAcross(history, length).map((offset) => frequencyAt(history, offset));
  const [min, max] = [Math.min(...frequencies), Math.max(...frequencies)];
  return { min, max, tooShort: (max - min) * length < LEAST_TIME_BANDWIDTH };
}
