// The Doppler parameters of landed beams. `fan` holds their cosines and sines. `results` is the column of slant ranges,
// and each order's lies `stride` bytes after the one before. Four orders are always worked out, because they fit in the registers.
import { add, below, both, div, get, mad, mul, put, root, splat, square, sub } from "../lanes";
import { COLUMN, INVERSES } from "./columns";
import {
  along,
  CLOSING,
  FOURTH,
  mountedOrder,
  ORDERS,
  OUTSIDE,
  POLAR,
  RECORDS,
  recordStep,
  ROW,
  TO_INVERSE,
  toHertz,
} from "./instants";

export function fillOrders(fan: usize, results: usize, stride: usize, bytes: usize): void {
  const step = recordStep;
  const perHertz = splat(1 / toHertz);
  const three = splat(3),
    four = splat(4);
  for (let at: usize = 0, record = RECORDS; at < bytes; at += 16, record += step) {
    const cosine = get(fan + at);
    const sine = v128.load(fan + at, COLUMN);
    const inverse = div(perHertz, get(results + at));
    inline.always(putFourOrders(record, at, cosine, sine, inverse, results, stride, three, four));
  }
  fillHigherOrders(fan, results, stride, bytes);
}

/**
 * The commonest grid, by elevation on the spheroid itself, lands in the same loop: the multiplier then works while the divider
 * does. Tells whether every beam landed. One that did not has a slant range that is no positive number.
 */
export function landWithOrders(fan: usize, results: usize, stride: usize, bytes: usize): bool {
  const step = recordStep;
  const zero = splat(0),
    three = splat(3),
    four = splat(4);
  let landed = f64x2.eq(zero, zero);
  for (let at: usize = 0, record = RECORDS; at < bytes; at += 16, record += step) {
    const cosine = get(fan + at);
    const sine = v128.load(fan + at, COLUMN);
    const closing = along(record + CLOSING, cosine, sine);
    const outside = get(record + OUTSIDE);
    const sum = add(closing, root(sub(sub(square(closing), outside), square(along(record + POLAR, cosine, sine)))));
    landed = both(landed, below(zero, sum));
    put(results + at, div(outside, sum));
    const inverse = mul(sum, get(record + TO_INVERSE));
    inline.always(putFourOrders(record, at, cosine, sine, inverse, results, stride, three, four));
  }
  fillHigherOrders(fan, results, stride, bytes);
  return i64x2.all_true(landed);
}

/** For one pair of beams. Its callers inline it, and build the two constants outside their loops. */
function putFourOrders(
  record: usize,
  at: usize,
  cosine: v128,
  sine: v128,
  inverse: v128,
  results: usize,
  stride: usize,
  three: v128,
  four: v128,
): void {
  put(INVERSES + at, inverse);
  const f1 = along(record + ORDERS, cosine, sine);
  const f2 = mad(
    sub(get(record + (ORDERS + ROW + FOURTH)), square(f1)),
    inverse,
    along(record + (ORDERS + ROW), cosine, sine),
  );
  const tripled = mul(three, f2);
  const rest3 = sub(get(record + (ORDERS + 2 * ROW + FOURTH)), mul(f1, tripled));
  const f3 = mad(rest3, inverse, along(record + (ORDERS + 2 * ROW), cosine, sine));
  const rest4 = sub(sub(get(record + (ORDERS + 3 * ROW + FOURTH)), mul(f2, tripled)), mul(mul(four, f1), f3));
  const out = results + at + stride;
  put(out, f1);
  put(out + stride, f2);
  put(out + 2 * stride, f3);
  put(out + 3 * stride, mad(rest4, inverse, along(record + (ORDERS + 3 * ROW), cosine, sine)));
}

function fillHigherOrders(fan: usize, results: usize, stride: usize, bytes: usize): void {
  const step = recordStep;
  for (let k = 5; k <= mountedOrder; k++) {
    const sums = results + stride * k;
    memory.fill(sums, 0, bytes);
    for (let j = 1, binomial: f64 = k; 2 * j <= k; binomial = (binomial * (k - j)) / (j + 1), j++) {
      const weight = splat(2 * j < k ? binomial : binomial / 2);
      const low = results + stride * j;
      const high = results + stride * (k - j);
      for (let at: usize = 0; at < bytes; at += 16)
        put(sums + at, mad(weight, mul(get(low + at), get(high + at)), get(sums + at)));
    }
    for (let at: usize = 0, row = RECORDS + ORDERS + ROW * (k - 1); at < bytes; at += 16, row += step) {
      const own = along(row, get(fan + at), v128.load(fan + at, COLUMN));
      put(sums + at, mad(sub(get(row + FOURTH), get(sums + at)), get(INVERSES + at), own));
    }
  }
}
