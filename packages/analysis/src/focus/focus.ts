// A point target's azimuth signal, from its true range history, compressed with a model's reference function.
import { InputError, series } from "@sardop/core";
import { chebyshev } from "@sardop/core/internal";
import { type ApertureLimit, apertureLimit, offsetsAcross, turning } from "../aperture/aperture.js";
import type { RangeHistory } from "../aperture/range-history.js";
import { type RangeModel, referenceFunction } from "../aperture/range-models.js";
import { LEAST_TIME_BANDWIDTH } from "../spectrum/band.js";
import { Compressor } from "./compress.js";
import { measureResponse, OVERSAMPLING } from "./response.js";

/** The unweighted response of one reference. Decibels are of power. */
export interface Focus {
  /** Below the exact reference's peak, so positive. */
  readonly peakLoss: number;
  readonly pslr: number;
  readonly islr: number;
  /** Metres between the outermost half-power points. */
  readonly width: number;
  /** The width over 0.886, which in perfect focus is the resolution of `integrationTime`. */
  readonly resolution: number;
  /** How much later than the target the peak comes, in seconds and in metres. */
  readonly shiftTime: number;
  readonly shift: number;
  /** Around the peak: metres from it, and decibels from the exact reference's peak. */
  readonly cut: readonly (readonly [distance: number, level: number])[];
}

/** Why compression in azimuth time says nothing about an aperture. */
export type FocusObstacle = ApertureLimit | "fm-rate-near-zero" | "too-short";

export interface FocusPlan {
  /** The signal's Doppler bandwidth, in hertz. */
  readonly bandwidth: number;
  /** The length of each transform. */
  readonly samples: number;
  /** One result for each model, or undefined for one whose band misses the signal's. */
  run(progress?: (share: number) => void): (Focus | undefined)[];
}

export interface FocusPlanOptions {
  /** Multiplies the sampling rate, which is enough without it. Default 1. */
  readonly oversample?: number;
}

/** Each takes about 100 bytes. */
export const MAX_FOCUS_SAMPLES = 2 ** 23;

/** The half-power width of a sinc, over the distance to its first null. */
const SINC_WIDTH = 0.885893;
/** Below this share of its largest size, the FM rate no longer maps time to frequency evenly enough to compress. */
const LEAST_FM_SHARE = 0.2;
/** Resolution cells that are searched beyond the defocus, and that a cut shows on each side. */
const CELLS = { searched: 64, cut: 12, cutPoints: 12 };
/** Bandwidth is added for the aperture's sharp ends, in units of its inverse length. */
const EDGE_BANDWIDTH = 4096;

/** Sizes the work without doing it, so that a request can be refused before it starts. */
export function planFocus(
  history: RangeHistory,
  models: readonly RangeModel[],
  length: number,
  { oversample = 1 }: FocusPlanOptions = {},
): FocusPlan | FocusObstacle {
  const limit = apertureLimit(history, length);
  if (limit) return limit;
  const { wavelength } = history.radar.setup;
  const offsets = offsetsAcross(history, length);
  const rates = offsets.map((offset) => history.rates(offset).map((rate) => (-2 * rate) / wavelength));
  const frequencies = rates.map(([frequency]) => frequency);
  const fmRates = rates.map(([, fmRate]) => fmRate * Math.sign(rates[0][1]));
  if (!(Math.min(...fmRates) > LEAST_FM_SHARE * Math.max(...fmRates))) return "fm-rate-near-zero";
  const [low, high] = [Math.min(...frequencies), Math.max(...frequencies)];
  const bandwidth = high - low;
  if (bandwidth * length < LEAST_TIME_BANDWIDTH) return "too-short";

  const assumed = models.map((model) => {
    const own = offsets.map((offset) => frequencyOf(model, wavelength, offset, 1e-4 * length));
    return Math.min(...own) < high && Math.max(...own) > low ? own : undefined;
  });
  const all = [...frequencies, ...assumed.flatMap((own) => own ?? [])];
  const [lowest, highest] = [Math.min(...all), Math.max(...all)];
  // A stretch of the aperture comes into focus at the lag that makes up for the reference's frequency error there.
  const misses = assumed.flatMap((own) => own?.map((frequency, k) => Math.abs(frequency - frequencies[k])) ?? []);
  const reach = Math.min(length, Math.max(0, ...misses) / Math.min(...fmRates) + CELLS.searched / bandwidth);
  const leastRate = oversample * (OVERSAMPLING * (highest - lowest) + EDGE_BANDWIDTH / length);
  const samples = 2 ** Math.ceil(Math.log2(leastRate * (length + reach) + 2));

  const run: FocusPlan["run"] = (progress) => {
    if (samples > MAX_FOCUS_SAMPLES) {
      throw new InputError(`This aperture needs ${samples} samples, and the limit is ${MAX_FOCUS_SAMPLES}.`, {
        fix: "Shorten it.",
      });
    }
    const count = Math.floor((samples * length) / (length + reach));
    const step = length / count;
    const sampling = { start: (step - length) / 2, step, count, baseband: (lowest + highest) / 2 };
    const buffer = new Float64Array(2 * samples);
    const sample = (model: RangeModel): Float64Array => referenceFunction(model, wavelength, sampling, buffer.fill(0));
    const compressor = new Compressor(sample(tabulated(history, offsets)));
    // A lag of one inverse bandwidth is one resolution cell.
    const cell = wavelength / (2 * turning(history, length));
    const metresPerSample = cell * bandwidth * step;

    return models.map((model, index) => {
      if (!assumed[index]) return undefined;
      const response = measureResponse(
        compressor.compress(sample(model)),
        Math.min(samples / 2 - 1, Math.floor(reach / step)),
      );
      progress?.((index + 1) / models.length);
      const width = response.width * metresPerSample;
      return {
        peakLoss: Math.max(0, decibels(count ** 2 / response.peakPower)),
        pslr: decibels(response.peakSidelobe),
        islr: decibels(response.integratedSidelobes),
        width,
        resolution: width / SINC_WIDTH,
        shiftTime: response.peakLag * step,
        shift: response.peakLag * metresPerSample,
        cut: Array.from({ length: 2 * CELLS.cut * CELLS.cutPoints + 1 }, (_, point) => {
          const distance = (point / CELLS.cutPoints - CELLS.cut) * cell;
          return [distance, decibels(response.power(response.peakLag + distance / metresPerSample) / count ** 2)];
        }),
      };
    });
  };
  return { bandwidth, samples, run };
}

function decibels(ratio: number): number {
  return 10 * Math.log10(Math.max(ratio, 1e-30));
}

/** A model's mean frequency over a short time. It only sizes the sampling. */
function frequencyOf(model: RangeModel, wavelength: number, offset: number, span: number): number {
  const inward = offset > 0 ? -span : span;
  return (-2 * (model.change(offset + inward) - model.change(offset))) / (wavelength * inward);
}

/** The true history between the offsets, through eight of its own values each. That keeps it to rounding. */
function tabulated(history: RangeHistory, offsets: readonly number[]): RangeModel {
  const width = offsets[1] - offsets[0];
  const pieces = offsets.slice(1).map((stop) => {
    const [terms] = chebyshev.interpolate((offset) => [history.change(offset)], stop - width / 2, width / 2, 8);
    return Float64Array.from(chebyshev.toSeries(terms, width / 2));
  });
  return {
    change(offset) {
      const index = Math.floor((offset - offsets[0]) / width);
      return series.valueAt(pieces[index], offset - offsets[index + 1] + width / 2);
    },
  };
}
