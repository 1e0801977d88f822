// AssemblyScript, compiled to WebAssembly SIMD. It lands a chunk of beams on a spheroid and gives their Doppler
// parameters, two at a time. src/batch/simd-grid.ts lays out its input, and explains the terms.

export const CHUNK = 512;
const COLUMN: usize = CHUNK * 8;
const ROWS = 13;

/** Rows of five floats: two for the landing, then one for each order. */
export const TERMS = memory.data((ROWS + 1) * 5 * 8, 16);
export const SINES = memory.data(<i32>COLUMN, 16);
export const COSINES = memory.data(<i32>COLUMN, 16);
/** Column 0 is the slant range, and column k the k-th Doppler parameter. */
export const RESULTS = memory.data(<i32>COLUMN * ROWS, 16);
/** Column 0 is 1/R, and column k the k-th Taylor term of R. */
const SERIES = memory.data(<i32>COLUMN * ROWS, 16);

/** G's coefficients, each tip's z, and whether it has settled. */
export const SURFACE_TERMS = 6;
export const SURFACE = memory.data(SURFACE_TERMS * 8, 16);
const TIPS = memory.data(<i32>COLUMN, 16);
const SETTLED = memory.data(<i32>COLUMN, 16);

const MOST_ROUNDS = 6;
/** Metres. The error that a step leaves is its square times e²/2a: under a nanometre. */
const LAST_STEP = 0.25;
/** The square of the angle from nadir, and the Earth's radius times the angle from the horizon, that a beam must keep. */
const NADIR_MARGIN = 1e-5;
const LEAST_DESCENT = 1000;

function term(row: i32, index: i32): v128 {
  return v128.load64_splat(TERMS + <usize>(row * 5 + index) * 8);
}

function linear(row: i32, cosine: v128, sine: v128): v128 {
  return f64x2.add(f64x2.add(f64x2.mul(term(row, 0), cosine), f64x2.mul(term(row, 1), sine)), term(row, 2));
}

/** R_k, from half the sum of the products of lower terms. */
function rangeTerm(k: i32, products: v128, inverse: v128, cosine: v128, sine: v128): v128 {
  return f64x2.sub(f64x2.mul(f64x2.sub(term(k + 1, 3), products), inverse), linear(k + 1, cosine, sine));
}

function halfSquare(value: v128): v128 {
  return f64x2.mul(f64x2.splat(0.5), f64x2.mul(value, value));
}

function storeDoppler(k: i32, at: usize, value: v128): void {
  v128.store(RESULTS + COLUMN * k + at, f64x2.mul(value, term(k + 1, 4)));
}

/** From 1/R in column 0 of SERIES. The first four orders stay in registers. */
function fillOrders(count: i32, order: i32): void {
  for (let at: usize = 0; at < <usize>count * 8; at += 16) {
    const inverse = v128.load(SERIES + at);
    const cosine = v128.load(COSINES + at);
    const sine = v128.load(SINES + at);
    const r1 = rangeTerm(1, f64x2.splat(0), inverse, cosine, sine);
    const r2 = rangeTerm(2, halfSquare(r1), inverse, cosine, sine);
    const r3 = rangeTerm(3, f64x2.mul(r1, r2), inverse, cosine, sine);
    const r4 = rangeTerm(4, f64x2.add(f64x2.mul(r1, r3), halfSquare(r2)), inverse, cosine, sine);
    storeDoppler(1, at, r1);
    storeDoppler(2, at, r2);
    storeDoppler(3, at, r3);
    storeDoppler(4, at, r4);
    if (order <= 4) continue;
    v128.store(SERIES + COLUMN + at, r1);
    v128.store(SERIES + COLUMN * 2 + at, r2);
    v128.store(SERIES + COLUMN * 3 + at, r3);
    v128.store(SERIES + COLUMN * 4 + at, r4);
  }
  for (let k = 5; k <= order; k++) fillOrder(count, k);
}

/** From SINES and COSINES. Tells whether any beam missed; its results are NaN. */
export function byElevation(count: i32, order: i32, outside: f64): bool {
  const zero = f64x2.splat(0);
  const tangent = f64x2.splat(outside);
  const perTangent = f64x2.splat(1 / outside);
  const missing = f64x2.splat(NaN);
  let allLanded = f64x2.eq(zero, zero);
  for (let at: usize = 0; at < <usize>count * 8; at += 16) {
    const cosine = v128.load(COSINES + at);
    const sine = v128.load(SINES + at);
    const closing = linear(0, cosine, sine);
    const polar = linear(1, cosine, sine);
    const discriminant = f64x2.sub(f64x2.sub(f64x2.mul(closing, closing), tangent), f64x2.mul(polar, polar));
    const sum = f64x2.add(closing, f64x2.sqrt(discriminant));
    const landed = f64x2.gt(sum, zero);
    const divisor = v128.bitselect(sum, missing, landed);
    allLanded = v128.and(allLanded, landed);
    v128.store(RESULTS + at, f64x2.div(tangent, divisor));
    v128.store(SERIES + at, f64x2.mul(divisor, perTangent));
  }
  fillOrders(count, order);
  return !i64x2.all_true(allLanded);
}

/**
 * From the slant ranges in column 0 of RESULTS. Row 0 holds a beam's dot product with the satellite's position, with
 * |position|² as its fourth term, and row 1 the beam's z, with the satellite's z. Tells whether any beam is unsettled,
 * as near nadir and the horizon; its results are NaN.
 */
export function byRange(count: i32, order: i32, firstZ: f64): bool {
  const end = <usize>count * 8;
  for (let at: usize = 0; at < end; at += 16) v128.store(TIPS + at, f64x2.splat(firstZ));
  for (let round = 0; round < MOST_ROUNDS && swing(end); round++);

  const missing = f64x2.splat(NaN);
  let allSettled = f64x2.eq(f64x2.splat(0), f64x2.splat(0));
  for (let at: usize = 0; at < end; at += 16) {
    const settled = v128.load(SETTLED + at);
    const sine = v128.bitselect(v128.load(SINES + at), missing, settled);
    allSettled = v128.and(allSettled, settled);
    v128.store(SINES + at, sine);
    v128.store(SERIES + at, f64x2.div(f64x2.splat(1), v128.load(RESULTS + at)));
  }
  fillOrders(count, order);
  return !i64x2.all_true(allSettled);
}

/**
 * One Newton round. The surface is |P|² = G(z²), and with G made linear around the last tip's z, the tip of a beam lies
 * on it where α·cos γ + β·sin γ = κ. Tells whether any tip still moved.
 */
function swing(end: usize): bool {
  const half = f64x2.splat(0.5);
  let moving = f64x2.splat(0);
  for (let at: usize = 0; at < end; at += 16) {
    const range = v128.load(RESULTS + at);
    const z = v128.load(TIPS + at);
    const squared = f64x2.mul(z, z);
    let value = v128.load64_splat(SURFACE + 8 * (SURFACE_TERMS - 1));
    let slope = f64x2.splat(0);
    for (let k = SURFACE_TERMS - 2; k >= 0; k--) {
      slope = f64x2.add(f64x2.mul(slope, squared), value);
      value = f64x2.add(f64x2.mul(value, squared), v128.load64_splat(SURFACE + 8 * k));
    }
    // Half of dG/dz. The surface's normal is P − lean·ẑ.
    const lean = f64x2.mul(slope, z);
    const alpha = f64x2.mul(range, f64x2.sub(f64x2.mul(lean, term(1, 0)), term(0, 0)));
    const beta = f64x2.mul(range, f64x2.sub(f64x2.mul(lean, term(1, 1)), term(0, 1)));
    const excess = f64x2.mul(half, f64x2.add(f64x2.sub(term(0, 3), value), f64x2.mul(range, range)));
    const squinted = f64x2.mul(range, f64x2.sub(term(0, 2), f64x2.mul(lean, term(1, 2))));
    const kappa = f64x2.add(f64x2.add(excess, squinted), f64x2.mul(lean, f64x2.sub(z, term(1, 3))));
    const size = f64x2.add(f64x2.mul(alpha, alpha), f64x2.mul(beta, beta));
    const spare = f64x2.sub(size, f64x2.mul(kappa, kappa));
    const aside = f64x2.sqrt(spare);
    const perSize = f64x2.div(f64x2.splat(1), size);
    const cosine = f64x2.mul(f64x2.sub(f64x2.mul(alpha, kappa), f64x2.mul(beta, aside)), perSize);
    const sine = f64x2.mul(f64x2.add(f64x2.mul(beta, kappa), f64x2.mul(alpha, aside)), perSize);

    const down = linear(1, cosine, sine);
    const next = f64x2.add(term(1, 3), f64x2.mul(range, down));
    const step = f64x2.abs(f64x2.sub(next, z));
    const rise = f64x2.sub(f64x2.add(linear(0, cosine, sine), range), f64x2.mul(lean, down));
    const clear = v128.and(
      f64x2.lt(rise, f64x2.splat(-LEAST_DESCENT)),
      f64x2.gt(spare, f64x2.mul(size, f64x2.splat(NADIR_MARGIN))),
    );
    v128.store(COSINES + at, cosine);
    v128.store(SINES + at, sine);
    v128.store(TIPS + at, next);
    v128.store(SETTLED + at, v128.and(clear, f64x2.le(step, f64x2.splat(LAST_STEP))));
    moving = v128.or(moving, f64x2.gt(step, f64x2.splat(LAST_STEP)));
  }
  return v128.any_true(moving);
}

function fillOrder(count: i32, k: i32): void {
  for (let at: usize = 0; at < <usize>count * 8; at += 16) {
    let products = f64x2.splat(0);
    let low = SERIES + COLUMN + at;
    let high = SERIES + COLUMN * (k - 1) + at;
    for (; low < high; low += COLUMN, high -= COLUMN) {
      products = f64x2.add(products, f64x2.mul(v128.load(low), v128.load(high)));
    }
    if (low === high) products = f64x2.add(products, halfSquare(v128.load(low)));
    const next = rangeTerm(k, products, v128.load(SERIES + at), v128.load(COSINES + at), v128.load(SINES + at));
    v128.store(SERIES + COLUMN * k + at, next);
    storeDoppler(k, at, next);
  }
}
