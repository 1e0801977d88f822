import { type Epoch, series, type SeriesVec3, type Vec3 } from "@sardop/core";
import { chebyshev } from "@sardop/core/internal";
import { later, terrestrialDays } from "@sardop/frames";
import { AstroTime, Body, GeoMoon, HelioVector, type Vector } from "astronomy-engine";

export const ASTRONOMICAL_UNIT = 149_597_870_700;

/** A body's position from the Earth's centre, in metres, as series in the time since `t`. */
export type BodyPath = (t: number, order: number) => SeriesVec3;

export interface PathOptions {
  readonly epoch: Epoch;
  /** Into the orbit's inertial frame. By default that is EME2000, which for these forces equals the GCRF. */
  readonly fromEme2000?: (position: Vec3) => Vec3;
}

/** Geometric, without light time, as gravity acts. Good to an arcminute. */
export function sunPath(options: PathOptions): BodyPath {
  return path((time) => HelioVector(Body.Earth, time), -ASTRONOMICAL_UNIT, options);
}

export function moonPath(options: PathOptions): BodyPath {
  return path(GeoMoon, ASTRONOMICAL_UNIT, options);
}

function path(
  positionAt: (time: AstroTime) => Vector,
  scale: number,
  { epoch, fromEme2000 = (same) => same }: PathOptions,
): BodyPath {
  const pieces = chebyshev.piecewise(
    (t) => {
      const { x, y, z } = positionAt(AstroTime.FromTerrestrialTime(terrestrialDays(later(epoch, t))));
      return fromEme2000([scale * x, scale * y, scale * z]);
    },
    { origin: 0, width: 2 * 86_400, count: 9 },
  );
  return (t, order) => {
    const axes = pieces(t, order);
    return series.vector((axis) => axes[axis]);
  };
}
