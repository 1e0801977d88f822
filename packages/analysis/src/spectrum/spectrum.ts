// The phase of a point target's azimuth spectrum, by stationary phase: Φ(f) = −2π(P(η)/λ + f·η), where η is the offset in
// time at which the Doppler frequency is f. So Φ′(f) = −2πη(f), and η(f) is the reversion of the Doppler history.
import { InputError, type Series, series } from "@sardop/core";
import { offsetsAcross } from "../aperture/aperture.js";
import type { RangeHistory } from "../aperture/range-history.js";
import type { DopplerParameters, PhaseError } from "../aperture/range-models.js";
import { frequencyAt, LEAST_TIME_BANDWIDTH } from "./band.js";
import { revert } from "./reversion.js";

export interface AzimuthSpectrum {
  /** f_dc, in hertz. */
  readonly centroid: number;
  /** Φ(f) − Φ(f_dc) in powers of f − f_dc: element k is a_k in rad/Hzᵏ, and the first two are 0. */
  readonly phase: Series;
  /** η(f) in the same powers, in seconds. */
  readonly offset: Series;
}

/** N Doppler parameters give a₂ to a_N. The FM rate must not be zero: see `hasSpectrum`. */
export function azimuthSpectrum({ doppler }: Pick<DopplerParameters, "doppler">): AzimuthSpectrum {
  if (!(Math.abs(doppler[1]) > 0)) {
    throw new InputError("A spectrum needs an FM rate that is not zero.", {
      fix: "Observe the target at order 2 or higher, and at an instant where hasSpectrum holds.",
    });
  }
  const offset = revert(series.fromDerivatives(doppler));
  return { centroid: doppler[0], phase: series.integral(series.scale(offset, -2 * Math.PI), 0), offset };
}

/**
 * Whether the FM rate keeps its sign, so that each frequency belongs to one time. It must do so over the aperture, which
 * `apertureLimit` has allowed, or without one over the shortest to which stationary phase applies.
 */
export function hasSpectrum(history: RangeHistory, length?: number): boolean {
  const [, curvature] = history.rates(0);
  const shortest = Math.sqrt((LEAST_TIME_BANDWIDTH * history.radar.setup.wavelength) / (2 * Math.abs(curvature)));
  if (!(shortest < history.timeScale * 2 * Math.PI)) return false;
  const half = Math.min(shortest / 2, history.covered);
  const offsets = length === undefined ? [-half, half] : offsetsAcross(history, length);
  return offsets.every((offset) => history.rates(offset)[1] * curvature > 0);
}

/**
 * The true spectrum's phase over that of the series up to a_order, at the frequency that belongs to an offset in time.
 * `largestPhaseError` then gives the worst over an aperture's band.
 */
export function spectrumError(history: RangeHistory, { centroid, phase }: AzimuthSpectrum, order: number): PhaseError {
  const terms = phase.slice(0, order + 1);
  return (offset) => {
    const frequency = frequencyAt(history, offset);
    const turns = (2 * history.change(offset)) / history.radar.setup.wavelength + frequency * offset;
    return -2 * Math.PI * turns - series.valueAt(terms, frequency - centroid);
  };
}
