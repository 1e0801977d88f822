import {
  EARTH_EQUATORIAL_RADIUS,
  type EarthModel,
  type Geodetic,
  geodeticNormal,
  type Ray,
  type Vec3,
  vector,
  wrapAngle,
} from "@sardop/core";

const FLATTENING = 1 / 298.257223563;
const EQUATORIAL = EARTH_EQUATORIAL_RADIUS;
const POLAR = EQUATORIAL * (1 - FLATTENING);
const ECCENTRICITY_SQUARED = FLATTENING * (2 - FLATTENING);

/** The WGS84 ellipsoid. Heights are true geodetic heights, along its normal. */
export const wgs84: EarthModel = {
  spheroid: { equatorial: EQUATORIAL, polar: POLAR },
  intersect,
  toGeodetic,
  toCartesian,
};

function toCartesian(point: Geodetic): Vec3 {
  const [x, y, z] = geodeticNormal(point);
  const primeVertical = EQUATORIAL / Math.sqrt(1 - ECCENTRICITY_SQUARED * z * z);
  const across = primeVertical + point.height;
  return [across * x, across * y, (across - ECCENTRICITY_SQUARED * primeVertical) * z];
}

/** Bowring's iteration on the reduced latitude. Three rounds reach the last digit, except near the Earth's centre. */
function toGeodetic([x, y, z]: Vec3): Geodetic {
  const fromAxis = Math.hypot(x, y);
  const focalSquared = ECCENTRICITY_SQUARED * EQUATORIAL ** 2;
  let reduced = Math.atan2(EQUATORIAL * z, POLAR * fromAxis);
  let latitude = reduced;
  for (let round = 0; round < 3; round++) {
    latitude = Math.atan2(
      z + (focalSquared / POLAR) * Math.sin(reduced) ** 3,
      Math.max(0, fromAxis - (focalSquared / EQUATORIAL) * Math.cos(reduced) ** 3),
    );
    reduced = Math.atan2(POLAR * Math.sin(latitude), EQUATORIAL * Math.cos(latitude));
  }
  const [sin, cos] = [Math.sin(latitude), Math.cos(latitude)];
  const height = fromAxis * cos + z * sin - EQUATORIAL * Math.sqrt(1 - ECCENTRICITY_SQUARED * sin * sin);
  return { latitude, longitude: wrapAngle(Math.atan2(y, x)), height };
}

/**
 * A surface of constant height is no ellipsoid, so there is no closed form. Height is convex along a ray, though:
 * Newton's method from the origin comes down to the first crossing without overshoot, or finds the ray rising again.
 */
function intersect({ origin, direction }: Ray, height: number): number | undefined {
  const rounding = 8 * Number.EPSILON * vector.norm(origin);
  let range = 0;
  for (let round = 0; round < 100; round++) {
    const point = toGeodetic(vector.addScaled(origin, direction, range));
    const clearance = point.height - height;
    const descent = -vector.dot(geodeticNormal(point), direction);
    if (!(descent > 0) || (round === 0 && clearance <= 0)) return undefined;
    range += clearance / descent;
    if (clearance <= rounding) return range;
  }
  return undefined;
}
