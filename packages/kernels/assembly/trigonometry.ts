// Sines, cosines and arctangents of whole columns, within about two units in the last place. WebAssembly has none of its own.
import { add, below, div, get, mad, mul, onlyWhere, put, size, splat, square, sub, where } from "./lanes";

/** π/2 as its first 33 bits, whose multiples are exact, and the rest. */
const QUARTER_HIGH = 1.5707963267341256;
const QUARTER_LOW = 6.077100506506192e-11;
/** Radians. Beyond it the multiples are no longer exact. */
const LARGEST_ANGLE = 1e5;
/** Adding 1.5 · 2⁵² rounds a number to a whole one, and leaves that in the low bits. */
const ROUNDER = 6755399441055744.0;
const TAN_EIGHTH_TURN = 0.41421356237309503;

// An engine builds a constant anew at each use, in four instructions, so the polynomials' are loaded instead.
/** Taylor's, from the third power and from the second. */
const SINE = memory.data<f64>([
  -1.0 / 6,
  1.0 / 120,
  -1.0 / 5040,
  1.0 / 362880,
  -1.0 / 39916800,
  1.0 / 6227020800,
  -1.0 / 1307674368000,
  1.0 / 355687428096000,
]);
const COSINE = memory.data<f64>([
  -1.0 / 2,
  1.0 / 24,
  -1.0 / 720,
  1.0 / 40320,
  -1.0 / 3628800,
  1.0 / 479001600,
  -1.0 / 87178291200,
  1.0 / 20922789888000,
]);
/** (atan t − t)/t³ in powers of t²: Taylor's series, economised over |t| ≤ tan(π/8), where it errs by 6e-18 · t. */
const ARCTANGENT = memory.data<f64>([
  -0.3333333333333333, 0.19999999999995643, -0.14285714284690054, 0.11111111016993042, -0.09090904643318888,
  0.07692184597340589, -0.06664529928267222, 0.058582992548110675, -0.05086189029096897, 0.039251789809503355,
  -0.019200190093082433, 0,
]);

/** Two terms of a polynomial. Estrin's scheme joins such pairs, which wait on each other less than Horner's steps. */
function pair(terms: usize, u: v128): v128 {
  return f64x2.add(f64x2.mul(v128.load64_splat(terms, 8), u), v128.load64_splat(terms));
}

/** `bytes` is the columns' length. An angle that is too large gives NaN. A result may replace the angles. */
export function sinCos(angles: usize, sines: usize, cosines: usize, bytes: usize): void {
  for (let at: usize = 0; at < bytes; at += 16) {
    const angle = get(angles + at);
    const rounded = mad(angle, splat(2 / Math.PI), splat(ROUNDER));
    const quarters = sub(rounded, splat(ROUNDER));
    const reduced = sub(sub(angle, mul(quarters, splat(QUARTER_HIGH))), mul(quarters, splat(QUARTER_LOW)));
    const r = onlyWhere(below(size(angle), splat(LARGEST_ANGLE)), reduced);
    const u = square(r);
    const u2 = square(u);
    const u4 = square(u2);
    const odd = mad(mad(pair(SINE + 48, u), u2, pair(SINE + 32, u)), u4, mad(pair(SINE + 16, u), u2, pair(SINE, u)));
    const sine = mad(mul(r, u), odd, r);
    const high = mad(pair(COSINE + 48, u), u2, pair(COSINE + 32, u));
    const cosine = mad(u, mad(high, u4, mad(pair(COSINE + 16, u), u2, pair(COSINE, u))), splat(1));

    const oddQuarter = i64x2.shl(rounded, 63);
    const swapped = i64x2.shr_s(oddQuarter, 63);
    const halfTurn = i64x2.shl(i64x2.shr_u(rounded, 1), 63);
    put(sines + at, v128.xor(where(swapped, cosine, sine), halfTurn));
    put(cosines + at, v128.xor(where(swapped, sine, cosine), v128.xor(halfTurn, oddQuarter)));
  }
}

/** The angles of the points (x, y), in (−π, π]. The origin's is 0, and a NaN in y gives NaN. */
export function arctangents(ys: usize, xs: usize, angles: usize, bytes: usize): void {
  const zero = splat(0);
  for (let at: usize = 0; at < bytes; at += 16) {
    const y = get(ys + at);
    const x = get(xs + at);
    const steep = below(size(x), size(y));
    const small = f64x2.pmin(size(y), size(x));
    const large = f64x2.pmax(f64x2.pmax(size(y), size(x)), splat(f64.MIN_NORMAL_VALUE));
    // Nearer to the diagonal than to an axis, the angle counts from the diagonal.
    const diagonal = below(mul(large, splat(TAN_EIGHTH_TURN)), small);
    const t = div(sub(small, v128.and(large, diagonal)), add(large, v128.and(small, diagonal)));
    const u = square(t);
    const u2 = square(u);
    const u4 = square(u2);
    const low = mad(pair(ARCTANGENT + 16, u), u2, pair(ARCTANGENT, u));
    const middle = mad(pair(ARCTANGENT + 48, u), u2, pair(ARCTANGENT + 32, u));
    const high = mad(pair(ARCTANGENT + 80, u), u2, pair(ARCTANGENT + 64, u));
    const octant = add(mad(mul(t, u), mad(mad(high, u4, middle), u4, low), t), v128.and(splat(Math.PI / 4), diagonal));
    const quadrant = where(steep, sub(splat(Math.PI / 2), octant), octant);
    const half = where(below(x, zero), sub(splat(Math.PI), quadrant), quadrant);
    const negative = v128.and(below(y, zero), below(half, splat(Math.PI)));
    put(angles + at, v128.xor(half, i64x2.shl(negative, 63)));
  }
}
