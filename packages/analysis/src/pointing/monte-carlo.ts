// The scatter of each parameter under normally distributed pointing errors.
import { type Attitude, InputError, platformState } from "@sardop/core";
import { type Aims, createRadar, isPlainPath, type Radar, type Samples, targetOf } from "@sardop/doppler";
import { xoroshiro128plus } from "pure-rand";
import { AXES, type AxisChoice, errorOn, oneBeam, type PointingStudy } from "./study.js";

/** Radians. The axes are independent. */
export interface ErrorModel {
  readonly bias: Attitude;
  readonly sigma: Attitude;
}

export interface MonteCarloOptions {
  /** Default 10,000. */
  readonly trials?: number;
  /** A 32-bit whole number. Default 1. */
  readonly seed?: number;
}

/** One parameter's shift, at the instant and beam where it is largest. */
export interface Scatter {
  readonly t: number;
  readonly aim: number;
  /** The trials whose beam still meets the Earth. The statistics are theirs. */
  readonly count: number;
  readonly mean: number;
  readonly std: number;
  /** From the slopes at the commanded attitude. */
  readonly linearMean: number;
  readonly linearStd: number;
  /** The shift below which this share of the trials lies, and the same of its size. */
  quantile(share: number): number;
  sizeQuantile(share: number): number;
}

export const MAX_TRIALS = 2_000_000;

/** Radians. A central difference over it gives a slope to about nine digits. */
const PROBE = 1e-6;

/** One result for each of f_dc, f_1r, …; undefined where no beam meets the Earth. */
export function pointingScatter(
  study: PointingStudy,
  choice: AxisChoice,
  model: ErrorModel,
  { trials = 10_000, seed = 1 }: MonteCarloOptions = {},
): (Scatter | undefined)[] {
  if (!(Number.isInteger(trials) && trials >= 2 && trials <= MAX_TRIALS)) {
    throw new InputError(`is ${trials}.`, { key: ["trials"], fix: `Give a whole number from 2 to ${MAX_TRIALS}.` });
  }
  const [bias, sigma] = [errorOn(choice, model.bias), errorOn(choice, model.sigma)];
  const normal = normalDraws(3 * trials, seed);
  const drawn = (trial: number): Attitude => eachAxis((axis, k) => bias[axis] + sigma[axis] * normal[3 * trial + k]);

  return worstPlaces(study, bias, sigma).map((place, parameter) => {
    if (!place) return undefined;
    const shiftsFor = (count: number, errorOf: (index: number) => Attitude): Float64Array =>
      shiftsAt(study, place, parameter, count, errorOf);
    const shifts = shiftsFor(trials, drawn)
      .filter((shift) => !Number.isNaN(shift))
      .sort();
    if (shifts.length < 2) return undefined;
    const sizes = shifts.map(Math.abs).sort();
    const mean = shifts.reduce((sum, shift) => sum + shift) / shifts.length;
    const slopes = eachAxis((axis) => {
      const [below, above] = shiftsFor(2, (side) => ({ yaw: 0, pitch: 0, roll: 0, [axis]: side ? PROBE : -PROBE }));
      return (above - below) / (2 * PROBE);
    });
    return {
      ...place,
      count: shifts.length,
      mean,
      std: Math.sqrt(shifts.reduce((sum, shift) => sum + (shift - mean) ** 2, 0) / (shifts.length - 1)),
      linearMean: AXES.reduce((sum, axis) => sum + slopes[axis] * bias[axis], 0),
      linearStd: Math.hypot(...AXES.map((axis) => slopes[axis] * sigma[axis])),
      quantile: (share) => quantile(shifts, share),
      sizeQuantile: (share) => quantile(sizes, share),
    };
  });
}

interface Place {
  readonly t: number;
  readonly aim: number;
}

/** For each parameter, where the mean square shift is largest, judged to either side of the bias on each axis. */
function worstPlaces(study: PointingStudy, bias: Attitude, sigma: Attitude): (Place | undefined)[] {
  const { times, count, order } = study;
  const squares = Array.from({ length: order }, () => new Float64Array(times.length * count));
  for (const probed of AXES) {
    for (const side of [-1, 1]) {
      // Six points at √3 σ have the distribution's own mean and covariance.
      const error = eachAxis((axis) => bias[axis] + (axis === probed ? side * Math.sqrt(3) * sigma[axis] : 0));
      let offset = 0;
      for (const { first, second } of study.pairs(error)) {
        squares.forEach((sums, parameter) => {
          first.doppler[parameter].forEach((commanded, sample) => {
            sums[offset + sample] += Number.isNaN(commanded)
              ? NaN
              : (second.doppler[parameter][sample] - commanded) ** 2 || 0;
          });
        });
        offset += first.status.length;
      }
    }
  }
  return squares.map((sums) => {
    const worst = sums.reduce((best, sum, sample) => (sum > (sums[best] ?? -1) ? sample : best), -1);
    return worst < 0 ? undefined : { t: times[Math.floor(worst / count)], aim: worst % count };
  });
}

/** Holds the satellite at one instant, and lets the batch's time count the errors. */
function shiftsAt(
  { radar, beams }: PointingStudy,
  { t, aim }: Place,
  parameter: number,
  count: number,
  errorOf: (index: number) => Attitude,
): Float64Array {
  const { orbit, rotation, attitude } = radar.setup;
  const [motion, spin] = [radar.motion(t, parameter + 1), rotation.angularVelocity(t)];
  const commanded = attitude.attitude(platformState(t, motion, spin));
  const still = createRadar({
    ...radar.setup,
    ...{ timing: undefined, receiver: undefined, effects: undefined },
    orbit: { ...orbit, frame: "earth-fixed", motion: () => motion },
    rotation: { ...rotation, angularVelocity: () => spin },
    attitude: {
      attitude({ t: index }) {
        if (!commanded || index === count) return commanded;
        const error = errorOf(index);
        return eachAxis((axis) => commanded[axis] + error[axis]);
      },
    },
  });
  const [beam, order, plain] = [oneBeam(beams, aim), parameter + 1, isPlainPath(radar.setup)];
  const landed = still
    .batch(beam, { order, locate: !plain && ["latitude", "longitude"] })
    .fill(new Float64Array(count + 1).map((_, index) => index));
  const values = plain ? landed.doppler[parameter] : alongPath(radar, t, beam, landed, order);
  return values.subarray(0, count).map((value) => value - values[count]);
}

/** The last parameter of this order, over the radar's own path to wherever these beams have landed. */
function alongPath({ setup }: Radar, t: number, beam: Aims, landed: Samples, order: number): Float64Array {
  const samples = Array.from(landed.status.keys()).filter((sample) => landed.status[sample] === 0);
  const { doppler } = createRadar({ ...setup, terrain: undefined })
    .batch({ targets: samples.map((sample) => targetOf(landed, beam, sample)) }, { order, locate: false })
    .fill([t]);
  const values = new Float64Array(landed.status.length).fill(NaN);
  samples.forEach((sample, index) => (values[sample] = doppler[order - 1][index]));
  return values;
}

function eachAxis(angle: (axis: keyof Attitude, index: number) => number): Attitude {
  return { yaw: angle("yaw", 0), pitch: angle("pitch", 1), roll: angle("roll", 2) };
}

/** By Box and Muller's transform. */
function normalDraws(count: number, seed: number): Float64Array {
  const generator = xoroshiro128plus(seed);
  // The first values of nearby seeds are alike.
  generator.unsafeJump?.();
  const uniform = (): number => ((generator.unsafeNext() >>> 0) + 0.5) / 2 ** 32;
  return new Float64Array(count).map(() => Math.sqrt(-2 * Math.log(uniform())) * Math.cos(2 * Math.PI * uniform()));
}

function quantile(sorted: Float64Array, share: number): number {
  const rank = share * (sorted.length - 1);
  const [below, above] = [sorted[Math.floor(rank)], sorted[Math.ceil(rank)]];
  return below + (above - below) * (rank % 1);
}
