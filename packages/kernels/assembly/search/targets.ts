import { add, div, get, mul, put, root, splat, square, sub } from "../lanes";
import { sinCos } from "../trigonometry";

export const MOST_TARGETS = 512;
export const TARGET_COLUMN: usize = MOST_TARGETS * 8;
/** Three columns: x, y and z. */
export const TARGETS = memory.data(MOST_TARGETS * 8 * 3, 64);
const COSINES = memory.data(MOST_TARGETS * 8 * 2, 64);

/** Turns columns of latitude, longitude and height into x, y and z, in place. A longitude of many turns gives NaN. */
export function toCartesian(count: i32, equatorial: f64, eccentricitySquared: f64): void {
  const bytes = <usize>count * 8;
  sinCos(TARGETS, TARGETS, COSINES, bytes);
  sinCos(TARGETS + TARGET_COLUMN, TARGETS + TARGET_COLUMN, COSINES + TARGET_COLUMN, bytes);
  const one = splat(1),
    radius = splat(equatorial),
    flatness = splat(eccentricitySquared);
  for (let at: usize = 0; at < bytes; at += 16) {
    const sinLatitude = get(TARGETS + at);
    const vertical = div(radius, root(sub(one, mul(flatness, square(sinLatitude)))));
    const across = add(vertical, get(TARGETS + 2 * TARGET_COLUMN + at));
    const fromAxis = mul(across, get(COSINES + at));
    put(TARGETS + at, mul(fromAxis, get(COSINES + TARGET_COLUMN + at)));
    put(TARGETS + TARGET_COLUMN + at, mul(fromAxis, get(TARGETS + TARGET_COLUMN + at)));
    put(TARGETS + 2 * TARGET_COLUMN + at, mul(sub(across, mul(flatness, vertical)), sinLatitude));
  }
}
