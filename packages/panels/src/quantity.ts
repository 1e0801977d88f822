// Turns a column's values into what an axis shows.
import { type Column, describeColumn, superscript } from "@sardop/table";
import type { Row } from "./panels.js";
import { typeset } from "./symbols.js";

/** The units that are usually given a prefix, each with the powers of ten for which they are. */
const PREFIXED: Readonly<Partial<Record<string, Readonly<Partial<Record<number, string>>>>>> = {
  m: { 3: "km", [-3]: "mm", [-6]: "µm", [-9]: "nm" },
  "m/s": { [-3]: "mm/s", [-6]: "µm/s" },
  s: { [-3]: "ms", [-6]: "µs", [-9]: "ns" },
  rad: { [-3]: "mrad", [-6]: "µrad" },
  Hz: { 9: "GHz", 6: "MHz", 3: "kHz", [-3]: "mHz", [-6]: "µHz" },
};
/** Metres, from which an axis counts in kilometres. */
const KILOMETRES = { from: 1e4, to: 1e9 };

export interface Quantity {
  readonly label: string;
  readonly unit: string;
  /** Smaller values, and smaller changes, are only rounding. */
  readonly rounding?: number;
}

export function numberIn(row: Row, column: string): number | null {
  const value = row[column];
  return typeof value === "number" && Number.isFinite(value) ? value : null;
}

export function distinct<Value>(values: readonly Value[]): Value[] {
  return [...new Set(values)];
}

/** A column's axis, from its description. */
export function quantityOf(name: string, descriptions: readonly Column[] | undefined, rounding?: number): Quantity {
  const { label, unit } = describeColumn(name, descriptions);
  return { label, unit, rounding };
}

/** Rounding is drawn as zero or as a constant, and a power of ten, the `scale`, moves from the ticks into the unit. */
export function onAxis(
  values: readonly (number | null)[],
  { label, unit, rounding = 0 }: Quantity,
  scaled = true,
): { title: string; values: (number | null)[]; scale: number } {
  const known = values.filter((value) => value !== null);
  const [least, most] = [Math.min, Math.max].map((pick) => known.reduce((a, b) => pick(a, b), known[0] ?? 0));
  const peak = Math.max(-least, most);
  const constant = most - least <= Math.max(2 * rounding, 1e-10 * peak);
  const exponent = scaled && peak > rounding ? exponentFor(peak, unit) : 0;
  const units =
    PREFIXED[unit]?.[exponent] ?? [exponent ? `10${superscript(exponent)}` : "", unit].filter(Boolean).join(" ");
  return {
    title: typeset(label) + (units && ` (${units})`),
    scale: 10 ** exponent,
    values: values.map((value) => {
      if (value === null) return null;
      const shown = constant ? Number(((least + most) / 2).toPrecision(8)) : value;
      return Math.abs(shown) <= rounding ? 0 : shown / 10 ** exponent;
    }),
  };
}

function exponentFor(peak: number, unit: string): number {
  if (unit === "m" && peak >= KILOMETRES.from && peak < KILOMETRES.to) return 3;
  return peak < 0.01 || peak >= 1e5 ? 3 * Math.floor(Math.log10(peak) / 3) : 0;
}

/** A time axis in the unit that suits its span. */
export function timeAxis(times: readonly number[]): { title: string; seconds: number } {
  const span = times.reduce((a, b) => Math.max(a, b), -Infinity) - times.reduce((a, b) => Math.min(a, b), Infinity);
  const [seconds, unit] =
    span > 4 * 86_400 ? [86_400, "days"] : span > 10_800 ? [3600, "h"] : span > 600 ? [60, "min"] : [1, "s"];
  return { title: `Time (${unit})`, seconds };
}
