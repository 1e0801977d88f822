import { findRoot, type Radii, type Series, series } from "@sardop/core";
import { chebyshev } from "@sardop/core/internal";

/** Metres. */
const TOLERANCE = 2e-8;

/**
 * The surface at a geodetic height as |P|² = G(z²), with G a polynomial of so many terms. G is linear on the spheroid
 * itself, and nearly so around it. Undefined for a shape or height at which the terms do not reach rounding.
 */
export function levelSurface({ equatorial, polar }: Radii, height: number, terms: number): Series | undefined {
  const flatness = 1 - (polar / equatorial) ** 2;
  const vertical = (sin: number): number => equatorial / Math.sqrt(1 - flatness * sin * sin);
  const zAt = (sin: number): number => (vertical(sin) * (1 - flatness) + height) * sin;
  const radiusSquared = (zSquared: number): number[] => {
    const sin = findRoot((guess) => zAt(guess) - Math.sqrt(zSquared), 0, 1);
    return [(vertical(sin) + height) ** 2 * (1 - sin * sin) + zSquared];
  };
  if (!(height > -polar / 2 && flatness >= 0 && flatness < 0.1)) return undefined;
  const half = zAt(1) ** 2 / 2;
  const [all] = chebyshev.interpolate(radiusSquared, half, half, 2 * terms);
  if (all.slice(terms).some((term) => Math.abs(term) > 2 * equatorial * TOLERANCE)) return undefined;
  return series.shift(chebyshev.toSeries(all.slice(0, terms), half), -half, terms - 1);
}
