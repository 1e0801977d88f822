// From an image's lines and samples to times and ranges.
import {
  type ImageTiming,
  type Interval,
  type Product,
  rangeAtSample,
  type SampleRanges,
  series,
  SPEED_OF_LIGHT,
} from "@sardop/core";

export type Swath = Pick<Product, "nearRange" | "farRange">;

/** A polynomial in x as one in the sample, where x = first + step · sample. */
export function inSamples(coefficients: readonly number[], first: number, step: number): number[] {
  return series.shift(coefficients, first, coefficients.length - 1).map((term, power) => term * step ** power);
}

export function inOrderOfTime(ranges: readonly SampleRanges[]): SampleRanges[] {
  return ranges.toSorted((a, b) => a.t - b.t);
}

export function lineTime({ firstLineTime, lineInterval }: ImageTiming, line: number): number {
  return firstLineTime + line * lineInterval;
}

/** The slant ranges between two samples of the middle line, by default its ends. */
export function swathOf(image: ImageTiming, samples = [0, image.samples - 1]): Swath {
  const middle = lineTime(image, (image.lines - 1) / 2);
  return swathAround(samples.map((sample) => rangeAtSample(image, middle, sample)));
}

export function swathAround(ranges: readonly number[]): Swath {
  const { start, stop } = spanOf(ranges);
  return { nearRange: start, farRange: stop };
}

export function rangeTimesOf({ nearRange, farRange }: Swath): Interval {
  return { start: (2 * nearRange) / SPEED_OF_LIGHT, stop: (2 * farRange) / SPEED_OF_LIGHT };
}

export function spanOf(values: readonly number[]): Interval {
  return { start: values.reduce((a, b) => Math.min(a, b)), stop: values.reduce((a, b) => Math.max(a, b)) };
}
