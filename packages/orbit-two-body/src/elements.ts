import { EARTH_GM, type Vec3, vector } from "@sardop/core";

/** Keplerian elements in metres and radians. */
export interface Elements {
  readonly semiMajorAxis: number;
  readonly eccentricity: number;
  readonly inclination: number;
  /** Right ascension of the ascending node. */
  readonly raan: number;
  readonly argumentOfPerigee: number;
  readonly meanAnomaly: number;
}

/** Below this, an eccentricity, the sine of an inclination or an angle is only rounding. */
const ROUNDING = 1e-12;

export function orbitalPeriod({ semiMajorAxis }: Pick<Elements, "semiMajorAxis">): number {
  return 2 * Math.PI * Math.sqrt(semiMajorAxis ** 3 / EARTH_GM);
}

/**
 * The ellipse through an inertial state, with angles in [0, 2π); undefined at escape speed or above.
 * An equatorial orbit has its node on the x axis, and a circular one its perigee at the node.
 */
export function osculatingElements(position: Vec3, velocity: Vec3): Elements | undefined {
  const radius = vector.norm(position);
  const semiMajorAxis = 1 / (2 / radius - vector.dot(velocity, velocity) / EARTH_GM);
  const eCosAnomaly = 1 - radius / semiMajorAxis;
  const eSinAnomaly = vector.dot(position, velocity) / Math.sqrt(EARTH_GM * semiMajorAxis);
  const eccentricity = Math.hypot(eCosAnomaly, eSinAnomaly);
  if (!(eccentricity < 1)) return undefined;

  const pole = vector.unit(vector.cross(position, velocity));
  const sinInclination = Math.hypot(pole[0], pole[1]);
  const raan = sinInclination < ROUNDING ? 0 : Math.atan2(pole[0], -pole[1]);
  const node: Vec3 = [Math.cos(raan), Math.sin(raan), 0];
  const argumentOfLatitude = Math.atan2(vector.dot(position, vector.cross(pole, node)), vector.dot(position, node));

  const circular = eccentricity < ROUNDING;
  const trueAnomaly = Math.atan2(Math.sqrt(1 - eccentricity ** 2) * eSinAnomaly, eCosAnomaly - eccentricity ** 2);
  return {
    semiMajorAxis,
    eccentricity: circular ? 0 : eccentricity,
    inclination: Math.atan2(sinInclination, pole[2]),
    raan: withinTurn(raan),
    argumentOfPerigee: circular ? 0 : withinTurn(argumentOfLatitude - trueAnomaly),
    meanAnomaly: withinTurn(circular ? argumentOfLatitude : Math.atan2(eSinAnomaly, eCosAnomaly) - eSinAnomaly),
  };
}

function withinTurn(angle: number): number {
  const wrapped = angle - 2 * Math.PI * Math.floor(angle / (2 * Math.PI));
  return Math.min(wrapped, 2 * Math.PI - wrapped) < ROUNDING ? 0 : wrapped;
}
