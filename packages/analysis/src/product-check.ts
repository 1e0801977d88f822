// Holds our geometry against what an agency computed for its own product.
// Each check gives undefined where there is nothing to compare.
import {
  type EarthModel,
  type GeolocationPoint,
  imagesOf,
  InputError,
  type Product,
  rangeAtSample,
  timingAt,
  type RangePolynomial,
  series,
  SPEED_OF_LIGHT,
  vector,
} from "@sardop/core";
import type { Observed, Radar } from "@sardop/doppler";

/** Statistics of ours minus theirs. */
export interface Agreement {
  readonly count: number;
  readonly mean: number;
  readonly rms: number;
  /** The largest size. */
  readonly max: number;
}

/** Places across the swath at which each polynomial is tried, both edges included. */
const RANGE_SAMPLES = 5;

/** Our FM rate over the product's, minus one. The radar must be steered to zero Doppler. */
export function checkFmRate(radar: Radar, polynomials: readonly RangePolynomial[]): Agreement | undefined {
  return againstPolynomials(radar, polynomials, ([, ours], theirs) => {
    if (theirs === 0)
      throw new InputError("The product annotates an FM rate of zero.", { fix: "Was the file edited?" });
    return ours / theirs - 1;
  });
}

/** Our Doppler centroid minus the product's, in hertz. The radar must have the measured attitude. */
export function checkCentroid(radar: Radar, polynomials: readonly RangePolynomial[]): Agreement | undefined {
  return againstPolynomials(radar, polynomials, ([ours], theirs) => ours - theirs);
}

function againstPolynomials(
  radar: Radar,
  polynomials: readonly RangePolynomial[],
  difference: (ours: readonly number[], theirs: number) => number,
): Agreement | undefined {
  const differences = polynomials.flatMap(({ t, origin, coefficients, validity, height }) =>
    Array.from({ length: RANGE_SAMPLES }, (_, sample) => {
      const rangeTime = validity.start + ((validity.stop - validity.start) * sample) / (RANGE_SAMPLES - 1);
      const theirs = series.valueAt(coefficients, rangeTime - origin);
      return difference(landed(radar, t, (rangeTime * SPEED_OF_LIGHT) / 2, height).doppler, theirs);
    }),
  );
  return summarise(differences);
}

/**
 * Metres from each point of the product's grid to where its time, range and height put it.
 * The radar must be steered to zero Doppler; `earth` is the shape to which the grid refers.
 */
export function checkGeolocation(
  radar: Radar,
  grid: readonly GeolocationPoint[],
  earth: EarthModel,
): Agreement | undefined {
  return summarise(
    grid.map(({ t, slantRange, target }) =>
      vector.distance(landed(radar, t, slantRange, target.height).position, earth.toCartesian(target)),
    ),
  );
}

/**
 * Pixels from where the product's grid says that each of its points lies in the image, to where its zero-Doppler time and
 * range put it. `metres` is the least size of a pixel, along the track or in slant range.
 */
export function checkPixels(
  radar: Radar,
  product: Pick<Product, "image" | "images">,
  grid: readonly GeolocationPoint[],
): (Agreement & { readonly metres: number }) | undefined {
  const images = imagesOf(product);
  let metres = Infinity;
  const distances = grid.flatMap(({ t, target, pixel }) => {
    const image = images.find(({ swath }) => images.length === 1 || swath === pixel?.swath);
    const seen = pixel && image && radar.observe(t, { target }, { order: 2 });
    if (!pixel || !image || seen?.status !== "ok") return [];
    // The point's own time is so near to ours that one step of Newton's method leaves nothing.
    const ours = t - seen.doppler[0] / seen.doppler[1];
    const theirs = timingAt(image, pixel);
    const spacing = Math.abs(rangeAtSample(image, t, pixel.sample + 0.5) - rangeAtSample(image, t, pixel.sample - 0.5));
    const [position, velocity] = radar.motion(t, 1);
    const groundSpeed = (vector.norm(velocity) * vector.dot(seen.position, position)) / vector.dot(position, position);
    metres = Math.min(metres, spacing, groundSpeed * Math.abs(image.lineInterval));
    return Math.hypot((ours - theirs.t) / image.lineInterval, (seen.slantRange - theirs.slantRange) / spacing);
  });
  const found = summarise(distances);
  return found && { ...found, metres };
}

function landed(radar: Radar, t: number, slantRange: number, height: number): Observed {
  const seen = radar.observe(t, { slantRange, height }, { order: 2 });
  if (seen.status === "ok") return seen;
  throw new InputError(`The product's slant range of ${slantRange.toFixed(0)} m reaches no ground at t = ${t} s.`, {
    fix: "Do the orbit and the Earth model belong to this product?",
  });
}

function summarise(values: readonly number[]): Agreement | undefined {
  const count = values.length;
  if (count === 0) return undefined;
  return {
    count,
    mean: values.reduce((sum, value) => sum + value, 0) / count,
    rms: Math.sqrt(values.reduce((sum, value) => sum + value ** 2, 0) / count),
    max: values.reduce((most, value) => Math.max(most, Math.abs(value)), 0),
  };
}
