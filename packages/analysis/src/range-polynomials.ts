// Doppler parameters across a swath, in the form that processors take and products annotate.
import { findRoot, InputError, type Interval, series, SPEED_OF_LIGHT } from "@sardop/core";
import { chebyshev } from "@sardop/core/internal";
import { type BeamOffsets, isPlainPath, type Radar, type Samples, type Status, STATUSES } from "@sardop/doppler";

export interface Swath extends BeamOffsets {
  /** Slant ranges, in metres. */
  readonly near: number;
  readonly far: number;
}

/** Σ coefficients[k] · (τ − validity.start)ᵏ in two-way range time τ, which is the echo's delay. */
export interface SwathPolynomial {
  readonly validity: Interval;
  readonly coefficients: readonly number[];
  /** The largest distance from the parameter, at places that the fit did not use. */
  readonly residual: number;
}

export const MAX_DEGREE = 12;

/** Thrown where the echo's delay does not change steadily across the swath. */
export class RangeFold extends InputError {
  constructor(t: number) {
    super(`At t = ${t} s the receiver sees two places of the swath at one delay.`, {
      fix: "Narrow or move the swath.",
    });
  }
}

const NODES = 32;
const CHECKS = 49;

/**
 * One polynomial for each of f_dc, f_1r, …, or the status of a place in the swath that has no target.
 * A receiver may see two places of the swath at one delay. There is no polynomial then, and it throws a `RangeFold`.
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
  const sampled = (ranges: readonly number[]): Samples =>
    radar.batch({ ...offsets, slantRange: [...ranges, ...checks] }, { order, locate: false }).fill([t]);
  const ranges = isPlainPath(radar.setup) ? nodes : nodesInDelay(t, checks, sampled(nodes));
  const { status, doppler, paths } = sampled(ranges);
  const lost = STATUSES[Math.max(...status)];
  if (lost !== "ok") return lost;

  // Half the group path stands for the range.
  const delayed = paths ? Array.from(paths.group.subarray(NODES), (path) => path / 2) : checks;
  const [least, most] = paths ? [Math.min(...delayed), Math.max(...delayed)] : [near, far];
  const rangeTime = (range: number): number => (2 * range) / SPEED_OF_LIGHT;
  const halfWidth = rangeTime(most - least) / 2;
  return chebyshev.fit(nodes.map((_, node) => doppler.map((values) => values[node]))).map((terms, parameter) => {
    const coefficients = series.shift(chebyshev.toSeries(terms.slice(0, degree + 1), halfWidth), -halfWidth, degree);
    const misses = delayed.map(
      (range, k) => series.valueAt(coefficients, rangeTime(range - least)) - doppler[parameter][NODES + k],
    );
    return {
      validity: { start: rangeTime(least), stop: rangeTime(most) },
      coefficients,
      residual: Math.max(...misses.map(Math.abs)),
    };
  });
}

/** The slant ranges whose delays are the Chebyshev nodes of the swath's, from samples at its own nodes and at the checks. */
function nodesInDelay(t: number, checks: readonly number[], { status, paths }: Samples): readonly number[] {
  const [near, far] = [checks[0], checks[CHECKS - 1]];
  const [middle, half] = [(near + far) / 2, (far - near) / 2];
  if (!paths || status.some((each) => each !== 0)) return chebyshev.nodes(middle, half, NODES);
  const [atNodes, atChecks] = [paths.group.subarray(0, NODES), paths.group.subarray(NODES)];
  const [first, last] = [atChecks[0], atChecks[CHECKS - 1]];
  if (!atChecks.every((path, k) => k === 0 || (path - atChecks[k - 1]) * (last - first) > 0)) throw new RangeFold(t);
  const [terms] = chebyshev.fit(Array.from(atNodes, (path) => [path - first]));
  // Clenshaw's sum, since powers of so high a degree would lose every digit.
  const beyondFirst = (x: number): number => {
    let [next, after] = [0, 0];
    for (let k = terms.length - 1; k > 0; k--) [next, after] = [2 * x * next - after + terms[k], next];
    return x * next - after + terms[0];
  };
  return chebyshev.nodes((last - first) / 2, Math.abs(last - first) / 2, NODES).map((wanted) => {
    const miss = (x: number): number => beyondFirst(x) - wanted;
    // Over a terrain the fit is rough, and may fall short of an end. The residual then shows it.
    if (miss(-1) * miss(1) > 0) return Math.abs(miss(-1)) < Math.abs(miss(1)) ? near : far;
    return middle + half * findRoot(miss, -1, 1);
  });
}
