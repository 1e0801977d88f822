// What every kind of model is tried by.
import { EARTH_GM, type Interval, isInputError, type Motion, type Vec3, vector } from "@sardop/core";

export interface Trial {
  /** The times to try. Default: the model's span, or a day of it. */
  readonly interval?: Interval;
  /** The highest derivative to try. Default 4. */
  readonly order?: number;
}

/** Each gives what is wrong, or nothing. */
export type Rule = () => string | undefined;

const INSTANTS = 7;
const DAY = 86_400;
/** The share of a derivative by which it may differ from the one below it. J2 is 4e-5 of gravity at geosynchronous height. */
const TOLERANCE = 1e-6;
/** Radians of the orbit over which a derivative is integrated. */
const ARC = 0.004;
/** Three-point Gauss–Legendre on [−1, 1]. */
const GAUSS = [
  [-Math.sqrt(0.6), 5 / 9],
  [0, 8 / 9],
  [Math.sqrt(0.6), 5 / 9],
] as const;

export function problemsOf(rules: readonly Rule[]): string[] {
  const problems = rules.flatMap((rule) => {
    try {
      return rule() ?? [];
    } catch (error) {
      return `It throws: ${error instanceof Error ? error.message : String(error)}`;
    }
  });
  return [...new Set(problems)];
}

/** The first problem at any of these places. */
export function atAny<Place>(places: readonly Place[], rule: (place: Place) => string | false | undefined): Rule {
  return () => {
    for (const place of places) {
      const problem = rule(place);
      if (problem) return problem;
    }
    return undefined;
  };
}

/** Instants in no order and at no round numbers, inside all of the spans. */
export function instantsIn(spans: readonly (Interval | undefined)[], gaps: readonly Interval[] = []): number[] {
  const known = spans.filter((span) => span !== undefined);
  const [first, last] = [Math.max(...known.map(({ start }) => start)), Math.min(...known.map(({ stop }) => stop))];
  const start = Number.isFinite(first) ? first : Math.min(0, last - DAY);
  const stop = Number.isFinite(last) ? last : start + DAY;
  return Array.from(
    { length: INSTANTS },
    (_, k) => start + (stop - start) * (0.05 + 0.9 * (((k + 1) * Math.SQRT2) % 1)),
  ).filter((t) => start <= stop && !gaps.some((gap) => t >= gap.start && t <= gap.stop));
}

/** rad/s on a circular orbit through this position. */
export function orbitalRate(position: Vec3): number {
  return Math.sqrt(EARTH_GM / vector.norm(position) ** 3);
}

/**
 * Holds each derivative's integral to the change of the one below it, which is far less noisy than differencing.
 * `size` is that of the quantity itself, and `room` the seconds that are free to each side.
 */
export function derivativesProblem(
  of: (t: number) => Motion,
  t: number,
  { size, rate, room }: Record<"size" | "rate" | "room", number>,
): string | undefined {
  const half = Math.min(ARC / rate, room);
  const [before, after, ...nodes] = [-1, 1, ...GAUSS.map(([node]) => node)].map((node) => of(t + node * half));
  for (let k = 1; k < before.length; k++) {
    const given = nodes.reduce<Vec3>(
      (sum, motion, node) => vector.addScaled(sum, motion[k], GAUSS[node][1] / 2),
      [0, 0, 0],
    );
    const implied = vector.scale(vector.subtract(after[k - 1], before[k - 1]), 0.5 / half);
    const share =
      vector.distance(given, implied) / Math.max(vector.norm(given), vector.norm(implied), size * rate ** k);
    if (share > TOLERANCE)
      return `At t = ${short(t)} s, derivative ${k} is not the rate of change of the one below it: they differ by ${share.toPrecision(2)} of its size.`;
  }
  return undefined;
}

/** Threads and studies ask in any order, and keep what they are given. */
export function repeatable<Question>(questions: readonly Question[], ask: (question: Question) => unknown): Rule {
  return () => {
    const held = questions.map((question) => {
      const answer = ask(question);
      return { answer, text: JSON.stringify(answer) };
    });
    if (held.some(({ answer, text }) => JSON.stringify(answer) !== text))
      return "A later call overwrites an earlier result.";
    const again = questions
      .toReversed()
      .map((question) => JSON.stringify(ask(question)))
      .reverse();
    return again.some((text, index) => text !== held[index].text)
      ? "Its answer depends on what it was asked before."
      : undefined;
  };
}

export function refusesOutside(
  { start, stop }: Interval,
  gaps: readonly Interval[],
  ask: (t: number) => unknown,
): Rule {
  const outside = [start - 1, stop + 1, ...gaps.map((gap) => (gap.start + gap.stop) / 2)].filter(Number.isFinite);
  return atAny(outside, (t) => {
    try {
      ask(t);
    } catch (error) {
      if (isInputError(error)) return undefined;
    }
    return `It does not throw an InputError at t = ${short(t)} s, which is outside its span or in a gap.`;
  });
}

export function areVectors(vectors: Motion, least: number): boolean {
  return vectors.length >= least && vectors.every((each) => [0, 1, 2].every((axis) => Number.isFinite(each[axis])));
}

export const short = (value: number): number => Number(value.toPrecision(6));
