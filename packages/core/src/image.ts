// Between an image's lines and samples, and zero-Doppler times and slant ranges.
import { SPEED_OF_LIGHT } from "./constants.js";
import type { ImageTiming, Pixel, Product, RangePolynomial } from "./mission-data.js";
import type { Interval } from "./models.js";
import { valueAt } from "./series.js";

export interface ImagePlace extends Pixel {
  readonly image: ImageTiming;
  /** An index into the image's `bursts`, if it has any. */
  readonly burst: number | undefined;
  /** Whether the burst holds no data there. */
  readonly blank: boolean;
}

/** Samples. */
const TOLERANCE = 1e-7;

/** None for a product that is not laid out by zero-Doppler time and range. */
export function imagesOf({ image, images }: Pick<Product, "image" | "images">): readonly ImageTiming[] {
  return images ?? (image ? [image] : []);
}

/** The slant range of a sample, along the line of the instant `t`. */
export function rangeAtSample({ ranges }: ImageTiming, t: number, sample: number): number {
  let next = 0;
  while (next < ranges.length && ranges[next].t <= t) next++;
  if (next === 0 || next === ranges.length) return valueAt(ranges[Math.max(0, next - 1)].coefficients, sample);
  const [before, after] = [ranges[next - 1], ranges[next]];
  const [from, to] = [valueAt(before.coefficients, sample), valueAt(after.coefficients, sample)];
  return from + ((to - from) * (t - before.t)) / (after.t - before.t);
}

/** The index of the burst that holds a line. A line reaches half-way to its neighbours. */
export function burstOf({ lines, bursts }: ImageTiming, line: number): number | undefined {
  return bursts && Math.max(0, Math.min(bursts.length - 1, Math.floor(((line + 0.5) * bursts.length) / lines)));
}

/** A pixel's zero-Doppler time and slant range. */
export function timingAt(image: ImageTiming, { line, sample }: Pixel): { t: number; slantRange: number } {
  const burst = burstOf(image, line) ?? 0;
  const lineTime = startOf(image, burst) + (line - burst * linesInBurst(image)) * image.lineInterval;
  const slantRange = rangeAtSample(image, lineTime, sample);
  return { t: lineTime + bistaticDelay(image, slantRange), slantRange };
}

/**
 * Where a zero-Doppler time and a slant range lie in an image: nowhere if outside it, and twice where bursts overlap.
 * The image is taken to reach `margin` pixels beyond the centres of its outermost ones.
 */
export function pixelsAt(image: ImageTiming, t: number, slantRange: number, margin = 0.5): ImagePlace[] {
  const { bursts, lineInterval, swath } = image;
  const lineTime = t - bistaticDelay(image, slantRange);
  const length = linesInBurst(image);
  const places: ImagePlace[] = [];
  let sample: number | undefined;
  for (let index = 0; index < (bursts?.length ?? 1); index++) {
    const own = (lineTime - startOf(image, index)) / lineInterval;
    if (!(own >= -margin && own < length - 1 + margin)) continue;
    sample ??= sampleAt(image, lineTime, slantRange, margin);
    if (Number.isNaN(sample)) break;
    const burst = bursts?.[index];
    const blank = isBeyond(own, burst?.validLines) || isBeyond(sample, burst?.validSamples);
    places.push({ image, line: index * length + own, sample, swath, burst: burst && index, blank });
  }
  return places;
}

/** Holds the zero-Doppler time of every pixel. */
export function imageSpan(image: ImageTiming): Interval {
  const times = Array.from({ length: image.bursts?.length ?? 1 }, (_, burst) =>
    [-1, linesInBurst(image)].flatMap((line) => {
      const t = startOf(image, burst) + line * image.lineInterval;
      return [0, image.samples].map((sample) => t + bistaticDelay(image, rangeAtSample(image, t, sample)));
    }),
  ).flat();
  return { start: Math.min(...times), stop: Math.max(...times) };
}

/**
 * The Doppler centroid of a focused TOPS burst at a pixel, k_t · (η − η_ref) + f_dc, as ESA's deramping function has it.
 * η counts from the middle of the burst, and η_ref is 0 at the middle sample. NaN for any other image.
 */
export function topsCentroid(image: ImageTiming, { line, sample }: Pixel): number {
  const index = burstOf(image, line) ?? 0;
  const burst = image.bursts?.[index];
  if (!burst?.sweep) return NaN;
  const { rate, fmRate, centroid } = burst.sweep;
  const at = ({ origin, coefficients }: Pick<RangePolynomial, "origin" | "coefficients">, where: number): number =>
    valueAt(coefficients, (2 * rangeAtSample(image, burst.t, where)) / SPEED_OF_LIGHT - origin);
  const [ka, fdc] = [at(fmRate, sample), at(centroid, sample)];
  const middle = image.samples / 2;
  const reference = at(centroid, middle) / at(fmRate, middle) - fdc / ka;
  const eta = (line - (index + 0.5) * linesInBurst(image)) * image.lineInterval;
  return ((ka * rate) / (ka - rate)) * (eta - reference) + fdc;
}

function startOf({ bursts, firstLineTime }: ImageTiming, burst: number): number {
  return bursts ? bursts[burst].t : firstLineTime;
}

function linesInBurst({ lines, bursts }: ImageTiming): number {
  return lines / (bursts?.length ?? 1);
}

/** From a line's time to the zero-Doppler time of its pixel at this range. */
function bistaticDelay({ bistaticReference }: ImageTiming, slantRange: number): number {
  return bistaticReference === undefined ? 0 : slantRange / SPEED_OF_LIGHT - bistaticReference / 2;
}

function isBeyond(index: number, valid: readonly [number, number] | undefined): boolean {
  return valid !== undefined && !(index >= valid[0] - 0.5 && index < valid[1] + 0.5);
}

/** By secants, from the image's edges, beyond which a polynomial means nothing. NaN outside them. */
function sampleAt(image: ImageTiming, t: number, slantRange: number, margin: number): number {
  let before = -margin;
  let sample = image.samples - 1 + margin;
  let missBefore = rangeAtSample(image, t, before) - slantRange;
  let miss = rangeAtSample(image, t, sample) - slantRange;
  if (!(miss * missBefore <= 0)) return NaN;
  for (let round = 0; round < 50 && miss !== missBefore; round++) {
    const step = (miss * (sample - before)) / (miss - missBefore);
    before = sample;
    missBefore = miss;
    sample -= step;
    if (Math.abs(step) < TOLERANCE) break;
    miss = rangeAtSample(image, t, sample) - slantRange;
  }
  return sample;
}
