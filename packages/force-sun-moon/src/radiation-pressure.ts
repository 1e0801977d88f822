import { EARTH_EQUATORIAL_RADIUS, type Force, type ForceState, type Series, series } from "@sardop/core";
import { ASTRONOMICAL_UNIT, type BodyPath } from "./bodies.js";
import { inverseSquare } from "./third-body.js";

/** N/m², at one astronomical unit. */
const PRESSURE = 4.56e-6;

/**
 * Sunlight on a sphere with this area over mass in m²/kg. The coefficient is 1 for a black one and 2 for a mirror that
 * faces the Sun. The Earth's shadow is a cylinder, whose edge lies in the middle of the true penumbra.
 */
export function radiationPressure(
  sun: BodyPath,
  { areaToMass, coefficient = 1 }: { areaToMass: number; coefficient?: number },
): Force {
  const strength = coefficient * PRESSURE * areaToMass * ASTRONOMICAL_UNIT ** 2;
  /** Both are negative in the shadow: the distance toward the Sun, and the clearance from the cylinder. */
  const switches = ({ t, position }: ForceState): Series[] => {
    const toSun = sun(t, position[0].length - 1);
    const sunward = series.multiply(series.dot(position, toSun), series.power(series.dot(toSun, toSun), -0.5));
    const fromAxisSquared = series.subtract(series.dot(position, position), series.multiply(sunward, sunward));
    return [sunward, series.offset(fromAxisSquared, -(EARTH_EQUATORIAL_RADIUS ** 2))];
  };
  return {
    switches,
    acceleration(state) {
      const { t, position } = state;
      const lit = switches({ ...state, position: series.vector((axis) => position[axis].slice(0, 1)) }).some(
        ([value]) => value >= 0,
      );
      const toSun = sun(t, position[0].length - 1);
      const light = inverseSquare(series.vector((axis) => series.subtract(position[axis], toSun[axis])));
      return series.vector((axis) => series.scale(light[axis], lit ? strength : 0));
    },
  };
}
