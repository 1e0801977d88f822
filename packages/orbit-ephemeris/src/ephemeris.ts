import { type Frame, lastAtOrBefore, type Motion, type OrbitModel, type StateVector } from "@sardop/core";
import { judge } from "./adequacy.js";
import { type ArcFit, fitPositions, fitVelocities } from "./arc-fit.js";
import { splitIntoArcs } from "./arcs.js";
import { requireFrame, requireMatchingVelocities } from "./plausibility.js";
import { createReporter, type Reporter, type ReportingOptions } from "./reporter.js";

export interface EphemerisOptions extends ReportingOptions {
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
 * It never extrapolates or bridges a long gap. It estimates its own error: a marginal one gets a note, and a
 * hopeless one an `InputError`.
 */
export function ephemeris(vectors: readonly StateVector[], options: EphemerisOptions): OrbitModel {
  const report = createReporter(options);
  const given = options.velocities === "given";
  const still = given ? vectors.find((state) => !state.velocity) : undefined;
  if (still)
    report.refuse("A state vector has no velocity.", "Give it one, or leave out `velocities: given`.", still.line);

  const arcs = splitIntoArcs(vectors, report);
  const starts = arcs.map((arc) => arc[0].t);
  const stops = arcs.map((arc) => arc[arc.length - 1].t);
  const span = { start: starts[0], stop: stops[stops.length - 1] };
  const trajectories: (OrbitModel["motion"] | undefined)[] = [];

  return {
    frame: options.frame,
    span,
    ...(given && { independentDerivatives: "Velocity and higher derivatives come from the given velocities." }),
    motion(t, order) {
      const index = lastAtOrBefore(starts, t + END_SLACK);
      if (!(t >= span.start - END_SLACK && t <= stops[index] + END_SLACK)) {
        const inGap = t > span.start && t < span.stop;
        const [what, from, to] = inGap
          ? ["have a gap from", stops[index], starts[index + 1]]
          : ["cover", span.start, span.stop];
        report.refuse(
          `There is no orbit at ${report.time(t)}; the state vectors ${what} ${report.time(from)} to ${report.time(to)}.`,
          "Ask for times that they cover, or give more of them.",
        );
      }
      return (trajectories[index] ??= trajectory(arcs[index], options.frame, given, report))(t, order);
    },
  };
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
