// Replays arithmetic on truncated Taylor series, in two lanes at once. ../../src/series-tape.ts records it. Every sum runs in the
// order of its counterpart in @sardop/core, so the results are the same to the last bit.
import { add, div, get, mad, mul, put, splat, spread, sub } from "../lanes";

export const MOST_TERMS = 21;
/** A product is worked out this many terms at a time. The zeros before each register spare those sums their ragged ends. */
const BLOCK = 7;
const PADDING = (BLOCK - 1) * 16;
export const REGISTER_BYTES = PADDING + MOST_TERMS * 16;
export const MOST_REGISTERS = 256;
/** The first register's first term. */
export const REGISTERS = memory.data(MOST_REGISTERS * REGISTER_BYTES, 64) + PADDING;

/** Words of eight bytes, each two integers or one float: the operation and its length, then the result and the first operand. */
export const MOST_WORDS = 8192;
export const TAPE = memory.data(MOST_WORDS * 8, 64);
const WEIGHTED = memory.data(MOST_TERMS * 16, 16);

const STOP = 0;
const COMBINE = 1;
const MULTIPLY = 2;
const DIVIDE = 3;
const OFFSET = 4;
const RESIZE = 5;
const SQRT = 6;
const SIN_COS = 7;
const RECIPROCAL = 8;
const DERIVATIVE = 9;

/** Runs from a word to the next stop. */
export function runTape(word: i32): void {
  for (let at = TAPE + 8 * word; ; at += 24) {
    const operation = load<i32>(at);
    if (operation === STOP) return;
    const bytes = <usize>load<u32>(at, 4) * 16;
    const out = <usize>load<u32>(at, 8);
    const a = <usize>load<u32>(at, 12);
    const b = <usize>load<u32>(at, 16);
    if (operation === COMBINE) {
      combine(out, at + 24, at + 24 + 16 * b, bytes);
      at += 16 * b;
    } else if (operation === MULTIPLY) multiply(out, a, b, bytes);
    else if (operation === DIVIDE) divide(out, a, b, bytes);
    else if (operation === OFFSET) {
      put(out, add(get(a), spread(at + 16)));
      for (let k: usize = 16; k < bytes; k += 16) put(out + k, get(a + k));
    } else if (operation === RESIZE) {
      for (let k: usize = 0; k < bytes; k += 16) put(out + k, k < 16 * b ? get(a + k) : splat(0));
    } else if (operation === SQRT) squareRoot(out, a, bytes);
    else if (operation === SIN_COS) sinCos(out, b, a, bytes);
    else if (operation === RECIPROCAL) reciprocal(out, a, bytes);
    else if (operation === DERIVATIVE) {
      for (let k: usize = 0; k < bytes; k += 16) put(out + k, mul(get(a + k + 16), splat(<f64>(k / 16 + 1))));
    } else {
      put(out, get(b));
      for (let k: usize = 16; k < bytes; k += 16) put(out + k, div(get(a + k - 16), splat(<f64>(k / 16))));
    }
  }
}

/** From `first` to `end`, a weight and a register in turn. */
function combine(out: usize, first: usize, end: usize, bytes: usize): void {
  for (let k: usize = 0; k < bytes; k += BLOCK * 16) {
    let s0 = splat(0),
      s1 = s0,
      s2 = s0,
      s3 = s0,
      s4 = s0,
      s5 = s0,
      s6 = s0;
    for (let at = first; at < end; at += 16) {
      const weight = spread(at);
      const terms = <usize>load<u32>(at, 8) + k;
      s0 = mad(weight, v128.load(terms), s0);
      s1 = mad(weight, v128.load(terms, 16), s1);
      s2 = mad(weight, v128.load(terms, 32), s2);
      s3 = mad(weight, v128.load(terms, 48), s3);
      s4 = mad(weight, v128.load(terms, 64), s4);
      s5 = mad(weight, v128.load(terms, 80), s5);
      s6 = mad(weight, v128.load(terms, 96), s6);
    }
    inline.always(putBlock(out + k, s0, s1, s2, s3, s4, s5, s6));
  }
}

function multiply(out: usize, a: usize, b: usize, bytes: usize): void {
  for (let k: usize = 0; k < bytes; k += BLOCK * 16) {
    let s0 = splat(0),
      s1 = s0,
      s2 = s0,
      s3 = s0,
      s4 = s0,
      s5 = s0,
      s6 = s0;
    for (let left = a, right = b + k, end = a + min(bytes, k + BLOCK * 16); left < end; left += 16, right -= 16) {
      const factor = get(left);
      s0 = mad(factor, v128.load(right), s0);
      s1 = mad(factor, v128.load(right, 16), s1);
      s2 = mad(factor, v128.load(right, 32), s2);
      s3 = mad(factor, v128.load(right, 48), s3);
      s4 = mad(factor, v128.load(right, 64), s4);
      s5 = mad(factor, v128.load(right, 80), s5);
      s6 = mad(factor, v128.load(right, 96), s6);
    }
    inline.always(putBlock(out + k, s0, s1, s2, s3, s4, s5, s6));
  }
}

function putBlock(at: usize, s0: v128, s1: v128, s2: v128, s3: v128, s4: v128, s5: v128, s6: v128): void {
  v128.store(at, s0);
  v128.store(at, s1, 16);
  v128.store(at, s2, 32);
  v128.store(at, s3, 48);
  v128.store(at, s4, 64);
  v128.store(at, s5, 80);
  v128.store(at, s6, 96);
}

function divide(out: usize, a: usize, b: usize, bytes: usize): void {
  for (let k: usize = 0; k < bytes; k += 16) {
    let rest = get(a + k);
    for (let j: usize = 0; j < k; j += 16) rest = sub(rest, mul(get(out + j), get(b + k - j)));
    put(out + k, div(rest, get(b)));
  }
}

function squareRoot(out: usize, a: usize, bytes: usize): void {
  const first = f64x2.sqrt(get(a));
  put(out, first);
  for (let k: usize = 16; k < bytes; k += 16) {
    let rest = get(a + k);
    for (let j: usize = 16; j < k; j += 16) rest = sub(rest, mul(get(out + j), get(out + k - j)));
    put(out + k, div(rest, add(first, first)));
  }
}

/** The first term is there already. */
function reciprocal(out: usize, a: usize, bytes: usize): void {
  for (let k: usize = 16; k < bytes; k += 16) {
    const count = <f64>(k / 16);
    let sum = splat(0);
    for (let j: usize = 0; j < k; j += 16) sum = mad(mul(splat(-count), get(a + k - j)), get(out + j), sum);
    put(out + k, div(sum, mul(splat(count), get(a))));
  }
}

/** The first terms of both are there already. */
function sinCos(sine: usize, cosine: usize, angle: usize, bytes: usize): void {
  for (let k: usize = 16; k < bytes; k += 16) {
    const count = splat(<f64>(k / 16));
    put(WEIGHTED + k, mul(count, get(angle + k)));
    let nextSine = splat(0),
      nextCosine = nextSine;
    for (let j: usize = 16; j <= k; j += 16) {
      nextSine = mad(get(WEIGHTED + j), get(cosine + k - j), nextSine);
      nextCosine = sub(nextCosine, mul(get(WEIGHTED + j), get(sine + k - j)));
    }
    put(sine + k, div(nextSine, count));
    put(cosine + k, div(nextCosine, count));
  }
}
