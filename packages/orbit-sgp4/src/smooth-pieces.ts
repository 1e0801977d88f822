// SGP4 gives positions only: its velocity differs from their derivative by centimetres a second, and it has nothing
// higher. So every derivative is taken from a polynomial that meets its positions to a tenth of a millimetre.
import { chebyshev, series, type SeriesVec3, type Vec3 } from "@sardop/core";

export interface Piece {
  readonly centre: number;
  readonly path: SeriesVec3;
  /** The rounding of the k-th derivative is about noise · rateᵏ. */
  readonly noise: number;
  readonly rate: number;
}

const NODES = 36;
/** The last coefficients must stay below this many metres. They then measure the noise. */
const TAIL = { count: 6, metres: 5e-5 };
/** A piece serves only this share of the window that it is fitted to, where derivatives are best. */
const SERVED = 0.25;
/** Halvings of the window, near perigee, decay or one of SGP4's own jumps. */
const MOST_HALVINGS = 16;
const MOST_PIECES_KEPT = 4096;

/** The piece around a time, from fixed grids, so that no result depends on what was asked before. */
export function smoothPieces(
  positionAt: (t: number) => Vec3 | undefined,
  widest: number,
): (t: number) => Piece | undefined {
  const known = new Map<string, Piece | undefined>();
  return (t) => {
    for (let halvings = 0; halvings <= MOST_HALVINGS; halvings++) {
      const halfWidth = widest / 2 ** halvings;
      const index = Math.round(t / (2 * SERVED * halfWidth));
      const key = `${halvings} ${index}`;
      if (!known.has(key)) {
        if (known.size === MOST_PIECES_KEPT) known.clear();
        known.set(key, fit(positionAt, index * 2 * SERVED * halfWidth, halfWidth));
      }
      const piece = known.get(key);
      if (piece) return piece;
    }
    return undefined;
  };
}

function fit(positionAt: (t: number) => Vec3 | undefined, centre: number, halfWidth: number): Piece | undefined {
  const axes = chebyshev.interpolate((t) => positionAt(t) ?? [NaN, NaN, NaN], centre, halfWidth, NODES);
  const sizes = axes[0].map((_, degree) => Math.hypot(...axes.map((axis) => axis[degree])));
  const noise = Math.max(...sizes.slice(-TAIL.count));
  if (!(noise < TAIL.metres)) return undefined;
  const kept = 1 + sizes.findLastIndex((size) => size > 3 * noise);
  const path = series.vector((axis) => chebyshev.toSeries(axes[axis].slice(0, kept), halfWidth));
  return { centre, path, noise, rate: kept / halfWidth };
}
