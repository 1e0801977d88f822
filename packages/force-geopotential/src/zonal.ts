import {
  EARTH_EQUATORIAL_RADIUS,
  EARTH_GM,
  type EarthRotation,
  type Force,
  InputError,
  series,
  spinAxis,
  type Vec3,
  vector,
} from "@sardop/core";

/** Unnormalised, for a radius of 6378137 m. */
export interface Zonals {
  readonly j2: number;
  readonly j3: number;
  readonly j4: number;
}

/** Jn = −√(2n + 1) · C̄n0, from the tide-free EGM2008. */
export const EGM2008_ZONALS: Zonals = {
  j2: 484.165143791e-6 * Math.sqrt(5),
  j3: -0.957161207e-6 * Math.sqrt(7),
  j4: -0.539965867e-6 * Math.sqrt(9),
};

/** A coefficient that is left out is EGM2008's. */
export interface ZonalOptions extends Partial<Zonals> {
  /** Gives the pole of date. Default: the inertial z axis. */
  readonly rotation?: EarthRotation;
}

const { combine, multiply, offset, scale } = series;

/**
 * The gradient of Eq. 38 in Zhao et al.: Σ μ·Jn·Reⁿ/rⁿ⁺² · (P′n+1(u)·r̂ − P′n(u)·pole), where u is the sine of the
 * geocentric latitude.
 */
export function zonal(options: ZonalOptions = {}): Force {
  const { j2 = EGM2008_ZONALS.j2, j3 = EGM2008_ZONALS.j3, j4 = EGM2008_ZONALS.j4, rotation } = options;
  if (!Number.isFinite(j2 + j3 + j4))
    throw new InputError(`J2, J3 and J4 are ${j2}, ${j3} and ${j4}.`, { fix: "Give numbers." });
  let known: { t: number; pole: Vec3 } = { t: NaN, pole: [0, 0, 1] };

  return {
    acceleration({ t, position }) {
      // The pole moves by nanoradians during a step, so it is held still.
      if (rotation && known.t !== t) known = { t, pole: spinAxis(rotation, t) };
      const { pole } = known;
      const inverseRadius = series.power(series.dot(position, position), -0.5);
      const q = scale(inverseRadius, EARTH_EQUATORIAL_RADIUS);
      const u = multiply(combine(pole, position), inverseRadius);
      const u2 = multiply(u, u);
      const [u3, u4] = [multiply(u2, u), multiply(u2, u2)];
      const slopes = [
        scale(u, 3),
        offset(scale(u2, 15 / 2), -3 / 2),
        combine([35 / 2, -15 / 2], [u3, u]),
        offset(combine([315 / 8, -210 / 8], [u4, u2]), 15 / 8),
      ];
      const q2 = multiply(q, q);
      const strength = scale(multiply(q2, q2), EARTH_GM / EARTH_EQUATORIAL_RADIUS ** 2);
      const [outward, poleward] = [slopes.slice(1), slopes].map(([second, third, fourth]) =>
        multiply(strength, combine([j2, j3, j4], [second, multiply(q, third), multiply(q2, fourth)])),
      );
      const perMetre = multiply(outward, inverseRadius);
      return series.vector((axis) => combine([1, -pole[axis]], [multiply(perMetre, position[axis]), poleward]));
    },
  };
}

/** The gravitational potential U of Eq. 36 in m²/s², central term included, with the pole along z. */
export function zonalPotential(position: Vec3, { j2, j3, j4 }: Zonals): number {
  const radius = vector.norm(position);
  const [q, u] = [EARTH_EQUATORIAL_RADIUS / radius, position[2] / radius];
  const flattening =
    (j2 * q ** 2 * (3 * u ** 2 - 1)) / 2 +
    (j3 * q ** 3 * (5 * u ** 3 - 3 * u)) / 2 +
    (j4 * q ** 4 * (35 * u ** 4 - 30 * u ** 2 + 3)) / 8;
  return (EARTH_GM / radius) * (1 - flattening);
}
