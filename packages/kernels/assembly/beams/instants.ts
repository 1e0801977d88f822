// What the beams of one instant share. A beam points along down · cos γ + side · sin γ + ahead, so its dot product with any
// vector is a "row" of three terms, which multiply cos γ, sin γ and 1. A row's fourth term is a number that goes with it.
//
// A record holds these for two lanes. In a grid both lanes are one instant, and every pair of beams reads the one record.
// Along a track the lanes are two instants, and each pair reads the next record. So one set of loops serves both.
import {
  add,
  below,
  div,
  dot,
  gather,
  get,
  mad,
  mul,
  onlyWhere,
  put,
  root,
  splat,
  spread,
  square,
  sub,
} from "../lanes";
import { sinCos } from "../trigonometry";
import { SQUASH, SURFACE } from "./surface";

export const MOST_INSTANTS = 128;
const MOST_ORDER = 12;

/** For each instant, x, y and z of the Earth-fixed position and of each derivative. */
export const MOTIONS = memory.data(MOST_INSTANTS * 24 * (MOST_ORDER + 1), 64);
/** One instant's down, side and ahead. Or columns of MOST_INSTANTS: yaw, pitch, roll, and the orbit frame's up, forward and left. */
export const FRAMES = memory.data(MOST_INSTANTS * 8 * 12, 64);
const FRAME_COLUMN: usize = MOST_INSTANTS * 8;
const SINES = memory.data(MOST_INSTANTS * 8 * 3, 64);
const COSINES = memory.data(MOST_INSTANTS * 8 * 3, 64);

// A record's rows. The first three are the beam's own x, y and z, with the satellite's as their fourth terms.
export const X: usize = 0;
export const Y: usize = 64;
export const Z: usize = 128;
/** Along the satellite's position, with its square. */
export const OUTWARD: usize = 192;
/** The ray meets the nearest spheroid at outside / (closing + √(closing² − outside − polar²)). */
export const CLOSING: usize = 256;
export const POLAR: usize = 320;
/** No row, but of the fan's unit axis: its product with the position, its z, the sine of the squint, and the cosine's square. */
export const FORWARD: usize = 384;
/** A row for each order, from the first. */
export const ORDERS: usize = 448;
export const ROW: usize = 64;
export const FOURTH: usize = 48;
/** The fourth terms of CLOSING and POLAR: outside, and 1/(h · outside). */
export const OUTSIDE = CLOSING + FOURTH;
export const TO_INVERSE = POLAR + FOURTH;

export const RECORDS = memory.data((MOST_INSTANTS / 2) * 64 * (7 + MOST_ORDER), 64);
/** The bytes from one pair's record to the next. */
export let recordStep: usize = 0;
export let mountedOrder = 0;
/** h, which is −2/λ. */
export let toHertz: f64 = 0;

export function along(row: usize, cosine: v128, sine: v128): v128 {
  return f64x2.add(
    f64x2.add(f64x2.mul(v128.load(row), cosine), v128.load(row, 32)),
    f64x2.mul(v128.load(row, 16), sine),
  );
}

/** One instant for a whole grid. */
export function mountFan(order: i32, hertz: f64): void {
  recordStep = 0;
  mountedOrder = order;
  toHertz = hertz;
  for (let axis: usize = 0; axis < 3; axis++) {
    for (let term: usize = 0; term < 3; term++)
      put(RECORDS + ROW * axis + 16 * term, spread(FRAMES + 24 * term + 8 * axis));
  }
  fillRows(RECORDS, MOTIONS, 0);
}

/** An even number of instants, by their attitudes (Zhao et al., Eq. 17). The scales turn up, left and forward into the fan's axes. */
export function mountAttitudes(count: i32, order: i32, hertz: f64, toDown: f64, toSide: f64, toAhead: f64): void {
  recordStep = ORDERS + ROW * max(4, order);
  mountedOrder = order;
  toHertz = hertz;
  const bytes = <usize>count * 8;
  const motionBytes = <usize>24 * (order + 1);
  for (let at: usize = 0; at < 3 * FRAME_COLUMN; at += FRAME_COLUMN)
    sinCos(FRAMES + at, SINES + at, COSINES + at, bytes);

  for (let at: usize = 0, record = RECORDS; at < bytes; at += 16, record += recordStep) {
    const sinYaw = get(SINES + at),
      cosYaw = get(COSINES + at);
    const sinPitch = get(SINES + FRAME_COLUMN + at),
      cosPitch = get(COSINES + FRAME_COLUMN + at);
    const sinRoll = get(SINES + 2 * FRAME_COLUMN + at),
      cosRoll = get(COSINES + 2 * FRAME_COLUMN + at);
    for (let axis: usize = 0; axis < 3; axis++) {
      const up = get(FRAMES + (3 + axis) * FRAME_COLUMN + at);
      const forward = get(FRAMES + (6 + axis) * FRAME_COLUMN + at);
      const left = get(FRAMES + (9 + axis) * FRAME_COLUMN + at);
      const heading = sub(mul(cosYaw, forward), mul(sinYaw, left));
      const beam = mad(sinYaw, forward, mul(cosYaw, left));
      const raised = sub(mul(cosPitch, up), mul(sinPitch, heading));
      const row = record + ROW * axis;
      put(row, mul(splat(toDown), mad(cosRoll, raised, mul(sinRoll, beam))));
      put(row + 16, mul(splat(toSide), sub(mul(cosRoll, beam), mul(sinRoll, raised))));
      put(row + 32, mul(splat(toAhead), mad(sinPitch, up, mul(cosPitch, heading))));
    }
    fillRows(record, MOTIONS + (at / 8) * motionBytes, motionBytes);
  }
}

function project(record: usize, row: usize, x: v128, y: v128, z: v128, fourth: v128): void {
  put(row, dot(get(record + X), get(record + Y), get(record + Z), x, y, z));
  put(row + 16, dot(get(record + X + 16), get(record + Y + 16), get(record + Z + 16), x, y, z));
  put(row + 32, dot(get(record + X + 32), get(record + Y + 32), get(record + Z + 32), x, y, z));
  put(row + FOURTH, fourth);
}

/** From the fan's axes, and the motions at an address and `gap` bytes on. */
function fillRows(record: usize, motion: usize, gap: usize): void {
  const zero = splat(0);
  const x = gather(motion, gap),
    y = gather(motion + 8, gap),
    z = gather(motion + 16, gap);
  put(record + X + FOURTH, x);
  put(record + Y + FOURTH, y);
  put(record + Z + FOURTH, z);
  project(record, record + OUTWARD, x, y, z, dot(x, y, z, x, y, z));
  fillForward(record, x, y, z);

  const squash = spread(SQUASH);
  const beyond = sub(dot(x, y, mul(squash, z), x, y, z), spread(SURFACE));
  const outside = onlyWhere(below(zero, beyond), beyond);
  const polar = root(mul(sub(squash, splat(1)), outside));
  project(record, record + CLOSING, f64x2.neg(x), f64x2.neg(y), f64x2.neg(mul(squash, z)), outside);
  project(record, record + POLAR, zero, zero, polar, div(splat(1 / toHertz), outside));

  // With the line of sight d and the satellite's displacement s, R² = |d|² − 2 d·s + |s|². By Leibniz's rule, derivative k of
  // h·R is its row, plus (the fourth term − half the sum of products of lower derivatives) / (h·R).
  const scale = splat(-toHertz);
  for (let k = 1; k <= mountedOrder; k++) {
    let shared = zero;
    for (let j = 1, binomial: f64 = k; 2 * j <= k; binomial = (binomial * (k - j)) / (j + 1), j++) {
      const low = motion + 24 * j;
      const high = motion + 24 * (k - j);
      const product = add(
        mad(gather(low, gap), gather(high, gap), mul(gather(low + 8, gap), gather(high + 8, gap))),
        mul(gather(low + 16, gap), gather(high + 16, gap)),
      );
      shared = mad(splat(2 * j < k ? binomial : binomial / 2), product, shared);
    }
    const own = motion + 24 * k;
    project(
      record,
      record + ORDERS + ROW * (k - 1),
      mul(scale, gather(own, gap)),
      mul(scale, gather(own + 8, gap)),
      mul(scale, gather(own + 16, gap)),
      mul(square(scale), shared),
    );
  }
}

function fillForward(record: usize, x: v128, y: v128, z: v128): void {
  const downX = get(record + X),
    downY = get(record + Y),
    downZ = get(record + Z);
  const inPlane = dot(downX, downY, downZ, downX, downY, downZ);
  const scale = div(splat(1), inPlane);
  const axisX = mul(scale, sub(mul(downY, get(record + Z + 16)), mul(downZ, get(record + Y + 16))));
  const axisY = mul(scale, sub(mul(downZ, get(record + X + 16)), mul(downX, get(record + Z + 16))));
  const axisZ = mul(scale, sub(mul(downX, get(record + Y + 16)), mul(downY, get(record + X + 16))));
  put(record + FORWARD, dot(axisX, axisY, axisZ, x, y, z));
  put(record + FORWARD + 16, axisZ);
  put(
    record + FORWARD + 32,
    dot(axisX, axisY, axisZ, get(record + X + 32), get(record + Y + 32), get(record + Z + 32)),
  );
  put(record + FORWARD + FOURTH, inPlane);
}
