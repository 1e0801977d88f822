import { findRoot, type Radii, series } from "@sardop/core";
import { chebyshev } from "@sardop/core/internal";

/** Radians by which the normal may be wrong, which keeps the surface itself within nanometres. */
const TOLERANCE = 1e-15;

/**
 * The surface at a geodetic height as |P|² = G(z²): so many coefficients of G, and then 1 − the slope of its chord. G is linear on
 * the spheroid itself, and nearly so around it. Undefined for a shape or height at which the terms do not reach rounding.
 */
export function levelSurface({ equatorial, polar }: Radii, height: number, terms: number): Float64Array | undefined {
  const flatness = ((equatorial - polar) * (equatorial + polar)) / equatorial ** 2;
  if (!(height > -polar / 2 && flatness >= 0 && flatness < 0.1)) return undefined;
  const vertical = (sin: number): number => equatorial / Math.sqrt(1 - flatness * sin * sin);
  const zAt = (sin: number): number => (vertical(sin) * (1 - flatness) + height) * sin;
  // The normal meets the axis at z · G′, which is −e² · N · sin(latitude). Fitting G′ keeps the normal as exact as the height.
  const slopeAt = (sin: number): number => (-flatness * vertical(sin)) / (vertical(sin) * (1 - flatness) + height);
  const top = zAt(1) ** 2;

  let slope = series.constant(slopeAt(0), terms - 2);
  if (height !== 0 && flatness > 0) {
    const sample = (zSquared: number): number[] => [slopeAt(findRoot((sin) => zAt(sin) - Math.sqrt(zSquared), 0, 1))];
    const [all] = chebyshev.interpolate(sample, top / 2, top / 2, terms + 2);
    if (all.slice(terms - 1).some((term) => Math.abs(term) > TOLERANCE)) return undefined;
    slope = series.shift(chebyshev.toSeries(all.slice(0, terms - 1), top / 2), -top / 2, terms - 2);
  }
  const level = series.integral(slope, (equatorial + height) ** 2);
  return Float64Array.of(...level, 1 - series.valueAt(level.slice(1), top));
}
