import type { EarthOrientationTable } from "@sardop/core";
import { ARCSECOND } from "./earth-orientation.js";
import { PACKED } from "./tables/earth-orientation.js";

let table: EarthOrientationTable | undefined;

/** The IERS's daily values since 1973, to 10 µs and 0.1 mas. tooling/scripts/earth-orientation.js remakes them. */
export function builtInEarthOrientation(): EarthOrientationTable {
  if (table) return table;
  const [ut1, x, y] = [PACKED.ut1MinusTai, PACKED.poleX, PACKED.poleY].map(unpack);
  const values = ut1.map((ticks, day) => ({
    ut1MinusTai: ticks * 1e-5,
    poleX: x[day] * 1e-4 * ARCSECOND,
    poleY: y[day] * 1e-4 * ARCSECOND,
  }));
  return (table = { firstDay: PACKED.firstDay, firstPredictedDay: PACKED.firstPredictedDay, values });
}

/** Second differences of whole numbers: one character for a small one, counted from "N", and (digits) for any other. */
function unpack(text: string): number[] {
  let [value, rate] = [0, 0];
  return (text.match(/\(.*?\)|./g) ?? []).map((code) => {
    rate += code.length > 1 ? Number(code.slice(1, -1)) : code.charCodeAt(0) - 78;
    return (value += rate);
  });
}
