// A fit across a manoeuvre rings on both sides of it. This finds such places, and cuts the arc there.
import type { StateVector } from "@sardop/core";
import { fitPositions } from "./arc-fit.js";
import type { Reporter } from "./reporter.js";
import { type RoughPatch, roughPatches } from "./roughness.js";

/** Vectors on either side with which a cut is tried, at most and at least. */
const TRIAL = { most: 20, least: 6 };
/** A cut must lower the estimated error so many times. */
const GAIN = 4;
/** Operators tabulate a burn this much more densely than the coast around it. */
const ABRUPT = 10;
/** Bounds the time that very rough data take. The rest is left to the fit's own error estimate. */
const MOST_TRIED = 100;

export function cutAtManoeuvres(arc: readonly StateVector[], report: Reporter): StateVector[][] {
  const inner = ({ first, last }: RoughPatch): boolean => first >= TRIAL.least - 1 && last <= arc.length - TRIAL.least;
  const withVelocities = arc.every((state) => state.velocity);
  const suspects = [
    ...roughPatches(arc, false),
    ...changesOfStep(arc),
    ...(withVelocities ? roughPatches(arc, true) : []),
  ].filter(inner);

  const cuts: (RoughPatch & { bridged: boolean })[] = [];
  for (const suspect of suspects.slice(0, MOST_TRIED)) {
    if (cuts.some(({ first, last }) => suspect.first < last + TRIAL.least && suspect.last > first - TRIAL.least))
      continue;
    const cut = tryCut(arc, suspect);
    if (cut) cuts.push(cut);
  }

  const arcs: StateVector[][] = [[]];
  let next = 0;
  for (const { first, last, bridged } of cuts.sort((a, b) => a.first - b.first)) {
    arcs.push([...(arcs.pop() ?? []), ...arc.slice(next, first + 1)]);
    next = last;
    const stray = arc[first + 1];
    if (bridged) {
      report.note(
        "stray",
        `The vector at ${report.time(stray.t)}${stray.line ? `, on line ${stray.line},` : ""} strays from its neighbours and is left out, as is any other such.`,
      );
      continue;
    }
    arcs.push([]);
    const when =
      first === last
        ? `at ${report.time(arc[first].t)}`
        : `between ${report.time(arc[first].t)} and ${report.time(arc[last].t)}`;
    report.note(
      "manoeuvre",
      `The orbit has a manoeuvre or a jump ${when}. No fit reaches across it, or across any later one.`,
    );
  }
  return arcs.with(-1, [...arcs[arcs.length - 1], ...arc.slice(next)]);
}

/** The ends of each run of vectors that is far denser than the steps just outside it. */
function changesOfStep(arc: readonly StateVector[]): RoughPatch[] {
  const step = (index: number): number =>
    index >= 0 && index + 1 < arc.length ? arc[index + 1].t - arc[index].t : NaN;
  const dense = (from: number, by: number): number =>
    Math.max(...[0, 1, 2, 3, 4].map((count) => step(from + by * count)));
  return arc.flatMap((_, at) =>
    step(at - 1) > ABRUPT * dense(at, 1) || step(at) > ABRUPT * dense(at - 1, -1) ? [{ first: at, last: at }] : [],
  );
}

function tryCut(
  arc: readonly StateVector[],
  { first, last }: RoughPatch,
): (RoughPatch & { bridged: boolean }) | undefined {
  const from = Math.max(0, first - TRIAL.most);
  const to = last + TRIAL.most;
  /** The product of the errors on the last two steps up to vector `left`, and on the first two from vector `right`. */
  const error = (
    before: readonly StateVector[],
    after: readonly StateVector[],
    left: number,
    right: number,
  ): number => {
    const fit = fitPositions(before);
    const fits = [fit, after === before ? fit : fitPositions(after)];
    const steps = [fit.stepAt(arc[left - 2].t), fits[1].stepAt(arc[right].t)];
    const sides = fits.map((each, side) =>
      Math.max(1e-6, ...[0, 1].map((more) => each.uncertainty(steps[side] + more, 0).errors[0])),
    );
    return sides[0] * sides[1];
  };
  const together = (vectors: readonly StateVector[]): number => error(vectors, vectors, first, last);
  const whole = together(arc.slice(from, to));

  // A vector at an impulse has the velocity of one side only, so it may have to be left to that side.
  const variants =
    first === last
      ? [
          { first, last },
          { first, last: last + 1 },
          { first: first - 1, last },
        ]
      : [{ first, last }];
  const errors = variants.map((cut) =>
    error(arc.slice(from, cut.first + 1), arc.slice(cut.last, to), cut.first, cut.last),
  );
  const least = Math.min(...errors);
  if (last === first + 2) {
    const without = together([...arc.slice(from, first + 1), ...arc.slice(last, to)]);
    if (without <= GAIN * least && without * GAIN ** 2 < whole) return { first, last, bridged: true };
  }
  if (!(least * GAIN ** 2 < whole)) return undefined;
  return {
    ...variants[errors.findIndex((each) => each <= GAIN ** 3 * least && each * GAIN ** 2 < whole)],
    bridged: false,
  };
}
