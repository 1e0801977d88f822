// A value with the digits that mean something.
import { headingOf } from "@sardop/table";

const SIGNIFICANT = 7;
/** Beyond a terminal table's decimals, since one row has the room. */
const MORE_DECIMALS: Readonly<Partial<Record<string, number>>> = { deg: 2, m: 1, s: 3 };

/** Digits below `noise`, the rounding or the error bound, are left out. */
export function meaningful(value: number, column: string, noise = 0): string {
  const { unit, decimals } = headingOf(column);
  if (value === 0 || !Number.isFinite(value)) return String(value);
  const own = Math.floor(Math.log10(Math.abs(value))) + 1 - SIGNIFICANT;
  const wanted = decimals === undefined || unit === "Hz" ? own : -decimals - (MORE_DECIMALS[unit] ?? 0);
  // The power of ten of the last digit shown.
  const last = Math.max(wanted, noise > 0 ? Math.floor(Math.log10(noise)) : -Infinity);
  const rounded = Number(`${Math.round(value / 10 ** last)}e${last}`);
  return rounded !== 0 && Math.abs(rounded) < 1e-4 ? rounded.toExponential() : String(rounded);
}

/** A bound has two digits. */
export function boundText(bound: number): string {
  const rounded = Number(bound.toPrecision(2));
  return rounded !== 0 && rounded < 1e-4 ? rounded.toExponential() : String(rounded);
}
