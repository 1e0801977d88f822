import { type StateVector, vector } from "@sardop/core";
import { type Reporter, roughly } from "./reporter.js";
import { timeScale } from "./time-scale.js";

/** Metres from the Earth's centre: just under the polar radius, and beyond the Moon. */
const RADIUS = { least: 6_350_000, most: 1e9 };
/** Time tags closer than this, in seconds, are one instant. Real tags jitter by a microsecond. */
const SAME_INSTANT = 2e-6;
/** Metres by which a repeated vector may differ, as where two orbit solutions overlap. */
const SAME_PLACE = 1;

/** Sorts the vectors, merges repeats, and cuts them into arcs wherever a gap is too long to bridge. */
export function splitIntoArcs(given: readonly StateVector[], report: Reporter): StateVector[][] {
  for (const state of given) requireInOrbit(state, report);
  const vectors = mergeRepeats(
    given.toSorted((a, b) => a.t - b.t),
    report,
  );
  if (vectors.length < 2) {
    report.refuse(
      `One trajectory needs several state vectors, and there ${vectors.length ? "is one" : "are none"}.`,
      "Give ten or more.",
    );
  }
  const steps = vectors.slice(1).map((next, index) => next.t - vectors[index].t);
  const arcs = [[vectors[0]]];
  steps.forEach((step, index) => {
    const turn = step / Math.min(timeScale(vectors[index].position), timeScale(vectors[index + 1].position));
    const neighbours = Math.max(steps[index - 1] ?? 0, steps[index + 1] ?? 0);
    if (turn > 1.1 || (turn > 0.35 && step > 4 * neighbours)) arcs.push([]);
    arcs[arcs.length - 1].push(vectors[index + 1]);
  });
  const usable = arcs.filter((arc) => arc.length > 1);
  if (usable.length > 0) return usable;
  return report.refuse(
    `The state vectors are ${roughly(steps[0])} s apart, too far to follow the orbit between them.`,
    `Give one every ${roughly(timeScale(vectors[0].position) / 15)} s or closer.`,
  );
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
  }
  return merged;
}
