import { type EarthModel, geodeticNormal, InputError, vector, wrapAngle } from "@sardop/core";

/** The mean of WGS84's three semi-axes, m. */
export const EARTH_MEAN_RADIUS = 6371008.8;

/** A spherical Earth of this radius in metres. */
export function sphere(radius: number = EARTH_MEAN_RADIUS): EarthModel {
  if (!(radius > 0 && radius < Infinity)) {
    throw new InputError(`is ${radius}.`, { key: ["radius"], fix: "Give a positive number of metres." });
  }
  return {
    spheroid: { equatorial: radius, polar: radius },

    intersect({ origin, direction }, height) {
      const toClosestApproach = -vector.dot(origin, direction);
      const tangentSquared = vector.dot(origin, origin) - (radius + height) ** 2;
      const halfChordSquared = toClosestApproach ** 2 - tangentSquared;
      if (tangentSquared <= 0 || toClosestApproach <= 0 || halfChordSquared < 0) return undefined;
      return tangentSquared / (toClosestApproach + Math.sqrt(halfChordSquared));
    },

    toGeodetic(point) {
      const [x, y, z] = point;
      return {
        latitude: Math.atan2(z, Math.hypot(x, y)),
        longitude: wrapAngle(Math.atan2(y, x)),
        height: vector.norm(point) - radius,
      };
    },

    toCartesian: (point) => vector.scale(geodeticNormal(point), radius + point.height),
  };
}
