import {
  EARTH_EQUATORIAL_RADIUS,
  EARTH_ROTATION_RATE,
  type EarthRotation,
  type Force,
  type Series,
  series,
  type SeriesVec3,
  spinAxis,
  type Vec3,
  vector,
} from "@sardop/core";
import type { Atmosphere } from "./atmosphere.js";
import { standardAtmosphere } from "./standard-atmosphere.js";

export interface DragOptions {
  /** The area that faces the flow, over the mass, in m²/kg. */
  readonly areaToMass: number;
  /** Default: 2.2. */
  readonly coefficient?: number;
  /** Default: the standard atmosphere. */
  readonly atmosphere?: Atmosphere;
  /** Gives the pole of date. Default: the inertial z axis. */
  readonly rotation?: EarthRotation;
}

const { combine, dot, multiply, offset, power, scale, sqrt, subtract } = series;

export const USUAL_COEFFICIENT = 2.2;
/** Of WGS84: a²/b² − 1. */
const SECOND_ECCENTRICITY_SQUARED = 6.739496742e-3;
/** m/s. It is added to the airspeed in quadrature, which keeps that smooth where it would pass through zero. */
const CALM = 1e-3;

/** −½ · coefficient · area / mass · ρ · |v| · v, with v the velocity through air that turns with the Earth. */
export function drag(options: DragOptions): Force {
  const { areaToMass, coefficient = USUAL_COEFFICIENT, atmosphere = standardAtmosphere(), rotation } = options;
  let known: { t: number; pole: Vec3 } = { t: NaN, pole: [0, 0, 1] };
  const poleAt = (t: number): Vec3 => {
    if (rotation && known.t !== t) known = { t, pole: spinAxis(rotation, t) };
    return known.pole;
  };

  return {
    switches({ t, position }) {
      const height = heightOf(position, poleAt(t));
      return (atmosphere.boundaries ?? []).map((boundary) => offset(height, -boundary));
    },
    acceleration({ t, position, velocity }) {
      const spin = vector.scale(poleAt(t), EARTH_ROTATION_RATE);
      // v − ω × r
      const throughAir = series.vector((axis) => {
        const [j, k] = [(axis + 1) % 3, (axis + 2) % 3];
        return combine([1, -spin[j], spin[k]], [velocity[axis], position[k], position[j]]);
      });
      const airspeed = sqrt(offset(dot(throughAir, throughAir), CALM ** 2));
      const density = atmosphere.density(heightOf(position, poleAt(t)));
      const braking = scale(multiply(density, airspeed), -0.5 * coefficient * areaToMass);
      return series.vector((axis) => multiply(braking, throughAir[axis]));
    },
  };
}

/** Above the ellipsoid, along the radius. Up to 1000 km, that is within 5 m of the geodetic height. */
function heightOf(position: SeriesVec3, pole: Vec3): Series {
  const [squared, north] = [dot(position, position), combine(pole, position)];
  const sinSquared = series.divide(multiply(north, north), squared);
  const surface = scale(
    power(offset(scale(sinSquared, SECOND_ECCENTRICITY_SQUARED), 1), -0.5),
    EARTH_EQUATORIAL_RADIUS,
  );
  return subtract(sqrt(squared), surface);
}
