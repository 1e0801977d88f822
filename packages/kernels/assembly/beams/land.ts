import { below, both, get, splat } from "../lanes";
import { arctangents } from "../trigonometry";
import { COLUMN, FOUND } from "./columns";
import { locate } from "./locate";
import { fillOrders, landWithOrders } from "./orders";
import { byElevation, byIncidence, byRange } from "./solvers";
import { isSpheroid } from "./surface";

const BY_ELEVATION = 0;
const BY_RANGE = 1;

/**
 * Lands an even number of beams from the mounted instants, with their aims in the slot at `aims`. The slant ranges go to `results`,
 * each order `stride` bytes further, and each location to its own column unless that is 0. Tells whether every beam settled.
 * One that did not has a slant range that is no positive number, and the rest of it is void.
 */
export function land(
  quantity: i32,
  aims: usize,
  count: i32,
  results: usize,
  stride: usize,
  latitudes: usize,
  longitudes: usize,
  incidences: usize,
  elevations: usize,
): bool {
  const bytes = <usize>count * 8;
  const fan = quantity === BY_ELEVATION ? aims : FOUND;
  let settled: bool;
  if (quantity === BY_ELEVATION && isSpheroid()) settled = landWithOrders(fan, results, stride, bytes);
  else {
    if (quantity === BY_ELEVATION) byElevation(aims, results, bytes);
    else if (quantity === BY_RANGE) byRange(aims, results, bytes);
    else byIncidence(aims, results, bytes);
    fillOrders(fan, results, stride, bytes);
    settled = arePositive(results, bytes);
  }
  if (latitudes || longitudes || incidences) locate(fan, results, bytes, latitudes, longitudes, incidences);
  if (elevations) arctangents(fan + COLUMN, fan, elevations, bytes);
  return settled;
}

function arePositive(column: usize, bytes: usize): bool {
  const zero = splat(0);
  let all = f64x2.eq(zero, zero);
  for (let at: usize = 0; at < bytes; at += 16) all = both(all, below(zero, get(column + at)));
  return i64x2.all_true(all);
}
