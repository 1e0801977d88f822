import fc from "fast-check";

const RADIAN = Math.PI / 180;

/** Table 1 of the paper, in metres and radians. */
export const GEO = {
  semiMajorAxis: 42_170_137,
  eccentricity: 0.0011,
  inclination: 60 * RADIAN,
  raan: 0,
  argumentOfPerigee: 90 * RADIAN,
  meanAnomaly: 0,
};
export const LEO = { ...GEO, semiMajorAxis: 6_892_137, inclination: 97.42 * RADIAN };

/** Evenly spread, where fast-check's own doubles crowd around zero. */
export const between = (from, to) =>
  fc.noBias(fc.integer({ min: 0, max: 1e9 })).map((step) => from + ((to - from) * step) / 1e9);

const mostly = (usual, ...special) => fc.oneof({ weight: 4, arbitrary: usual }, fc.constantFrom(...special));

/** Low to beyond geosynchronous, circular to Molniya, equatorial to retrograde. */
export const anyElements = fc
  .record({
    perigee: fc.oneof(between(6.7e6, 7.5e6), between(7.5e6, 45e6)),
    eccentricity: mostly(fc.oneof(between(0, 0.01), between(0, 0.75)), 0),
    inclination: mostly(between(0, Math.PI), 0, Math.PI / 2, Math.PI),
    raan: between(0, 2 * Math.PI),
    argumentOfPerigee: between(0, 2 * Math.PI),
    meanAnomaly: between(0, 2 * Math.PI),
  })
  .map(({ perigee, ...rest }) => ({ semiMajorAxis: perigee / (1 - rest.eccentricity), ...rest }));

export const spread = (from, to, count) =>
  Array.from({ length: count }, (_, index) => from + ((to - from) * index) / (count - 1));
