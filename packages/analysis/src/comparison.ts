// Two configurations over the same instants and aims.
import { EARTH_ROTATION_RATE, type Motion, vector } from "@sardop/core";
import type { Samples } from "@sardop/doppler";

/** The same aims at the same instants, as each configuration sees them. */
export interface SamplePair {
  readonly times: ArrayLike<number>;
  /** The number of the first aim here, where a pair holds only some of the aims. */
  readonly firstAim: number;
  readonly first: Samples;
  readonly second: Samples;
}

/** One parameter at one sample. A ratio is undefined where its denominator is only rounding. */
export interface Difference {
  /** Second minus first. */
  readonly difference: number;
  /** Over the largest size that the first configuration's parameter reaches. */
  readonly ofPeak: number | undefined;
  /** Over the second configuration's own value: Eq. 42 of Zhao et al., with the perturbed orbit second. */
  readonly relative: number | undefined;
  /** Whether the parameter is passing through zero, where `relative` grows without bound and means nothing. */
  readonly nearZero: boolean;
}

/** One parameter over the samples that both configurations see. The figures are undefined where there are none. */
export interface ParameterSummary {
  readonly count: number;
  readonly peak?: number;
  /** The largest size of each quantity of `Difference`, that of `relative` away from zero crossings. */
  readonly maxDifference?: number;
  readonly ofPeak?: number;
  readonly maxRelative?: number;
  /** When the difference is largest, and for which aim. */
  readonly t?: number;
  readonly aim?: number;
  readonly nearZeroCount: number;
}

export interface Comparison {
  /** f_dc, f_1r, … */
  readonly parameters: readonly ParameterSummary[];
  /** Undefined where either configuration has no target. */
  difference(pair: SamplePair, sample: number, parameter: number): Difference | undefined;
}

/** A parameter that reaches zero is near it below this share of its peak. */
const NEAR_ZERO = 0.1;

/**
 * Reads `pairs` twice, first for the peaks, and keeps no samples.
 * `floors` holds, for each parameter, the size below which it is only rounding; see `roundingFloors`.
 */
export function compareSamples(pairs: () => Iterable<SamplePair>, aims: number, floors: readonly number[]): Comparison {
  const extents = floors.map(() => ({
    peak: 0,
    largest: -1,
    t: NaN,
    aim: NaN,
    count: 0,
    // Each aim has its own zeros, so these are by aim.
    least: new Float64Array(aims).fill(Infinity),
    most: new Float64Array(aims).fill(-Infinity),
    apart: new Float64Array(aims),
  }));
  forEachSample(pairs(), floors.length, (pair, sample, parameter) => {
    const [first, second] = [pair.first.doppler[parameter][sample], pair.second.doppler[parameter][sample]];
    const extent = extents[parameter];
    if (Math.abs(first) > extent.peak) extent.peak = Math.abs(first);
    const size = Math.abs(second - first);
    if (Number.isNaN(size)) return;
    const aim = aimOf(pair, sample);
    extent.count++;
    extent.least[aim] = Math.min(extent.least[aim], second);
    extent.most[aim] = Math.max(extent.most[aim], second);
    extent.apart[aim] = Math.max(extent.apart[aim], size);
    if (size > extent.largest)
      Object.assign(extent, { largest: size, t: pair.times[Math.floor(sample / aimsIn(pair))], aim });
  });

  const ofPeak = (value: number, parameter: number): number | undefined =>
    extents[parameter].peak > floors[parameter] ? value / extents[parameter].peak : undefined;
  const difference: Comparison["difference"] = (pair, sample, parameter) => {
    const second = pair.second.doppler[parameter][sample];
    const change = second - pair.first.doppler[parameter][sample];
    if (Number.isNaN(change)) return undefined;
    const aim = aimOf(pair, sample);
    const { least, most, apart } = extents[parameter];
    const reachesZero = least[aim] <= apart[aim] && most[aim] >= -apart[aim];
    const vanishes = Math.abs(second) <= floors[parameter];
    return {
      difference: change,
      ofPeak: ofPeak(change, parameter),
      relative: vanishes ? undefined : change / second,
      nearZero: vanishes || (reachesZero && Math.abs(second) < NEAR_ZERO * Math.max(most[aim], -least[aim])),
    };
  };

  const ratios = floors.map((): { nearZeroCount: number; maxRelative?: number } => ({ nearZeroCount: 0 }));
  forEachSample(pairs(), floors.length, (pair, sample, parameter) => {
    const found = difference(pair, sample, parameter);
    const ratio = ratios[parameter];
    if (found?.nearZero) ratio.nearZeroCount++;
    else if (found) ratio.maxRelative = Math.max(ratio.maxRelative ?? 0, Math.abs(found.relative ?? 0));
  });

  return {
    difference,
    parameters: extents.map(({ count, peak, largest, t, aim }, parameter) => ({
      count,
      ...ratios[parameter],
      ...(count > 0 && { peak, maxDifference: largest, ofPeak: ofPeak(largest, parameter), t, aim }),
    })),
  };
}

/** A thousand times the rounding of each parameter, from its natural size (2/λ)·k!·v·(v/h)ᵏ at height h and speed v. */
export function roundingFloors(
  [position, velocity]: Motion,
  height: number,
  wavelength: number,
  order: number,
): number[] {
  const speed = Math.max(vector.norm(velocity), EARTH_ROTATION_RATE * vector.norm(position));
  const floors = [(1e-12 * 2 * speed) / wavelength];
  for (let k = 1; k < order; k++) floors.push((floors[k - 1] * k * speed) / height);
  return floors;
}

function forEachSample(
  pairs: Iterable<SamplePair>,
  order: number,
  visit: (pair: SamplePair, sample: number, parameter: number) => void,
): void {
  for (const pair of pairs) {
    for (let parameter = 0; parameter < order; parameter++) {
      for (let sample = 0; sample < pair.first.status.length; sample++) visit(pair, sample, parameter);
    }
  }
}

function aimsIn({ first, times }: SamplePair): number {
  return first.status.length / times.length;
}

function aimOf(pair: SamplePair, sample: number): number {
  return pair.firstAim + (sample % aimsIn(pair));
}
