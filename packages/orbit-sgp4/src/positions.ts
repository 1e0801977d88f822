import type { ElementSet, Vec3 } from "@sardop/core";
import { formatUtc } from "@sardop/frames";
import { json2satrec, sgp4 } from "satellite.js";

/** By satellite.js's error code. */
const FAILURES: Partial<Record<number, string>> = {
  1: "its mean eccentricity has left the range 0 to 1",
  2: "its mean motion has fallen to zero",
  3: "its perturbed eccentricity has left the range 0 to 1",
  4: "its orbit is no longer an ellipse",
};
const DECAYED = "the satellite has decayed";

/** SGP4's position in TEME, in metres, at seconds from the set's epoch; or in words why there is none. */
export function positionsOf(set: ElementSet): (elapsed: number) => Vec3 | string {
  const record = json2satrec({
    ...{ OBJECT_NAME: "", OBJECT_ID: "", NORAD_CAT_ID: 0, ELEMENT_SET_NO: 0, MEAN_MOTION_DOT: 0, MEAN_MOTION_DDOT: 0 },
    // Only the Sun's and Moon's places are taken from this date, and the library knows no leap second.
    EPOCH: formatUtc(set.epoch).replace(/:60\.\d+Z$/, ":59.999999Z"),
    MEAN_MOTION: set.revolutionsPerDay,
    ECCENTRICITY: set.eccentricity,
    INCLINATION: set.inclinationDeg,
    RA_OF_ASC_NODE: set.raanDeg,
    ARG_OF_PERICENTER: set.argumentOfPerigeeDeg,
    MEAN_ANOMALY: set.meanAnomalyDeg,
    BSTAR: set.bstar,
  });
  return (elapsed) => {
    const state = sgp4(record, elapsed / 60);
    if (!state) return FAILURES[record.error] ?? DECAYED;
    // Past decay, the drag polynomial changes sign and its square lifts the orbit again.
    if (record.tempa <= 0) return DECAYED;
    const { x, y, z } = state.position;
    return Number.isFinite(x + y + z) ? [1000 * x, 1000 * y, 1000 * z] : "its elements give no position";
  };
}
