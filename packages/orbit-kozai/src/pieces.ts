import { isInputError, type Motion, series, type Vec3 } from "@sardop/core";
import { memoised } from "@sardop/core/internal";
import { recordSeries, type Replay } from "@sardop/kernels";
import { algebraOver, PLAIN } from "./algebra.js";
import type { Theory } from "./theory.js";

/** A piece's degree, and the highest derivative that it still gives to about ten digits at its ends. */
const DEGREE = 20;
const HIGHEST_ORDER = 6;
const MOST_PAIRS_KEPT = 2048;
/** Recording costs about as much as this many plain pieces. */
const PLAIN_PIECES = 2;

/**
 * The theory's motion, tuned for many instants. The series is worked out once at each time of a fixed grid and shifted
 * from there. The SIMD kernel works out two neighbours at once, to the same bits as the plain series, in a twentieth of the time.
 * The grid is fixed, so no result depends on what was asked before.
 */
export function inPieces(theory: Theory): (t: number, order: number) => Motion {
  // Kepler's equation has a pole this far from the perigee passage, in complex mean anomaly.
  const e = Math.min(theory.mean.eccentricity + 0.005, 0.999);
  const convergence = Math.acosh(1 / e) - Math.sqrt(1 - e ** 2);
  const spacing = Math.min(0.5, convergence / 5) / theory.meanMotion;

  let made = 0;
  let replay: Replay | undefined;
  const pairFrom = memoised(MOST_PAIRS_KEPT, (even: number): (Float64Array | undefined)[] => {
    if (made++ === PLAIN_PIECES) replay = recordSeries((base, t) => theory.expand(algebraOver(base), t, DEGREE));
    try {
      return [...(replay?.(even * spacing, (even + 1) * spacing) ?? [])];
    } catch (error) {
      // It may be only the neighbour that lies beyond the theory's reach.
      if (isInputError(error)) return [];
      throw error;
    }
  });

  return (t, order) => {
    if (order > HIGHEST_ORDER) return series.toMotion(theory.expand(PLAIN, [t], order));
    const index = Math.round(t / spacing);
    const odd = Math.abs(index % 2);
    const piece = (pairFrom(index - odd)[odd] ??= Float64Array.from(
      theory.expand(PLAIN, [index * spacing], DEGREE).flat(),
    ));
    return motionFrom(piece, t - index * spacing, order);
  };
}

const shifted = /* @__PURE__ */ new Float64Array(3 * (HIGHEST_ORDER + 1));

/** `series.motionAt` for the terms of x, y and z in turn, with Horner's sums held in registers. */
function motionFrom(piece: Float64Array, elapsed: number, order: number): Motion {
  for (let axis = 0; axis < 3; axis++) {
    let [s0, s1, s2, s3, s4, s5, s6] = [0, 0, 0, 0, 0, 0, 0];
    for (let at = axis * (DEGREE + 1) + DEGREE, k = 0; k <= DEGREE; k++, at--) {
      s6 = s6 * elapsed + s5;
      s5 = s5 * elapsed + s4;
      s4 = s4 * elapsed + s3;
      s3 = s3 * elapsed + s2;
      s2 = s2 * elapsed + s1;
      s1 = s1 * elapsed + s0;
      s0 = s0 * elapsed + piece[at];
    }
    shifted[axis] = s0;
    shifted[3 + axis] = s1;
    shifted[6 + axis] = 2 * s2;
    shifted[9 + axis] = 6 * s3;
    shifted[12 + axis] = 24 * s4;
    shifted[15 + axis] = 120 * s5;
    shifted[18 + axis] = 720 * s6;
  }
  const motion = new Array<Vec3>(order + 1);
  for (let k = 0; k <= order; k++) motion[k] = [shifted[3 * k], shifted[3 * k + 1], shifted[3 * k + 2]];
  return motion;
}
