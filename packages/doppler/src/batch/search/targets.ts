import { type EarthModel, type Geodetic, InputError, type Vec3 } from "@sardop/core";
import { requireTarget } from "../../aim.js";

/** Geodetic targets, or Earth-fixed ones as x, y and z in turn. */
export type Targets = { readonly targets: readonly Geodetic[] } | { readonly positions: ArrayLike<number> };

/** Geodetic targets, with an array for each coordinate. */
export type TargetColumns = Readonly<Record<keyof Geodetic, ArrayLike<number>>>;

/** Targets in any of their forms, checked. */
export interface TargetSet {
  readonly count: number;
  /** Whether `copy` gives latitude, longitude and height. Otherwise it gives x, y and z. */
  readonly isGeodetic: boolean;
  /** Writes some targets as three columns, `stride` apart. */
  copy(first: number, count: number, into: Float64Array, stride: number): void;
  geodetic(index: number): Geodetic;
  position(index: number): Vec3;
}

export function targetSet(earth: EarthModel, given: Targets | TargetColumns): TargetSet {
  if ("positions" in given) return fromPositions(earth, given.positions);
  const [latitude, longitude, height] =
    "targets" in given ? columnsOf(given.targets) : [given.latitude, given.longitude, given.height].map(asFloats);
  const count = latitude.length;
  if (longitude.length !== count || height.length !== count) {
    throw new InputError(`There are ${count} latitudes, ${longitude.length} longitudes and ${height.length} heights.`, {
      fix: "Give one of each for every target.",
    });
  }
  const geodetic = (at: number): Geodetic => ({ latitude: latitude[at], longitude: longitude[at], height: height[at] });
  for (let at = 0; at < count; at++) {
    if (!(Math.abs(latitude[at]) <= Math.PI / 2 && Number.isFinite(longitude[at] + height[at])))
      requireTarget(geodetic(at));
  }
  return {
    count,
    isGeodetic: true,
    copy(first, length, into, stride) {
      for (const [axis, column] of [latitude, longitude, height].entries())
        into.set(column.subarray(first, first + length), axis * stride);
    },
    geodetic,
    position: (at) => earth.toCartesian(geodetic(at)),
  };
}

function asFloats(values: ArrayLike<number>): Float64Array {
  return values instanceof Float64Array ? values : new Float64Array(values);
}

function columnsOf(targets: readonly Geodetic[]): Float64Array[] {
  const [latitude, longitude, height] = [0, 1, 2].map(() => new Float64Array(targets.length));
  for (let at = 0; at < targets.length; at++) {
    latitude[at] = targets[at].latitude;
    longitude[at] = targets[at].longitude;
    height[at] = targets[at].height;
  }
  return [latitude, longitude, height];
}

function fromPositions(earth: EarthModel, given: ArrayLike<number>): TargetSet {
  const positions = asFloats(given);
  let sum = 0;
  for (let at = 0; at < positions.length; at++) sum += positions[at];
  if (positions.length % 3 !== 0 || !Number.isFinite(sum)) {
    throw new InputError("are not whole points.", { key: ["positions"], fix: "Give x, y and z in turn, in metres." });
  }
  const position = (at: number): Vec3 => [positions[3 * at], positions[3 * at + 1], positions[3 * at + 2]];
  return {
    count: positions.length / 3,
    isGeodetic: false,
    copy(first, length, into, stride) {
      for (let k = 0, at = 3 * first; k < length; k++, at += 3) {
        into[k] = positions[at];
        into[stride + k] = positions[at + 1];
        into[2 * stride + k] = positions[at + 2];
      }
    },
    geodetic: (at) => earth.toGeodetic(position(at)),
    position,
  };
}
