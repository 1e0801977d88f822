// Doppler parameters across a swath, in the form that processors take and products annotate.
import { InputError, type Interval, series, SPEED_OF_LIGHT } from "@sardop/core";
import { chebyshev } from "@sardop/core/internal";
import { type BeamOffsets, type Radar, type Status, STATUSES } from "@sardop/doppler";

export interface Swath extends BeamOffsets {
  /** Slant ranges, in metres. */
  readonly near: number;
  readonly far: number;
}

/** Σ coefficients[k] · (τ − validity.start)ᵏ in two-way range time τ. */
export interface SwathPolynomial {
  readonly validity: Interval;
  readonly coefficients: readonly number[];
  /** The largest distance from the parameter, at places that the fit did not use. */
  readonly residual: number;
}

export const MAX_DEGREE = 12;

const NODES = 32;
const CHECKS = 49;

/**
 * One polynomial for each of f_dc, f_1r, …, or the status of a place in the swath that has no target.
 * The fit is a truncated Chebyshev series, whose largest error is close to the least possible.
 */
export function rangePolynomials(
  radar: Radar,
  t: number,
  { near, far, ...offsets }: Swath,
  { order, degree = 2 }: { readonly order?: number; readonly degree?: number } = {},
): SwathPolynomial[] | Exclude<Status, "ok"> {
  if (!(Number.isInteger(degree) && degree >= 0 && degree <= MAX_DEGREE)) {
    throw new InputError(`is ${degree}.`, { key: ["degree"], fix: `Give a whole number from 0 to ${MAX_DEGREE}.` });
  }
  if (!(far > near)) throw new InputError(`The swath from ${near} m to ${far} m has no width.`, { fix: "Widen it." });
  const nodes = chebyshev.nodes((near + far) / 2, (far - near) / 2, NODES);
  const checks = Array.from({ length: CHECKS }, (_, k) => near + ((far - near) * k) / (CHECKS - 1));
  const { status, doppler } = radar
    .batch({ ...offsets, slantRange: [...nodes, ...checks] }, { order, locate: false })
    .fill([t]);
  const lost = STATUSES[Math.max(...status)];
  if (lost !== "ok") return lost;

  const rangeTime = (range: number): number => (2 * range) / SPEED_OF_LIGHT;
  const halfWidth = rangeTime(far - near) / 2;
  return chebyshev.fit(nodes.map((_, node) => doppler.map((values) => values[node]))).map((terms, parameter) => {
    const coefficients = series.shift(chebyshev.toSeries(terms.slice(0, degree + 1), halfWidth), -halfWidth, degree);
    const misses = checks.map(
      (range, k) => series.valueAt(coefficients, rangeTime(range - near)) - doppler[parameter][NODES + k],
    );
    return {
      validity: { start: rangeTime(near), stop: rangeTime(far) },
      coefficients,
      residual: Math.max(...misses.map(Math.abs)),
    };
  });
}
