import { type Motion, series } from "@sardop/core";
import { memoised } from "@sardop/core/internal";
import type { Theory } from "./theory.js";

/** A piece's degree, and the highest derivative that it still gives to about ten digits at its ends. */
const DEGREE = 20;
const HIGHEST_ORDER = 6;
const MOST_PIECES_KEPT = 4096;

/**
 * The theory's motion, tuned for many instants. The series is worked out once at each time of a fixed grid and shifted
 * from there, which costs a fortieth as much. The grid is fixed, so no result depends on what was asked before.
 */
export function inPieces(theory: Theory): (t: number, order: number) => Motion {
  // Kepler's equation has a pole this far from the perigee passage, in complex mean anomaly.
  const e = Math.min(theory.mean.eccentricity + 0.005, 0.999);
  const convergence = Math.acosh(1 / e) - Math.sqrt(1 - e ** 2);
  const spacing = Math.min(0.5, convergence / 5) / theory.meanMotion;
  const pieceAround = memoised(MOST_PIECES_KEPT, (centre: number) => theory.expand(centre, DEGREE));

  return (t, order) => {
    if (order > HIGHEST_ORDER) return series.toMotion(theory.expand(t, order));
    const centre = Math.round(t / spacing) * spacing;
    return series.motionAt(pieceAround(centre), t - centre, order);
  };
}
