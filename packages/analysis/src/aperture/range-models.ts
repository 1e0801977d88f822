// What a processor takes the range history to be. `doppler` is [f_dc, f_1r, …] at the aperture's centre.
import { InputError } from "@sardop/core";
import type { RangeHistory } from "./range-history.js";

export interface RangeModel {
  /** The model's R(t + offset) − R(t), in metres. */
  change(offset: number): number;
}

export interface DopplerParameters {
  readonly slantRange: number;
  readonly doppler: readonly number[];
  /** Where the two-way path is not twice the slant range. The range of a model is then half of it. */
  readonly path?: { readonly phase: number };
}

/** The Taylor polynomial of this order: Σ R⁽ᵏ⁾ τᵏ / k!, with R⁽ᵏ⁾ = −λ/2 times the k-th Doppler parameter. */
export function taylorModel({ doppler }: DopplerParameters, wavelength: number, order = doppler.length): RangeModel {
  if (!(Number.isInteger(order) && order >= 1 && order <= doppler.length)) {
    throw new InputError(`is ${order}, and there are ${doppler.length} Doppler parameters.`, {
      key: ["order"],
      fix: "Observe the target at this order or higher.",
    });
  }
  return {
    change(offset) {
      let sum = 0;
      for (let k = order; k >= 1; k--) sum = ((sum + doppler[k - 1]) * offset) / k;
      return (-wavelength / 2) * sum;
    },
  };
}

export interface HyperbolicModel extends RangeModel {
  /** The equivalent speed, in m/s. */
  readonly velocity: number;
  /** The equivalent squint, positive forward. */
  readonly squint: number;
}

/**
 * The straight flight with the same range, centroid and FM rate: R² = R₀² − 2R₀Vτ sin θ + V²τ².
 * A straight flight's FM rate is negative, so there is no such model for any other.
 */
export function hyperbolicModel(seen: DopplerParameters, wavelength: number): HyperbolicModel | undefined {
  const slantRange = seen.path ? seen.path.phase / 2 : seen.slantRange;
  const [rate, curvature] = seen.doppler.map((parameter) => (-wavelength / 2) * parameter);
  if (!(curvature > 0)) return undefined;
  const velocity = Math.sqrt(rate ** 2 + slantRange * curvature);
  return {
    velocity,
    squint: Math.asin(-rate / velocity),
    change(offset) {
      const growth = offset * (2 * slantRange * rate + velocity ** 2 * offset);
      return growth / (Math.sqrt(slantRange ** 2 + growth) + slantRange);
    },
  };
}

/** Two-way phase, in radians, of the true echo over the model's. */
export type PhaseError = (offset: number) => number;

export function phaseError(history: RangeHistory, model: RangeModel): PhaseError {
  const perMetre = (-4 * Math.PI) / history.radar.setup.wavelength;
  return (offset) => perMetre * (history.change(offset) - model.change(offset));
}

export interface AzimuthSampling {
  /** The first sample's offset, and the step, in seconds. */
  readonly start: number;
  readonly step: number;
  readonly count: number;
  /** A frequency in hertz to move to zero. Default 0. */
  readonly baseband?: number;
}

/**
 * The azimuth reference function exp(−j·4π·ΔR/λ), as real and imaginary parts in turn. It is the echo that the model
 * expects, so a matched filter takes its conjugate.
 */
export function referenceFunction(
  model: RangeModel,
  wavelength: number,
  { start, step, count, baseband = 0 }: AzimuthSampling,
  into: Float64Array = new Float64Array(2 * count),
): Float64Array {
  for (let sample = 0; sample < count; sample++) {
    const offset = start + sample * step;
    const turns = (-2 * model.change(offset)) / wavelength - baseband * offset;
    const phase = 2 * Math.PI * (turns - Math.round(turns));
    into[2 * sample] = Math.cos(phase);
    into[2 * sample + 1] = Math.sin(phase);
  }
  return into;
}
