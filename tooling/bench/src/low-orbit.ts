import { degrees } from "@sardop/core";

/** Leo-SAR. */
export const LOW_ORBIT = {
  semiMajorAxis: 6_892_137,
  eccentricity: 0.0011,
  inclination: degrees(97.42),
  raan: 0,
  argumentOfPerigee: degrees(90),
  meanAnomaly: 0,
};
