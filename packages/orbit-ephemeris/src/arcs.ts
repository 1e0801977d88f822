import { type Interval, type Segment, type StateVector, vector } from "@sardop/core";
import { cutAtManoeuvres } from "./manoeuvres.js";
import { type Reporter, roughly } from "./reporter.js";
import { timeScale } from "./time-scale.js";

/** Metres from the Earth's centre: just under the polar radius, and beyond the Moon. */
const RADIUS = { least: 6_350_000, most: 1e9 };
/** Time tags closer than this, in seconds, are one instant. Real tags jitter by a microsecond. */
const SAME_INSTANT = 2e-6;
/** Metres by which a repeated vector may differ, as where two orbit solutions overlap. */
const SAME_PLACE = 1;
/** m/s by which the velocities of a repeated vector differ where it marks an impulse. */
const IMPULSE = 0.01;

/** Vectors in time order that one fit can follow, and the times for which it may be used. */
export interface Arc extends Interval {
  readonly vectors: readonly StateVector[];
}

/** Sorts each segment's vectors, merges repeats, and cuts them at long gaps and at manoeuvres. */
export function splitIntoArcs(segments: readonly Segment[], report: Reporter): Arc[] {
  const sorted = segments.map(({ vectors }) => {
    for (const state of vectors) requireInOrbit(state, report);
    return mergeRepeats(
      vectors.toSorted((a, b) => a.t - b.t),
      report,
    );
  });
  const arcs = segments.flatMap(({ usable }, index) =>
    cutAtGaps(sorted[index])
      .flatMap((vectors) => cutAtManoeuvres(vectors, report))
      .map((vectors) => ({
        vectors,
        start: Math.max(vectors[0].t, usable?.start ?? -Infinity),
        stop: Math.min(vectors[vectors.length - 1].t, usable?.stop ?? Infinity),
      }))
      .filter(({ start, stop }) => start <= stop),
  );
  if (arcs.length > 0) return arcs;

  const vectors = sorted.flat();
  if (vectors.length === 0) return report.refuse("There are no state vectors.", "Give ten or more.");
  if (sorted.some((each) => cutAtGaps(each).length > 0)) {
    return report.refuse("No state vector lies within the times that are marked as usable.", "Check those times.");
  }
  // Too sparse for any trajectory, they still give the state at their own times.
  return vectors.map((state) => ({ vectors: [state], start: state.t, stop: state.t }));
}

/** Refuses what vectors that all stand alone cannot give. */
export function refuseAsSparse(arcs: readonly Arc[], report: Reporter): never {
  const [{ t, position }] = arcs[0].vectors;
  const spacing =
    arcs.length > 1
      ? `The state vectors are ${roughly(Math.abs(arcs[1].start - t))} s apart`
      : "There is one state vector";
  return report.refuse(
    `${spacing}, too sparse for derivatives or for any other time.`,
    `Give one every ${roughly(timeScale(position) / 15)} s or closer, or start the numerical model from one (--orbit numerical).`,
  );
}

function cutAtGaps(vectors: readonly StateVector[]): StateVector[][] {
  const steps = vectors.slice(1).map((next, index) => next.t - vectors[index].t);
  const arcs = [vectors.slice(0, 1)];
  steps.forEach((step, index) => {
    const turn = step / Math.min(timeScale(vectors[index].position), timeScale(vectors[index + 1].position));
    const neighbours = Math.max(steps[index - 1] ?? 0, steps[index + 1] ?? 0);
    if (step <= SAME_INSTANT || turn > 1.1 || (turn > 0.35 && step > 4 * neighbours)) arcs.push([]);
    arcs[arcs.length - 1].push(vectors[index + 1]);
  });
  return arcs.filter((arc) => arc.length > 1);
}

function requireInOrbit({ t, position, velocity = [0, 0, 0], line }: StateVector, report: Reporter): void {
  const radius = vector.norm(position);
  if (!Number.isFinite(t + radius + vector.norm(velocity))) {
    report.refuse("A state vector is not made of finite numbers.", "Remove it.", line);
  }
  if (radius >= RADIUS.least && radius <= RADIUS.most) return;
  const inside = radius < RADIUS.least;
  report.refuse(
    `The position at ${report.time(t)} is ${roughly(radius / 1000)} km from the Earth's centre, ${inside ? "underground" : "beyond the Moon"}.`,
    radius === 0
      ? "Remove this row."
      : inside
        ? "Are kilometres labelled as metres?"
        : "Are metres labelled as kilometres?",
    line,
  );
}

function mergeRepeats(sorted: readonly StateVector[], report: Reporter): StateVector[] {
  const merged: StateVector[] = [];
  for (const state of sorted) {
    const last = merged.at(-1);
    if (!last || state.t - last.t > SAME_INSTANT) {
      merged.push(state);
      continue;
    }
    const apart = vector.distance(state.position, last.position);
    if (apart > SAME_PLACE) {
      report.refuse(
        `Two positions at ${report.time(state.t)} lie ${roughly(apart)} m apart${last.line ? `; the other is on line ${last.line}` : ""}.`,
        "Remove the wrong one. Does the file hold several satellites, or have its times been rounded?",
        state.line,
      );
    }
    if (!last.velocity) merged[merged.length - 1] = state;
    else if (state.velocity && vector.distance(state.velocity, last.velocity) > IMPULSE) merged.push(state);
  }
  return merged;
}
