// AssemblyScript, compiled to WebAssembly SIMD. It lands a chunk of beams on a spheroid and gives their Doppler
// parameters, two at a time. src/batch/simd-grid.ts lays out its input, and explains the terms.

export const CHUNK = 512;
const COLUMN: usize = CHUNK * 8;
const ROWS = 13;

/** Rows of five floats: closing, polar, then one for each order. */
export const TERMS = memory.data((ROWS + 1) * 5 * 8, 16);
export const SINES = memory.data(<i32>COLUMN, 16);
export const COSINES = memory.data(<i32>COLUMN, 16);
/** Column 0 is the slant range, and column k the k-th Doppler parameter. */
export const RESULTS = memory.data(<i32>COLUMN * ROWS, 16);
/** Column 0 is 1/R, and column k the k-th Taylor term of R. */
const SERIES = memory.data(<i32>COLUMN * ROWS, 16);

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

/** Tells whether any beam missed. Its results are NaN. The first four orders stay in registers. */
export function fill(count: i32, order: i32, outside: f64): bool {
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
    const inverse = f64x2.mul(divisor, perTangent);
    allLanded = v128.and(allLanded, landed);
    v128.store(RESULTS + at, f64x2.div(tangent, divisor));

    const r1 = rangeTerm(1, zero, inverse, cosine, sine);
    const r2 = rangeTerm(2, halfSquare(r1), inverse, cosine, sine);
    const r3 = rangeTerm(3, f64x2.mul(r1, r2), inverse, cosine, sine);
    const r4 = rangeTerm(4, f64x2.add(f64x2.mul(r1, r3), halfSquare(r2)), inverse, cosine, sine);
    storeDoppler(1, at, r1);
    storeDoppler(2, at, r2);
    storeDoppler(3, at, r3);
    storeDoppler(4, at, r4);
    if (order <= 4) continue;
    v128.store(SERIES + at, inverse);
    v128.store(SERIES + COLUMN + at, r1);
    v128.store(SERIES + COLUMN * 2 + at, r2);
    v128.store(SERIES + COLUMN * 3 + at, r3);
    v128.store(SERIES + COLUMN * 4 + at, r4);
  }
  for (let k = 5; k <= order; k++) fillOrder(count, k);
  return !i64x2.all_true(allLanded);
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
