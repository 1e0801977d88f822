// The tuned counterpart of ../zero-doppler-times.ts, for many targets.
//
// A target P is at zero Doppler where g(t) = (S − P)·V vanishes. Over a short step the satellite's V and S·V are
// polynomials in time, so g's coefficients cost a target one dot product each. They also prove that g has one root in the
// step, or none. A target for which they prove neither, or not closely enough, goes to the plain search.
import { type Geodetic, geodeticNormal, InputError, type Interval, series, type Vec3, vector } from "@sardop/core";
import { chebyshev } from "@sardop/core/internal";
import { requireTarget } from "../aim.js";
import { isPlainPath } from "../path/path-setup.js";
import { earthFixedMotion, type Setup } from "../setup.js";
import { requireInterval, stepFrom, zeroDopplerTimes } from "../zero-doppler-times.js";

/** Geodetic targets, or Earth-fixed ones as x, y and z in turn, which saves converting them. */
export type Targets = { readonly targets: readonly Geodetic[] } | { readonly positions: ArrayLike<number> };

/** By target, then by time. */
export interface Crossings {
  /** The number of each time's target. */
  readonly target: Uint32Array;
  readonly t: Float64Array;
}

/** Seconds. */
const TOLERANCE = 1e-9;
/** The share of t to which an orbit's own rounding blurs a time. From some days on, it exceeds the tolerance. */
const BLUR = 8 * Number.EPSILON;
/** For fewer targets, the plain search costs less than the polynomials. */
const LEAST_TARGETS = 8;
const TERMS = 8;
/** A step is halved, up to this often, until its polynomials keep g this close to the orbit's, in m²/s. */
const [MOST_HALVINGS, WANTED_MISS] = [4, 1e-3];
/** Steps that are held at a time, at 0.3 kB each. Their 60 revolutions also fit in every orbit model's own cache. */
const WINDOW_STEPS = 4096;
/** The cosine of an incidence within which a spheroid's own normal cannot tell whether a raised target has set. */
const HORIZON_MARGIN = 0.01;

// A step's layout. Then come, for each power of the time over the half-width, that term of (S − S₀)·V and of V.
const [CENTRE, HALF_WIDTH, ORIGIN, MISS, MISS_PER_METRE, POWERS] = [0, 1, 2, 5, 6, 7];
const STEP = POWERS + 4 * TERMS;

export function searchZeroDoppler(setup: Setup, given: Targets, interval: Interval, doppler: number): Crossings {
  requireInterval(interval, doppler);
  const { earth } = setup;
  const positions = positionsOf(setup, given);
  const squash = earth.spheroid ? (earth.spheroid.equatorial / earth.spheroid.polar) ** 2 : NaN;
  const found = new Found(positions.length / 3);
  const positionAt = (target: number): Vec3 => [
    positions[3 * target],
    positions[3 * target + 1],
    positions[3 * target + 2],
  ];
  const geodetic = (target: number): Geodetic =>
    "targets" in given ? given.targets[target] : earth.toGeodetic(positionAt(target));
  const visible = (target: number, t: number): boolean =>
    vector.dot(
      geodeticNormal(geodetic(target)),
      vector.subtract(earthFixedMotion(setup, t, 0)[0], positionAt(target)),
    ) >= 0;

  // The polynomials are those of twice the slant range at 0 Hz.
  const fitted = isPlainPath(setup) && doppler === 0 && positions.length >= 3 * LEAST_TARGETS;
  let windows = 0;
  for (const { window, steps } of windowsOf(setup, interval, fitted)) {
    windows++;
    for (let target = 0; 3 * target < positions.length; target++) {
      const before = found.count;
      if (steps && searchSteps(steps, positions, target, squash, visible, found)) continue;
      found.count = before;
      for (const t of zeroDopplerTimes(setup, geodetic(target), window, doppler)) {
        const at = found.add(target);
        found.t[at] = t;
      }
    }
  }
  const crossings = { target: found.target.subarray(0, found.count), t: found.t.subarray(0, found.count) };
  return windows > 1 ? byTarget(crossings) : crossings;
}

/** Crossings that come window by window. One at the instant where two windows meet has been found in both. */
function byTarget({ target, t }: Crossings): Crossings {
  const order = target
    .map((_, at) => at)
    .sort((a, b) => target[a] - target[b] || a - b)
    .filter((at, k, all) => k === 0 || target[at] !== target[all[k - 1]] || t[at] !== t[all[k - 1]]);
  return { target: order.map((at) => target[at]), t: Float64Array.from(order, (at) => t[at]) };
}

/** False where the polynomials leave any doubt. */
function searchSteps(
  steps: Float64Array,
  positions: Float64Array,
  target: number,
  squash: number,
  visible: (target: number, t: number) => boolean,
  found: Found,
): boolean {
  const px = positions[3 * target];
  const py = positions[3 * target + 1];
  const pz = positions[3 * target + 2];
  for (let at = 0; at < steps.length; at += STEP) {
    const x = px - steps[at + ORIGIN];
    const y = py - steps[at + ORIGIN + 1];
    const z = pz - steps[at + ORIGIN + 2];
    const p = at + POWERS;
    const c0 = steps[p] - x * steps[p + 1] - y * steps[p + 2] - z * steps[p + 3];
    const c1 = steps[p + 4] - x * steps[p + 5] - y * steps[p + 6] - z * steps[p + 7];
    const c2 = steps[p + 8] - x * steps[p + 9] - y * steps[p + 10] - z * steps[p + 11];
    const c3 = steps[p + 12] - x * steps[p + 13] - y * steps[p + 14] - z * steps[p + 15];
    const c4 = steps[p + 16] - x * steps[p + 17] - y * steps[p + 18] - z * steps[p + 19];
    const c5 = steps[p + 20] - x * steps[p + 21] - y * steps[p + 22] - z * steps[p + 23];
    const c6 = steps[p + 24] - x * steps[p + 25] - y * steps[p + 26] - z * steps[p + 27];
    const c7 = steps[p + 28] - x * steps[p + 29] - y * steps[p + 30] - z * steps[p + 31];

    const miss = steps[at + MISS] + (Math.abs(x) + Math.abs(y) + Math.abs(z)) * steps[at + MISS_PER_METRE];
    const bend = 2 * Math.abs(c2) + 3 * Math.abs(c3) + 7 * (Math.abs(c4) + Math.abs(c5) + Math.abs(c6) + Math.abs(c7));
    if (Math.abs(c0) > Math.abs(c1) + bend / 2 + miss) continue;
    const leastSlope = Math.abs(c1) - bend;
    const even = c0 + c2 + c4 + c6;
    const odd = c1 + c3 + c5 + c7;
    // The slope must leave Newton's method no way to stray, and a root at an end could be counted twice or not at all.
    if (!(leastSlope > bend && Math.abs(Math.abs(even) - Math.abs(odd)) > 4 * miss)) return false;
    if (Math.abs(even) > Math.abs(odd)) continue;
    const halfWidth = steps[at + HALF_WIDTH];
    if (miss * halfWidth > Math.max(TOLERANCE, BLUR * Math.abs(steps[at + CENTRE])) * leastSlope) return false;

    let u = -even / odd;
    for (let round = 0; ; round++) {
      const value = c0 + u * (c1 + u * (c2 + u * (c3 + u * (c4 + u * (c5 + u * (c6 + u * c7))))));
      const step = value / (c1 + u * (2 * c2 + u * (3 * c3 + u * (4 * c4 + u * (5 * c5 + u * (6 * c6 + u * 7 * c7))))));
      u -= step;
      // A step leaves about its square times g″/2g′.
      if (step * step * bend * halfWidth < 0.01 * TOLERANCE * leastSlope) break;
      if (round === 8) return false;
    }
    const t = steps[at + CENTRE] + u * halfWidth;

    // The satellite by its velocity alone is within a thousandth of its radius, which the margin allows for.
    const sx = u * halfWidth * steps[p + 1] - x;
    const sy = u * halfWidth * steps[p + 2] - y;
    const sz = u * halfWidth * steps[p + 3] - z;
    const up = sx * px + sy * py + sz * squash * pz;
    const size = px * px + py * py + pz * pz;
    const sure = up * up > HORIZON_MARGIN ** 2 * size * (sx * sx + sy * sy + sz * sz + size);
    if (!(sure ? up > 0 : visible(target, t))) continue;
    const place = found.add(target);
    found.t[place] = t;
  }
  return true;
}

/** The interval in stretches, so that memory does not grow with it. */
function* windowsOf(
  setup: Setup,
  { start, stop }: Interval,
  withSteps: boolean,
): Generator<{ window: Interval; steps?: Float64Array }> {
  const spin = vector.norm(setup.rotation.angularVelocity(start));
  const stepAt = (t: number): number => stepFrom(earthFixedMotion(setup, t, 2), spin);
  let from = start;
  do {
    const fitted = withSteps && stop > from ? fitSteps(setup, from, stop, stepAt) : undefined;
    const reach = fitted?.stop ?? Math.min(stop, from + WINDOW_STEPS * stepAt(from));
    // Where time no longer advances, the plain search says so.
    const to = reach > from ? reach : stop;
    yield { window: { start: from, stop: to }, steps: fitted?.steps };
    from = to;
  } while (from < stop);
}

function fitSteps(
  setup: Setup,
  start: number,
  stop: number,
  stepAt: (t: number) => number,
): { steps: Float64Array; stop: number } | undefined {
  const steps: number[] = [];
  const add = (from: number, to: number, halvings: number): void => {
    const step = fitStep(setup, from, to);
    const miss =
      step[MISS] + vector.norm(step.slice(ORIGIN, ORIGIN + 3) as [number, number, number]) * step[MISS_PER_METRE];
    // g changes at about V², and no halving removes what the blur of t makes of that.
    const blur = BLUR * Math.abs(from) * Math.hypot(...step.slice(POWERS + 1, POWERS + 4)) ** 2;
    if (miss <= Math.max(WANTED_MISS, blur) || halvings === MOST_HALVINGS) {
      steps.push(...step);
    } else {
      add(from, step[CENTRE], halvings + 1);
      add(step[CENTRE], to, halvings + 1);
    }
  };
  let t = start;
  while (t < stop && steps.length < STEP * WINDOW_STEPS) {
    const next = Math.min(stop, t + stepAt(t));
    if (!(next > t)) return undefined;
    add(t, next, 0);
    t = next;
  }
  return { steps: Float64Array.from(steps), stop: t };
}

function fitStep(setup: Setup, from: number, to: number): number[] {
  const [centre, halfWidth] = [(from + to) / 2, (to - from) / 2];
  const [origin] = earthFixedMotion(setup, centre, 0);
  const parts = (t: number): number[] => {
    const [position, velocity] = earthFixedMotion(setup, t, 1);
    return [vector.dot(vector.subtract(position, origin), velocity), ...velocity];
  };
  const polynomials = chebyshev
    .interpolate(parts, centre, halfWidth, TERMS)
    .map((terms) => chebyshev.toSeries(terms, 1));
  const misses = [from, centre - 0.7 * halfWidth, centre, centre + 0.4 * halfWidth, to].map((t) =>
    parts(t).map((value, part) => Math.abs(value - series.valueAt(polynomials[part], (t - centre) / halfWidth))),
  );
  // Twice what five places show, and no less than rounding.
  const rounding = Number.EPSILON * Math.hypot(...polynomials.slice(1).map(([term]) => term));
  return [
    ...[centre, halfWidth, ...origin],
    2 * Math.max(rounding * vector.norm(origin), ...misses.map(([miss]) => miss)),
    2 * Math.max(rounding, ...misses.flatMap((miss) => miss.slice(1))),
    ...polynomials[0].flatMap((_, power) => polynomials.map((terms) => terms[power])),
  ];
}

function positionsOf({ earth }: Setup, given: Targets): Float64Array {
  if ("targets" in given) {
    const positions = new Float64Array(3 * given.targets.length);
    given.targets.forEach((target, index) => {
      requireTarget(target);
      positions.set(earth.toCartesian(target), 3 * index);
    });
    return positions;
  }
  const positions = given.positions instanceof Float64Array ? given.positions : Float64Array.from(given.positions);
  let sum = 0;
  for (let at = 0; at < positions.length; at++) sum += positions[at];
  if (positions.length % 3 === 0 && Number.isFinite(sum)) return positions;
  throw new InputError("are not whole points.", { key: ["positions"], fix: "Give x, y and z in turn, in metres." });
}

class Found {
  count = 0;
  target: Uint32Array;
  t: Float64Array;

  constructor(expected: number) {
    this.target = new Uint32Array(expected + 1);
    this.t = new Float64Array(expected + 1);
  }

  /** The place for one more time. The caller writes it, because a float that crosses a call is boxed. */
  add(target: number): number {
    if (this.count === this.t.length) {
      const [targets, times] = [new Uint32Array(2 * this.count), new Float64Array(2 * this.count)];
      targets.set(this.target);
      times.set(this.t);
      [this.target, this.t] = [targets, times];
    }
    this.target[this.count] = target;
    return this.count++;
  }
}
