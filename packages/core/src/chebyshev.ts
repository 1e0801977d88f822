// Turns a smooth function that can only be evaluated, such as a library's ephemeris, into Taylor series.
import { memoised } from "./memoised.js";
import { type Series, shift } from "./series.js";

/** For each of the function's values, the Chebyshev coefficients of the polynomial through `count` nodes. */
export function interpolate(
  f: (t: number) => readonly number[],
  centre: number,
  halfWidth: number,
  count: number,
): number[][] {
  return fit(nodes(centre, halfWidth, count).map((t) => f(t)));
}

export function nodes(centre: number, halfWidth: number, count: number): number[] {
  return nodeAngles(count).map((angle) => centre + halfWidth * Math.cos(angle));
}

function nodeAngles(count: number): number[] {
  return Array.from({ length: count }, (_, node) => (Math.PI * (node + 0.5)) / count);
}

/** The same from a function's values at each of the `nodes`. */
export function fit(samples: readonly (readonly number[])[]): number[][] {
  const count = samples.length;
  const angles = nodeAngles(count);
  const coefficients = samples[0].map(() => new Array<number>(count).fill(0));
  for (let degree = 0; degree < count; degree++) {
    samples.forEach((values, node) => {
      const weight = ((degree ? 2 : 1) * Math.cos(degree * angles[node])) / count;
      values.forEach((value, part) => (coefficients[part][degree] += weight * (value - samples[0][part])));
    });
  }
  return coefficients.map((terms, part) => terms.with(0, terms[0] + samples[0][part]));
}

/** The same polynomial, in powers of the time from the centre. */
export function toSeries(coefficients: readonly number[], halfWidth: number): Series {
  const sum = coefficients.map(() => 0);
  let [lower, current] = [[0, 1], [1]];
  for (const coefficient of coefficients) {
    current.forEach((term, power) => (sum[power] += coefficient * term));
    [lower, current] = [current, [0, ...current].map((term, power) => 2 * term - (lower[power] ?? 0))];
  }
  return sum.map((term, power) => term / halfWidth ** power);
}

const MOST_PIECES_KEPT = 1024;

/** The function's values as series at any time, from polynomials through `count` nodes on pieces of a fixed grid. */
export function piecewise(
  f: (t: number) => readonly number[],
  grid: { readonly origin: number; readonly width: number; readonly count: number },
): (t: number, order: number) => Series[] {
  const { origin, width, count } = grid;
  const pieceAround = memoised(MOST_PIECES_KEPT, (centre: number) =>
    interpolate(f, centre, width / 2, count).map((terms) => toSeries(terms, width / 2)),
  );
  return (t, order) => {
    const centre = origin + (Math.floor((t - origin) / width) + 0.5) * width;
    return pieceAround(centre).map((polynomial) => shift(polynomial, t - centre, order));
  };
}
