// The solid Earth's tide, after section 7.1.1 of the IERS Conventions (2010), with the permanent tide left in.
import {
  EARTH_GM,
  type EarthRotation,
  type Effect,
  type Series,
  series,
  type SeriesVec3,
  type Vec3,
  vector,
} from "@sardop/core";
import { MOON_GM, moonPath, type PathOptions, SUN_GM, sunPath } from "@sardop/force-sun-moon";

export interface SolidTideOptions extends PathOptions {
  /** From the inertial frame of `fromEme2000` to the Earth, which must stand as it truly does at the epoch. */
  readonly rotation: EarthRotation;
}

const RADIUS = 6_378_136.6;
/** The Love and Shida numbers. Those of degree 2 gain the second value times (3 sin²φ − 1) / 2. */
const [H2, L2, H3, L3] = [[0.6078, -0.0006], [0.0847, 0.0002], 0.292, 0.015] as const;
/** Metres of height by which the core's resonance changes the tide K1. */
const K1_CORRECTION = 0.012;

/** A body as the turning Earth sees it. */
interface Raiser {
  readonly direction: SeriesVec3;
  /** Metres: GM R⁴ / (GM⊕ r³), and that times R / r. */
  readonly second: Series;
  readonly third: Series;
}

interface Sky {
  readonly t: number;
  readonly order: number;
  readonly raisers: readonly Raiser[];
  readonly equinox: SeriesVec3;
}

/** Moves the target by the Sun's and Moon's tides of degrees 2 and 3, with the correction for K1. The rest is a few millimetres. */
export function solidTide(options: SolidTideOptions): Effect {
  const { rotation, fromEme2000 = (same: Vec3) => same } = options;
  const bodies = [
    { gm: SUN_GM, path: sunPath(options) },
    { gm: MOON_GM, path: moonPath(options) },
  ];
  const equinox = fromEme2000([1, 0, 0]);

  const skyAt = (t: number, order: number): Sky => {
    const earthFixed = (inertial: SeriesVec3): SeriesVec3 =>
      series.fromMotion(rotation.toEarthFixed(t, series.toMotion(inertial)));
    const raisers = bodies.map(({ gm, path }): Raiser => {
      const inertial = path(t, order);
      const square = series.dot(inertial, inertial);
      const [position, inverse] = [earthFixed(inertial), series.power(square, -0.5)];
      const second = series.scale(series.power(square, -1.5), (gm / EARTH_GM) * RADIUS ** 4);
      return {
        direction: series.vector((axis) => series.multiply(position[axis], inverse)),
        second,
        third: series.scale(series.multiply(second, inverse), RADIUS),
      };
    });
    return { t, order, raisers, equinox: earthFixed(series.vector((axis) => series.constant(equinox[axis], order))) };
  };

  // All targets of one instant share it.
  let sky: Sky | undefined;
  return {
    displacement({ t, order, position }) {
      if (sky?.t !== t || sky.order !== order) sky = skyAt(t, order);
      return displacementUnder(sky, vector.unit(position));
    },
  };
}

/** Eqs. 7.5 and 7.6, each sorted into a part along `up` and a part along the body's direction, and K1's term of Eq. 7.12. */
function displacementUnder({ raisers, equinox }: Sky, up: Vec3): SeriesVec3 {
  const { add, combine, multiply, offset, scale } = series;
  const legendre = (3 * up[2] ** 2 - 1) / 2;
  const [h2, l2] = [H2, L2].map(([mean, swing]) => mean + swing * legendre);
  // sin 2φ · sin(θ + λ), at the sidereal angle θ, is 2 sin φ · (equinox × up) along the pole.
  let rise = scale(combine([up[1], -up[0]], [equinox[0], equinox[1]]), -2 * up[2] * K1_CORRECTION);
  const pulls = raisers.map(({ direction, second, third }) => {
    const cosine = combine(up, direction);
    const square = multiply(cosine, cosine);
    const upward2 = offset(scale(square, 1.5 * h2 - 3 * l2), -h2 / 2);
    const upward3 = multiply(cosine, offset(scale(square, 2.5 * H3 - 7.5 * L3), 1.5 * (L3 - H3)));
    rise = combine([1, 1, 1], [rise, multiply(second, upward2), multiply(third, upward3)]);
    const toward = add(
      multiply(second, scale(cosine, 3 * l2)),
      multiply(third, offset(scale(square, 7.5 * L3), -1.5 * L3)),
    );
    return series.vector((axis) => multiply(toward, direction[axis]));
  });
  return series.vector((axis) => combine([up[axis], 1, 1], [rise, pulls[0][axis], pulls[1][axis]]));
}
