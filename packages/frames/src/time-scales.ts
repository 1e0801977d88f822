import type { EarthOrientationTable, Epoch } from "@sardop/core";
import { builtInEarthOrientation } from "./built-in-orientation.js";
import { parseCalendar, refuseTimestamp } from "./calendar.js";
import { orientationAt } from "./earth-orientation.js";
import { DAY, later } from "./epoch.js";
import { parseUtc } from "./utc.js";

export const TIME_SCALES = ["UTC", "TAI", "TT", "TDB", "GPS", "BDT", "UT1"] as const;

export type TimeScale = (typeof TIME_SCALES)[number];

/** Seconds by which each atomic scale is ahead of TAI. */
const AHEAD_OF_TAI = { TAI: 0, TT: 32.184, GPS: -19, BDT: -33 } as const;

/** The modified Julian date of J2000.0. */
export const J2000 = 51_544.5;

/** Reads a timestamp on any scale. UT1 comes from `table`, by default the built-in one. */
export function parseTime(text: string, scale: TimeScale, table?: EarthOrientationTable): Epoch {
  if (scale === "UTC") return parseUtc(text);
  const { day, minute, second } = parseCalendar(text);
  if (second >= 60) refuseTimestamp(text, `is no time in ${scale}`, "Only UTC has leap seconds.");
  const reading = { day, seconds: minute * 60 + second };
  if (scale === "UT1") {
    const orientation = table ?? builtInEarthOrientation();
    const near = later(reading, -orientationAt(orientation, reading).ut1MinusTai);
    return later(reading, -orientationAt(orientation, near).ut1MinusTai);
  }
  if (scale !== "TDB") return later(reading, -AHEAD_OF_TAI[scale]);
  // The yearly term of TDB − TT, good to 40 µs.
  const anomaly = 6.24008 + 0.01720197 * terrestrialDays(reading);
  return later(reading, -AHEAD_OF_TAI.TT - 0.001657 * Math.sin(anomaly) - 0.000014 * Math.sin(2 * anomaly));
}

/** Days of TT since J2000.0, which resolves a microsecond: enough for the Sun, the Moon and precession. */
export function terrestrialDays({ day, seconds }: Epoch): number {
  return day - J2000 + (seconds + AHEAD_OF_TAI.TT) / DAY;
}
