// A target P is at zero Doppler where g(t) = (S − P)·V vanishes. Over a short step the satellite's V and S·V are polynomials in
// time, so g's coefficients cost a target one dot product each. And g is the rate of R²/2, so they give the range as well.
import { type Interval, series, vector } from "@sardop/core";
import { chebyshev } from "@sardop/core/internal";
import { earthFixedMotion, type Setup } from "../../setup.js";
import { stepFrom } from "../../zero-doppler-times.js";

/** Seconds. */
export const TOLERANCE = 1e-9;
/** The cosine of an incidence within which a spheroid's own normal cannot tell whether a raised target has set. */
export const HORIZON_MARGIN = 0.01;

// A step's layout, which the SIMD kernel shares. The origin is S₀, the satellite at the centre.
export const [CENTRE, HALF_WIDTH, ORIGIN] = [0, 1, 2];
/** The polynomials miss g by at most the first, plus the second for each metre from the origin. */
export const [MISS, MISS_PER_METRE] = [5, 6];
/** The slope that g needs for each unit of that miss, to keep the time within the tolerance. */
export const LEAST_SLOPE = 7;
/** No target sees the satellite in this step if the origin lies this far below its horizon. */
export const REACH = 8;
/** Twice the half-width, or NaN where the velocity does not add up to the position closely enough to give ranges. */
export const TO_RANGE = 9;
export const [START, STOP] = [10, 11];
/** For each power of the time over the half-width, that term of (S − S₀)·V and of V. */
export const POWERS = 12;
const TERMS = 8;
export const STEP = POWERS + 4 * TERMS;

/** The share of t to which an orbit's own rounding blurs a time. From some days on, it exceeds the tolerance. */
const BLUR = 8 * Number.EPSILON;
/** A step is halved, up to this often, until its polynomials keep g this close to the orbit's, in m²/s. */
const [MOST_HALVINGS, WANTED_MISS] = [4, 1e-3];
/** Metres. */
const RANGE_TOLERANCE = 1e-6;
/** Steps that are held at a time. With one step's halvings more, they fit in the SIMD kernel. */
const WINDOW_STEPS = 1024;

/** The interval in stretches, so that memory does not grow with it. */
export function* windowsOf(
  setup: Setup,
  { start, stop }: Interval,
  withSteps: boolean,
): Generator<{ window: Interval; steps?: Float64Array }> {
  const spin = vector.norm(setup.rotation.angularVelocity(start));
  const stepAt = (t: number): number => stepFrom(earthFixedMotion(setup, t, 2), spin);
  let from = start;
  do {
    const steps = withSteps && stop > from ? fitSteps(setup, { start: from, stop }, spin, stepAt) : undefined;
    const reach = steps?.at(STOP - STEP) ?? Math.min(stop, from + WINDOW_STEPS * stepAt(from));
    // Where time no longer advances, the plain search says so.
    const to = reach > from ? reach : stop;
    yield { window: { start: from, stop: to }, steps };
    from = to;
  } while (from < stop);
}

/** x² + y² + squash · z² is constant on the Earth's spheroid. NaN where it declares none, which decides no horizon. */
export function squashOf({ earth: { spheroid } }: Setup): number {
  return spheroid ? (spheroid.equatorial / spheroid.polar) ** 2 : NaN;
}

function fitSteps(
  setup: Setup,
  { start, stop }: Interval,
  spin: number,
  stepAt: (t: number) => number,
): Float64Array | undefined {
  const steps: number[] = [];
  const add = (from: number, to: number, halvings: number): void => {
    const step = fitStep(setup, from, to);
    const [radius, speed] = [ORIGIN, POWERS + 1].map((at) => Math.hypot(step[at], step[at + 1], step[at + 2]));
    // g changes at about V², and no halving removes what the blur of t makes of that.
    const blur = BLUR * Math.abs(from) * speed ** 2;
    if (step[MISS] + radius * step[MISS_PER_METRE] <= Math.max(WANTED_MISS, blur) || halvings === MOST_HALVINGS) {
      // What the plain search takes for zero at a step's end must be in doubt here too, or both would count it.
      step[MISS] = Math.max(step[MISS], 6 * Number.EPSILON * (speed + spin * radius) * radius);
      steps.push(...step);
    } else {
      add(from, step[CENTRE], halvings + 1);
      add(step[CENTRE], to, halvings + 1);
    }
  };
  for (let t = start; t < stop && steps.length < STEP * WINDOW_STEPS;) {
    const next = Math.min(stop, t + stepAt(t));
    if (!(next > t)) return undefined;
    add(t, next, 0);
    t = next;
  }
  return Float64Array.from(steps);
}

function fitStep(setup: Setup, from: number, to: number): number[] {
  const [centre, halfWidth] = [(from + to) / 2, (to - from) / 2];
  const [origin] = earthFixedMotion(setup, centre, 0);
  /** (S − S₀)·V and V, and then S − S₀. */
  const parts = (t: number): number[] => {
    const [position, velocity] = earthFixedMotion(setup, t, 1);
    const moved = vector.subtract(position, origin);
    return [vector.dot(moved, velocity), ...velocity, ...moved];
  };
  const polynomials = chebyshev
    .interpolate((t) => parts(t).slice(0, 4), centre, halfWidth, TERMS)
    .map((terms) => chebyshev.toSeries(terms, 1));
  const paths = polynomials.slice(1).map((velocity) => series.scale(series.integral(velocity, 0), halfWidth));
  const all = [...polynomials, ...paths];
  const misses = [from, centre - 0.7 * halfWidth, centre, centre + 0.4 * halfWidth, to].map((t) =>
    parts(t).map((value, part) => Math.abs(value - series.valueAt(all[part], (t - centre) / halfWidth))),
  );
  const worst = (first: number, end: number): number =>
    Math.max(...misses.map((miss) => Math.max(...miss.slice(first, end))));
  const [radius, speed] = [vector.norm(origin), Math.hypot(...polynomials.slice(1).map(([term]) => term))];
  const travel = Math.hypot(...paths.map((terms) => terms.reduce((sum, term) => sum + Math.abs(term), 0)));
  const blur = BLUR * Math.abs(centre);
  return [
    ...[centre, halfWidth, ...origin],
    // Twice what five places show, and no less than rounding.
    2 * Math.max(Number.EPSILON * speed * radius, worst(0, 1)),
    2 * Math.max(Number.EPSILON * speed, worst(1, 4)),
    halfWidth / Math.max(TOLERANCE, blur),
    squashOf(setup) * (travel + 2 * worst(4, 7) + HORIZON_MARGIN * radius),
    2 * worst(4, 7) <= Math.max(RANGE_TOLERANCE, blur * speed) ? 2 * halfWidth : NaN,
    ...[from, to],
    ...polynomials[0].flatMap((_, power) => polynomials.map((terms) => terms[power])),
  ];
}
