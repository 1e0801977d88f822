// Zero-Doppler times and ranges of a chunk of targets, two at a time. In @sardop/doppler, batch/search/steps.ts explains a step's
// polynomials, and batch/search/scalar-crossings.ts is this file for one target at a time, with the reasons for each test.
import { add, below, both, div, dot, get, mad, mul, onlyWhere, root, size, splat, spread, square, sub } from "../lanes";
import { TARGET_COLUMN, TARGETS } from "./targets";

// A step's layout, in bytes.
const CENTRE: usize = 0;
const HALF_WIDTH: usize = 8;
const ORIGIN: usize = 16;
const MISS: usize = 40;
const MISS_PER_METRE: usize = 48;
const LEAST_SLOPE: usize = 56;
const REACH: usize = 64;
const TO_RANGE: usize = 72;
const POWERS: usize = 96;
const STEP: usize = POWERS + 8 * 32;

export const MOST_STEPS = 1056;
export const STEPS = memory.data(MOST_STEPS * <i32>STEP, 64);
/** The addresses of the steps in which any target of the chunk may cross. */
const NEAR = memory.data(MOST_STEPS * 4, 64);

const MOST_FOUND = 4096 + 2 * MOST_STEPS;
export const FOUND_TARGETS = memory.data(MOST_FOUND * 4, 64);
export const FOUND_TIMES = memory.data(MOST_FOUND * 8, 64);
export const FOUND_RANGES = memory.data(MOST_FOUND * 8, 64);
/** The second lane's times and ranges, which wait until the first lane's are all in. */
const WAITING = memory.data(MOST_STEPS * 16, 64);

const TOLERANCE = 1e-9;
const HORIZON_MARGIN = 0.01;
const MOST_ROUNDS = 8;
/** In place of a range: the polynomials leave a doubt, and the time is the step's number. */
const IN_DOUBT: f64 = -1;

/** How many targets of the chunk the last call came to. */
export let searched = 0;

function coefficient(power: usize, x: v128, y: v128, z: v128): v128 {
  const along = f64x2.add(f64x2.mul(x, v128.load64_splat(power, 8)), f64x2.mul(y, v128.load64_splat(power, 16)));
  return f64x2.sub(v128.load64_splat(power), f64x2.add(along, f64x2.mul(z, v128.load64_splat(power, 24))));
}

/** Lists the steps that the box around the targets does not rule out. */
function listNearSteps(stepCount: i32, bytes: usize): i32 {
  const box = memory.data(48, 16);
  for (let axis: usize = 0; axis < 3; axis++) {
    const column = TARGETS + axis * TARGET_COLUMN;
    let low = get(column),
      high = low;
    for (let at: usize = 16; at < bytes; at += 16) {
      low = f64x2.pmin(low, get(column + at));
      high = f64x2.pmax(high, get(column + at));
    }
    const least = min(f64x2.extract_lane(low, 0), f64x2.extract_lane(low, 1));
    const most = max(f64x2.extract_lane(high, 0), f64x2.extract_lane(high, 1));
    store<f64>(box + 16 * axis, (least + most) / 2);
    store<f64>(box + 16 * axis, (most - least) / 2, 8);
  }
  let count = 0;
  for (let step = STEPS; step < STEPS + STEP * stepCount; step += STEP) {
    let margin = -load<f64>(step + MISS);
    for (let power: usize = 0; power < 8; power++) {
      const terms = step + POWERS + 32 * power;
      let middle = load<f64>(terms);
      for (let axis: usize = 0; axis < 3; axis++) {
        const offset = load<f64>(box + 16 * axis) - load<f64>(step + ORIGIN + 8 * axis);
        const half = load<f64>(box + 16 * axis, 8);
        const term = load<f64>(terms + 8 * axis, 8);
        middle -= offset * term;
        margin -= half * abs(term);
        if (power === 0) margin -= (abs(offset) + half) * load<f64>(step + MISS_PER_METRE);
      }
      margin += power === 0 ? abs(middle) : -abs(middle);
    }
    if (!(margin > 0)) store<u32>(NEAR + 4 * count++, <u32>step);
  }
  return count;
}

/**
 * Searches the chunk's `count` targets from `first` on, until its output is nearly full, and gives the number of entries, by target
 * and then by time. `base` is the number of the chunk's first target. A range of NaN is for the orbit to give, along with the horizon.
 */
export function searchSteps(stepCount: i32, first: i32, count: i32, base: u32, squash: f64): i32 {
  const near = NEAR + 4 * listNearSteps(stepCount, <usize>(count + (count & 1)) * 8);
  const zero = splat(0);
  let found: usize = 0;
  let target = first;
  for (; target < count && found + 2 * stepCount <= <usize>MOST_FOUND; target += 2) {
    const px = get(TARGETS + 8 * target),
      py = get(TARGETS + TARGET_COLUMN + 8 * target),
      pz = get(TARGETS + 2 * TARGET_COLUMN + 8 * target);
    const nz = mul(splat(squash), pz);
    const radiusSquared = dot(px, py, pz, px, py, pz);
    const radius = root(radiusSquared);
    let waiting = WAITING;

    for (let entry = NEAR; entry < near; entry += 4) {
      const step = <usize>load<u32>(entry);
      const x = sub(px, spread(step + ORIGIN)),
        y = sub(py, spread(step + (ORIGIN + 8))),
        z = sub(pz, spread(step + (ORIGIN + 16)));
      const depth = dot(x, y, z, px, py, nz);
      const hidden = below(mul(radius, mad(radius, splat(HORIZON_MARGIN), spread(step + REACH))), depth);
      if (i64x2.all_true(hidden)) continue;

      const c0 = coefficient(step + POWERS, x, y, z),
        c1 = coefficient(step + (POWERS + 32), x, y, z),
        c2 = coefficient(step + (POWERS + 64), x, y, z),
        c3 = coefficient(step + (POWERS + 96), x, y, z),
        c4 = coefficient(step + (POWERS + 128), x, y, z),
        c5 = coefficient(step + (POWERS + 160), x, y, z),
        c6 = coefficient(step + (POWERS + 192), x, y, z),
        c7 = coefficient(step + (POWERS + 224), x, y, z);
      const miss = mad(add(add(size(x), size(y)), size(z)), spread(step + MISS_PER_METRE), spread(step + MISS));
      const higher = add(add(size(c4), size(c5)), add(size(c6), size(c7)));
      const bend = mad(splat(7), higher, mad(splat(3), size(c3), add(size(c2), size(c2))));
      const clear = v128.or(hidden, below(mad(bend, splat(0.5), add(size(c1), miss)), size(c0)));
      if (i64x2.all_true(clear)) continue;

      const slope = sub(size(c1), bend);
      const even = add(add(c0, c2), add(c4, c6));
      const odd = add(add(c1, c3), add(c5, c7));
      const decided = both(below(bend, slope), below(mul(splat(4), miss), size(sub(size(even), size(odd)))));
      const open = v128.not(v128.or(clear, both(decided, below(size(odd), size(even)))));
      if (!v128.any_true(open)) continue;

      const halfWidth = spread(step + HALF_WIDTH);
      const precise = both(both(open, decided), f64x2.le(mul(miss, spread(step + LEAST_SLOPE)), slope));
      const curvature = mul(bend, halfWidth);
      const enough = mul(splat(0.01 * TOLERANCE), slope);
      let u = div(f64x2.neg(even), odd);
      let moving = precise;
      for (let round = 0; round <= MOST_ROUNDS && v128.any_true(moving); round++) {
        // Estrin's scheme, and its derivative.
        const u2 = square(u);
        const p1 = mad(c3, u, c2),
          p2 = mad(c5, u, c4),
          p3 = mad(c7, u, c6);
        const upper = mad(p3, u2, p2);
        const middle = mad(upper, u2, p1);
        const value = mad(middle, u2, mad(c1, u, c0));
        const bySquare = mad(mad(p3, u2, upper), u2, middle);
        const change = div(value, mad(add(u, u), bySquare, mad(mad(mad(c7, u2, c5), u2, c3), u2, c1)));
        u = sub(u, v128.and(change, moving));
        moving = v128.andnot(moving, below(mul(square(change), curvature), enough));
      }
      const solved = v128.andnot(precise, moving);

      const elapsed = mul(u, halfWidth);
      const t = add(spread(step + CENTRE), elapsed);
      const u2 = square(u);
      const low = mad(
        mad(mul(c3, splat(1.0 / 4)), u, mul(c2, splat(1.0 / 3))),
        u2,
        mad(mul(c1, splat(1.0 / 2)), u, c0),
      );
      const top = mad(mul(c7, splat(1.0 / 8)), u, mul(c6, splat(1.0 / 7)));
      const high = mad(top, u2, mad(mul(c5, splat(1.0 / 6)), u, mul(c4, splat(1.0 / 5))));
      const rangeSquared = mad(mul(spread(step + TO_RANGE), u), mad(high, square(u2), low), dot(x, y, z, x, y, z));

      const vx = spread(step + (POWERS + 8)),
        vy = spread(step + (POWERS + 16)),
        vz = spread(step + (POWERS + 24));
      const up = sub(mul(elapsed, dot(vx, vy, vz, px, py, nz)), depth);
      const doubt = mul(mul(splat(HORIZON_MARGIN * HORIZON_MARGIN), radiusSquared), add(rangeSquared, radiusSquared));
      const sure = below(doubt, square(up));
      const kept = i64x2.bitmask(v128.andnot(open, both(both(solved, sure), below(up, zero))));
      const range = v128.bitselect(onlyWhere(sure, root(rangeSquared)), splat(IN_DOUBT), solved);
      const time = i64x2.all_true(solved) ? t : v128.bitselect(t, splat(<f64>((step - STEPS) / STEP)), solved);

      if (kept & 1) {
        store<u32>(FOUND_TARGETS + 4 * found, base + target);
        v128.store64_lane(FOUND_TIMES + 8 * found, time, 0);
        v128.store64_lane(FOUND_RANGES + 8 * found++, range, 0);
      }
      if (kept & 2 && target + 1 < count) {
        v128.store64_lane(waiting, time, 1);
        v128.store64_lane(waiting + 8, range, 1);
        waiting += 16;
      }
    }
    for (let at = WAITING; at < waiting; at += 16) {
      store<u32>(FOUND_TARGETS + 4 * found, base + target + 1);
      store<f64>(FOUND_TIMES + 8 * found, load<f64>(at));
      store<f64>(FOUND_RANGES + 8 * found++, load<f64>(at, 8));
    }
  }
  searched = target;
  return <i32>found;
}
