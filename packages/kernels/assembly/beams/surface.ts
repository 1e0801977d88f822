// The surface at one geodetic height over a spheroid, as |P|² = G(z²). Its normal is P − lean · ẑ, with lean = z · G′.
import { get, mad, mul, put, splat, spread, square } from "../lanes";
import { LEANS, LEVELS, TIPS } from "./columns";

export const SURFACE_TERMS = 6;
/** G's coefficients, and then the squash of the nearest spheroid x² + y² + squash · z² = G(0). */
export const SURFACE = memory.data(8 * (SURFACE_TERMS + 1), 16);
export const SQUASH = SURFACE + 8 * SURFACE_TERMS;

/** At height 0, and on a sphere, G is linear. */
export function isSpheroid(): bool {
  for (let k = 2; k < SURFACE_TERMS; k++) if (load<f64>(SURFACE + 8 * k) !== 0) return false;
  return true;
}

/** Fills LEVELS and LEANS from TIPS. */
export function measureSurface(bytes: usize): void {
  const g0 = spread(SURFACE),
    g1 = spread(SURFACE + 8);
  if (isSpheroid()) {
    for (let at: usize = 0; at < bytes; at += 16) {
      const z = get(TIPS + at);
      put(LEVELS + at, mad(g1, square(z), g0));
      put(LEANS + at, mul(g1, z));
    }
    return;
  }
  const g2 = spread(SURFACE + 16),
    g3 = spread(SURFACE + 24),
    g4 = spread(SURFACE + 32),
    g5 = spread(SURFACE + 40);
  const d2 = mul(splat(2), g2),
    d3 = mul(splat(3), g3),
    d4 = mul(splat(4), g4),
    d5 = mul(splat(5), g5);
  for (let at: usize = 0; at < bytes; at += 16) {
    const z = get(TIPS + at);
    const u = square(z);
    const u2 = square(u);
    put(LEVELS + at, mad(mad(mad(mad(g5, u, g4), u2, mad(g3, u, g2)), u, g1), u, g0));
    put(LEANS + at, mul(z, mad(mad(mad(d5, u, d4), u2, mad(d3, u, d2)), u, g1)));
  }
}
