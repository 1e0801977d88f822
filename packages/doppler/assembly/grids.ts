// AssemblyScript, compiled to WebAssembly SIMD. It lands a chunk of beams on a spheroid and gives their Doppler
// parameters, two at a time. src/batch/simd-grid.ts lays out its input, and explains the terms.

export const CHUNK = 512;
const COLUMN: usize = CHUNK * 8;
const ROWS = 13;

/** Rows of four floats: two for the landing, then one for each order. */
export const TERMS = memory.data((ROWS + 1) * 4 * 8, 64);
/** Each slot holds a chunk's cosines, then its sines. An elevation grid leaves them there from one instant to the next. */
export const SLOTS = 32;
export const FANS = memory.data(<i32>COLUMN * 2 * SLOTS, 64);
/** The same for the elevations that `byRange` finds. */
export const FOUND = memory.data(<i32>COLUMN * 2, 64);
/** Column 0 is the slant range, and column k the k-th derivative of h·R, where h is −2/λ. */
export const RESULTS = memory.data(<i32>COLUMN * ROWS, 64);
/** 1/(h·R). */
const INVERSES = memory.data(<i32>COLUMN, 64);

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
  return v128.load64_splat(TERMS + <usize>(row * 4 + index) * 8);
}

function affine(a: v128, b: v128, c: v128, cosine: v128, sine: v128): v128 {
  return f64x2.add(f64x2.add(f64x2.mul(a, cosine), c), f64x2.mul(b, sine));
}

function linear(row: i32, cosine: v128, sine: v128): v128 {
  return affine(term(row, 0), term(row, 1), term(row, 2), cosine, sine);
}

/** Order k, from its row's fourth term, half of Leibniz's sum over the lower orders, and its row's linear part. */
function nextOrder(shared: v128, products: v128, inverse: v128, along: v128): v128 {
  return f64x2.add(f64x2.mul(f64x2.sub(shared, products), inverse), along);
}

// Two orders a pass, because that many rows' terms fit in the registers.
function fillOrders(fan: usize, end: usize, order: i32): void {
  fillFirstPair(fan, end);
  if (order > 2) fillSecondPair(fan, end);
  for (let k = 5; k <= order; k++) fillOrder(fan, end, k);
}

function fillFirstPair(fan: usize, end: usize): void {
  const a1 = term(2, 0),
    b1 = term(2, 1),
    c1 = term(2, 2);
  const a2 = term(3, 0),
    b2 = term(3, 1),
    c2 = term(3, 2),
    shared2 = term(3, 3);
  for (let at: usize = 0; at < end; at += 16) {
    const cosine = v128.load(fan + at);
    const sine = v128.load(fan + at, COLUMN);
    const f1 = affine(a1, b1, c1, cosine, sine);
    const f2 = nextOrder(shared2, f64x2.mul(f1, f1), v128.load(INVERSES + at), affine(a2, b2, c2, cosine, sine));
    v128.store(RESULTS + at, f1, COLUMN);
    v128.store(RESULTS + at, f2, COLUMN * 2);
  }
}

function fillSecondPair(fan: usize, end: usize): void {
  const a3 = term(4, 0),
    b3 = term(4, 1),
    c3 = term(4, 2),
    shared3 = term(4, 3);
  const a4 = term(5, 0),
    b4 = term(5, 1),
    c4 = term(5, 2),
    shared4 = term(5, 3);
  const three = f64x2.splat(3);
  const four = f64x2.splat(4);
  for (let at: usize = 0; at < end; at += 16) {
    const cosine = v128.load(fan + at);
    const sine = v128.load(fan + at, COLUMN);
    const inverse = v128.load(INVERSES + at);
    const f1 = v128.load(RESULTS + at, COLUMN);
    const f2 = v128.load(RESULTS + at, COLUMN * 2);
    const tripled = f64x2.mul(three, f2);
    const f3 = nextOrder(shared3, f64x2.mul(f1, tripled), inverse, affine(a3, b3, c3, cosine, sine));
    const rest = f64x2.sub(shared4, f64x2.mul(f2, tripled));
    const f4 = nextOrder(rest, f64x2.mul(f64x2.mul(four, f1), f3), inverse, affine(a4, b4, c4, cosine, sine));
    v128.store(RESULTS + at, f3, COLUMN * 3);
    v128.store(RESULTS + at, f4, COLUMN * 4);
  }
}

function fillOrder(fan: usize, end: usize, k: i32): void {
  const sums = RESULTS + COLUMN * k;
  memory.fill(sums, 0, end);
  for (let j = 1, binomial: f64 = k; 2 * j <= k; binomial = (binomial * (k - j)) / (j + 1), j++) {
    const weight = f64x2.splat(2 * j < k ? binomial : binomial / 2);
    const low = RESULTS + COLUMN * j;
    const high = RESULTS + COLUMN * (k - j);
    for (let at: usize = 0; at < end; at += 16) {
      const product = f64x2.mul(v128.load(low + at), v128.load(high + at));
      v128.store(sums + at, f64x2.add(v128.load(sums + at), f64x2.mul(weight, product)));
    }
  }
  for (let at: usize = 0; at < end; at += 16) {
    const along = linear(k + 1, v128.load(fan + at), v128.load(fan + at, COLUMN));
    v128.store(sums + at, nextOrder(term(k + 1, 3), v128.load(sums + at), v128.load(INVERSES + at), along));
  }
}

/** From the slot at `fan`. Tells whether any beam missed: its slant range is no positive number, and the rest is void. */
export function byElevation(fan: usize, count: i32, order: i32, hertz: f64, outside: f64): bool {
  const end = <usize>count * 8;
  const a0 = term(0, 0),
    b0 = term(0, 1),
    c0 = term(0, 2);
  const a1 = term(1, 0),
    b1 = term(1, 1),
    c1 = term(1, 2);
  const zero = f64x2.splat(0);
  const tangent = f64x2.splat(outside);
  const toInverse = f64x2.splat(1 / (hertz * outside));
  let allLanded = f64x2.eq(zero, zero);
  for (let at: usize = 0; at < end; at += 16) {
    const cosine = v128.load(fan + at);
    const sine = v128.load(fan + at, COLUMN);
    const closing = affine(a0, b0, c0, cosine, sine);
    const polar = affine(a1, b1, c1, cosine, sine);
    const discriminant = f64x2.sub(f64x2.sub(f64x2.mul(closing, closing), tangent), f64x2.mul(polar, polar));
    const sum = f64x2.add(closing, f64x2.sqrt(discriminant));
    allLanded = v128.and(allLanded, f64x2.gt(sum, zero));
    v128.store(RESULTS + at, f64x2.div(tangent, sum));
    v128.store(INVERSES + at, f64x2.mul(sum, toInverse));
  }
  fillOrders(fan, end, order);
  return !i64x2.all_true(allLanded);
}

/**
 * From the slant ranges in column 0 of RESULTS. Row 0 holds a beam's dot product with the satellite's position, with
 * |position|² as its fourth term, and row 1 the beam's z, with the satellite's z. Tells whether any beam is unsettled,
 * as near nadir and the horizon; its results are NaN.
 */
export function byRange(count: i32, order: i32, hertz: f64, firstZ: f64): bool {
  const end = <usize>count * 8;
  for (let at: usize = 0; at < end; at += 16) v128.store(TIPS + at, f64x2.splat(firstZ));
  for (let round = 0; round < MOST_ROUNDS && swing(end); round++);

  const missing = f64x2.splat(NaN);
  let allSettled = f64x2.eq(f64x2.splat(0), f64x2.splat(0));
  for (let at: usize = 0; at < end; at += 16) {
    const settled = v128.load(SETTLED + at);
    const sine = v128.bitselect(v128.load(FOUND + COLUMN + at), missing, settled);
    allSettled = v128.and(allSettled, settled);
    v128.store(FOUND + COLUMN + at, sine);
    v128.store(INVERSES + at, f64x2.div(f64x2.splat(1 / hertz), v128.load(RESULTS + at)));
  }
  fillOrders(FOUND, end, order);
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
    v128.store(FOUND + at, cosine);
    v128.store(FOUND + COLUMN + at, sine);
    v128.store(TIPS + at, next);
    v128.store(SETTLED + at, v128.and(clear, f64x2.le(step, f64x2.splat(LAST_STEP))));
    moving = v128.or(moving, f64x2.gt(step, f64x2.splat(LAST_STEP)));
  }
  return v128.any_true(moving);
}
