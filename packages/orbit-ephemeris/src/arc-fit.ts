import { type Motion, type StateVector, vector } from "@sardop/core";
import { lastAtOrBefore } from "@sardop/core/internal";
import { smooth, type Smoothed } from "./smoothing.js";
import type { Sample } from "./spline/spline.js";
import { timeScale } from "./time-scale.js";

/** What is known of a fit's error between two neighbouring state vectors. */
export interface Uncertainty {
  /** Seconds between the two. */
  readonly step: number;
  /** Of the position and of each derivative: m, m/s, m/s², …. */
  readonly errors: readonly number[];
  /** The vector nearby that the fit misses most, and by how many metres. */
  readonly worst: { readonly state: StateVector; readonly miss: number };
}

/** One arc as one trajectory. */
export interface ArcFit {
  readonly equations: number;
  motion(t: number, order: number): Motion;
  /** The index of the state vector that starts the step around `t`. */
  stepAt(t: number): number;
  uncertainty(step: number, order: number): Uncertainty;
}

/** Vectors on either side whose residuals count toward a step's error. */
const NEIGHBOURS = 4;
/** Perturbations and the Earth's rotation make each derivative grow by about this much more than a circle's. */
const PERTURBED_TURNING = 1.3;

/**
 * Real velocities often disagree with the positions by more than the positions' own noise. So they join the fit only
 * where the positions are too sparse to do without them, and only if that lowers the estimated error.
 */
export function fitPositions(vectors: readonly StateVector[]): ArcFit {
  const turns = turnsOf(vectors);
  const positions = vectors.map(({ t, position }): Sample => ({ t, value: position }));
  const smoothed = smooth(positions, turns);
  const alone = assess(vectors, positions, smoothed);
  if (!smoothed.starved || vectors.some((state) => !state.velocity)) return alone;

  const states = positions.map((sample, index): Sample => {
    const [before, after] = [vectors[index - 1] ?? sample, vectors[index + 1] ?? sample];
    return { ...sample, slope: vectors[index].velocity, slopeWeight: (after.t - before.t) / 8 };
  });
  const joined = assess(vectors, states, smooth(states, turns));
  const stride = Math.ceil(turns.length / 64);
  const typicalError = (fit: ArcFit): number =>
    turns.reduce(
      (sum, _, step) => (step % stride ? sum : sum + Math.log(fit.uncertainty(step, 0).errors[0] + 1e-9)),
      0,
    );
  return vectors.length < 4 || typicalError(joined) < typicalError(alone) ? joined : alone;
}

/** The velocities as a curve of their own. Every vector must have one. */
export function fitVelocities(vectors: readonly StateVector[]): ArcFit {
  const samples = vectors.map(({ t, velocity = [NaN, NaN, NaN] }): Sample => ({ t, value: velocity }));
  return assess(vectors, samples, smooth(samples, turnsOf(vectors)));
}

function turnsOf(vectors: readonly StateVector[]): number[] {
  return vectors.slice(1).map((next, index) => {
    const last = vectors[index];
    return (2 * (next.t - last.t)) / (timeScale(last.position) + timeScale(next.position));
  });
}

function assess(vectors: readonly StateVector[], samples: readonly Sample[], { best, rival }: Smoothed): ArcFit {
  const times = vectors.map((state) => state.t);
  // With two or three vectors, the rival lacks a whole term. The fit lacks only the next, smaller by the arc's turning.
  const turn = (times[times.length - 1] - times[0]) / timeScale(vectors[0].position);
  const share = vectors.length < 4 ? Math.min(1, PERTURBED_TURNING * turn) : 1;
  const misses: number[] = [];
  const missAt = (index: number): number =>
    (misses[index] ??= vector.distance(best.at(times[index], 0)[0], samples[index].value));

  return {
    equations: samples.length * (samples[0].slope ? 2 : 1),
    motion: (t, order) => best.at(t, order),
    stepAt: (t) => lastAtOrBefore(times, t, 0, times.length - 2),
    uncertainty(index, order) {
      const step = times[index + 1] - times[index];
      const pairs = [0.2, 0.5, 0.8].map((part) =>
        [best, rival].map((fit) => fit.at(times[index] + part * step, order)),
      );
      // A derivative that the polynomial lacks comes out as zero, so it is wrong by its whole natural size.
      const turning = PERTURBED_TURNING / timeScale(vectors[index].position);
      const errors = Array.from({ length: order + 1 }, (_, k) =>
        k > best.degree
          ? vector.norm(samples[index].value) * turning ** k
          : share * Math.max(...pairs.map(([ours, theirs]) => vector.distance(ours[k], theirs[k]))),
      );
      const [first, last] = [Math.max(0, index + 1 - NEIGHBOURS), Math.min(times.length - 1, index + NEIGHBOURS)];
      let [worst, squares] = [first, 0];
      for (let near = first; near <= last; near++) {
        squares += missAt(near) ** 2;
        if (missAt(near) > missAt(worst)) worst = near;
      }
      errors[0] = Math.max(errors[0], Math.sqrt(squares / (last - first + 1)));
      return { step, errors, worst: { state: vectors[worst], miss: missAt(worst) } };
    },
  };
}
