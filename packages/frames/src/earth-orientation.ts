import type { EarthOrientation, EarthOrientationTable, Epoch } from "@sardop/core";
import { DAY } from "./epoch.js";

export const ARCSECOND = Math.PI / 648_000;

/** A table that gives these values on every date. */
export function constantOrientation(values: EarthOrientation): EarthOrientationTable {
  return { firstDay: 0, firstPredictedDay: Infinity, values: [values] };
}

/**
 * A cubic through the daily values, with a continuous rate. Beyond the table, its nearest values hold.
 * The days are taken to start at midnight TAI, which moves UT1 by a microsecond.
 */
export function orientationAt({ firstDay, values }: EarthOrientationTable, { day, seconds }: Epoch): EarthOrientation {
  const last = values.length - 1;
  const index = day - firstDay;
  if (index < 0 || index >= last) return values[index < 0 ? 0 : last];
  const x = seconds / DAY;
  const between = (name: keyof EarthOrientation): number => {
    const [from, to] = [values[index][name], values[index + 1][name]];
    const step = to - from;
    const bendFrom = index > 0 ? step - (from - values[index - 1][name]) : 0;
    const bendTo = index + 1 < last ? values[index + 2][name] - to - step : 0;
    return from + x * step - (x * (1 - x) * ((1 - x) * bendFrom + x * bendTo)) / 2;
  };
  return { ut1MinusTai: between("ut1MinusTai"), poleX: between("poleX"), poleY: between("poleY") };
}
