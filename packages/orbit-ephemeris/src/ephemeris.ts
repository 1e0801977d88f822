import {
  type Frame,
  type Interval,
  type Motion,
  type OrbitModel,
  type Reporting,
  type Segment,
  type StateVector,
} from "@sardop/core";
import { judge } from "./adequacy.js";
import { type ArcFit, fitPositions, fitVelocities } from "./arc-fit.js";
import { type Arc, refuseAsSparse, splitIntoArcs } from "./arcs.js";
import { requireFrame, requireMatchingVelocities } from "./plausibility.js";
import { createReporter, type Reporter } from "./reporter.js";

export interface EphemerisOptions extends Reporting {
  readonly frame: Frame;
  /**
   * "fitted", the default, takes every derivative from one trajectory. "given" takes velocity and higher derivatives
   * from the vectors' own velocities, as ESA's geolocation does, although they may not be the positions' derivatives.
   */
  readonly velocities?: "fitted" | "given";
}

/** Seconds by which a time may lie outside an arc, so that an end that was rounded for printing can be asked for. */
const END_SLACK = 1e-6;

/**
 * One smooth trajectory through state vectors in any order and at any spacing, with or without velocities.
 * It never extrapolates, and never reaches across a long gap, a segment's end or a manoeuvre.
 * It estimates its own error: a marginal one gets a note, and a
 * hopeless one an `InputError`.
 */
export function ephemeris(data: readonly StateVector[] | readonly Segment[], options: EphemerisOptions): OrbitModel {
  const report = createReporter(options);
  const given = options.velocities === "given";
  const segments =
    data.length > 0 && "vectors" in data[0]
      ? (data as readonly Segment[])
      : [{ vectors: data as readonly StateVector[] }];
  const still = given ? segments.flatMap((segment) => segment.vectors).find((state) => !state.velocity) : undefined;
  if (still)
    report.refuse("A state vector has no velocity.", "Give it one, or leave out `velocities: given`.", still.line);

  const arcs = splitIntoArcs(segments, report);
  const { span, gaps } = coverage(arcs);
  const trajectories = new Map<Arc, OrbitModel["motion"]>();

  return {
    frame: options.frame,
    span,
    gaps,
    ...(given && { independentDerivatives: "Velocity and higher derivatives come from the given velocities." }),
    motion(t, order) {
      // Where segments overlap, the later one in the file has the say.
      const arc = arcs.findLast(({ start, stop }) => t >= start - END_SLACK && t <= stop + END_SLACK);
      if (arcs[0].vectors.length === 1) {
        const { position, velocity } = arc?.vectors[0] ?? refuseAsSparse(arcs, report);
        const state = velocity ? [position, velocity] : [position];
        return order < state.length ? state.slice(0, order + 1) : refuseAsSparse(arcs, report);
      }
      if (!arc) {
        const gap = gaps.find(({ start, stop }) => t > start && t < stop);
        const { start, stop } = gap ?? span;
        return report.refuse(
          `There is no orbit at ${report.time(t)}; the state vectors ${gap ? "have a gap from" : "cover"} ${report.time(start)} to ${report.time(stop)}.`,
          "Ask for times that they cover, or give more of them.",
        );
      }
      const motion = trajectories.get(arc) ?? trajectory(arc.vectors, options.frame, given, report);
      trajectories.set(arc, motion);
      return motion(t, order);
    },
  };
}

function coverage(arcs: readonly Arc[]): { span: Interval; gaps: Interval[] } {
  const [first, ...others] = arcs.toSorted((a, b) => a.start - b.start);
  const gaps: Interval[] = [];
  let reached = first.stop;
  for (const { start, stop } of others) {
    if (start > reached + 2 * END_SLACK) gaps.push({ start: reached, stop: start });
    reached = Math.max(reached, stop);
  }
  return { span: { start: first.start, stop: reached }, gaps };
}

function trajectory(arc: readonly StateVector[], frame: Frame, given: boolean, report: Reporter): OrbitModel["motion"] {
  const positions = fitPositions(arc);
  requireFrame(frame, arc, positions, report);
  requireMatchingVelocities(arc, positions, given, report);
  const velocities: ArcFit | undefined = given ? fitVelocities(arc) : undefined;
  /** For each step between vectors, the highest order that has been judged there. */
  const judged = new Map<number, number>();

  return (t, order): Motion => {
    const step = positions.stepAt(t);
    if (order > (judged.get(step) ?? -1)) {
      if (positions.equations < order + 2) {
        report.refuse(
          `The ${arc.length} state vectors around ${report.time(t)} are too few for order ${order}.`,
          `Give at least ${order + 2} without a gap, or ask for a lower order.`,
        );
      }
      const uncertainty = positions.uncertainty(step, order);
      const errors =
        velocities && order > 0
          ? [uncertainty.errors[0], ...velocities.uncertainty(step, order - 1).errors]
          : uncertainty.errors;
      judge(t, positions.motion(t, 1), { ...uncertainty, errors }, report);
      judged.set(step, order);
    }
    return velocities && order > 0
      ? [...positions.motion(t, 0), ...velocities.motion(t, order - 1)]
      : positions.motion(t, order);
  };
}
