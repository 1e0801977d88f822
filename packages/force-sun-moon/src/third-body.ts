import { type Force, series, type SeriesVec3 } from "@sardop/core";
import type { BodyPath } from "./bodies.js";

/** m³/s², from JPL's DE430. */
export const SUN_GM = 1.32712440042e20;
export const MOON_GM = 4.902800066e12;

/** The body's pull on the satellite, less its pull on the Earth. */
export function thirdBody(gm: number, path: BodyPath): Force {
  return {
    acceleration({ t, position }) {
      const body = path(t, position[0].length - 1);
      const onSatellite = inverseSquare(series.vector((axis) => series.subtract(body[axis], position[axis])));
      const onEarth = inverseSquare(body);
      return series.vector((axis) => series.combine([gm, -gm], [onSatellite[axis], onEarth[axis]]));
    },
  };
}

/** d / |d|³ */
export function inverseSquare(offset: SeriesVec3): SeriesVec3 {
  const perCube = series.power(series.dot(offset, offset), -1.5);
  return series.vector((axis) => series.multiply(offset[axis], perCube));
}
