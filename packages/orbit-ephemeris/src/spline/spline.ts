import { type Motion, type Series, series, type SeriesVec3, type Vec3 } from "@sardop/core";
import type { Basis } from "./basis.js";
import { BandedLeastSquares } from "./least-squares.js";

export interface Sample {
  readonly t: number;
  readonly value: Vec3;
  readonly slope?: Vec3;
  /** Seconds: what an error of the slope counts for, beside one of the value. */
  readonly slopeWeight?: number;
}

export interface Spline {
  readonly size: number;
  readonly degree: number;
  /** The weighted sum of squared residuals. */
  readonly misfit: number;
  /** The value and its first `order` derivatives. */
  at(t: number, order: number): Motion;
}

/** The least-squares spline through samples in time order. */
export function fitSpline(samples: readonly Sample[], basis: Basis): Spline {
  const { size, degree, knots } = basis;
  const system = new BandedLeastSquares(size, degree + 1);
  for (const { t, value, slope, slopeWeight = 1 } of samples) {
    const piece = basis.pieceAt(t);
    system.add(piece - degree, basis.values(piece, t)[degree], value, 1);
    if (slope) system.add(piece - degree, basis.slopes(piece, t), slope, slopeWeight);
  }
  let coefficients: Float64Array[] | undefined;
  const polynomials = new Map<number, SeriesVec3>();

  return {
    size,
    degree,
    misfit: system.misfit,
    at(t, order) {
      const piece = basis.pieceAt(t);
      const middle = (knots[piece] + knots[piece + 1]) / 2;
      let axes = polynomials.get(piece);
      if (!axes) {
        const solved = (coefficients ??= system.solve());
        axes = series.vector((axis) => expand(basis, solved[axis], piece, middle));
        polynomials.set(piece, axes);
      }
      return series.motionAt(axes, t - middle, order);
    },
  };
}

/** One piece as a Taylor polynomial. A spline's derivative is a spline of one degree less, of differenced coefficients. */
function expand(basis: Basis, coefficients: Float64Array, piece: number, about: number): Series {
  const values = basis.values(piece, about);
  const local = coefficients.slice(piece - basis.degree, piece + 1);
  const derivatives: number[] = [];
  for (let degree = basis.degree; degree >= 0; degree--) {
    derivatives.push(values[degree].reduce((sum, value, j) => sum + value * local[j], 0));
    for (let j = 0; j < degree; j++) {
      const reach = basis.knots[piece + j + 1] - basis.knots[piece + j + 1 - degree];
      local[j] = (degree * (local[j + 1] - local[j])) / reach;
    }
  }
  return series.fromDerivatives(derivatives);
}
