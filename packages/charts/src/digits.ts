// How a column is headed and rounded for people.

export interface Heading {
  readonly label: string;
  readonly unit: string;
  /** The decimals worth reading, for a quantity whose scale is known. */
  readonly decimals?: number;
}

const SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹";
const SIGNIFICANT = 6;

const UNITS: readonly (readonly [suffix: string, unit: string, decimals?: number])[] = [
  ["_hz_s", "Hz/s"],
  ["_range_time_s", "s", 9],
  ["_error_deg", "deg", 7],
  ["_rad", "rad", 3],
  ["_db", "dB", 2],
  ["_m_s", "m/s", 4],
  ["_deg", "deg", 4],
  ["_km", "km", 4],
  ["_hz", "Hz", 3],
  ["_utc", "UTC"],
  ["_m", "m", 2],
  ["_s", "s", 3],
];

export function headingOf(column: string): Heading {
  const [, label, power] = /^(.*)_hz_s(\d+)$/.exec(column) ?? [];
  if (power) return { label, unit: `Hz/s${superscript(Number(power))}` };
  const [suffix, unit, decimals] = UNITS.find(([ending]) => column.endsWith(ending)) ?? ["", ""];
  return { label: suffix ? column.slice(0, -unit.replace("/", "_").length - 1) : column, unit, decimals };
}

export function superscript(exponent: number): string {
  return String(exponent)
    .replace("-", "⁻")
    .replace(/\d/g, (digit) => SUPERSCRIPTS[Number(digit)]);
}

/**
 * One notation for a whole column, set by its largest value, so that digits line up and rounding noise reads as zero.
 * Decimals that no value needs are left out.
 */
export function numberFormat(values: readonly number[], { decimals }: Heading): (value: number) => string {
  const peak = Math.max(0, ...values.map(Math.abs));
  const exponent = peak > 0 ? Math.floor(Math.log10(peak)) : 0;
  const scaled = decimals === undefined && (exponent < -3 || exponent > 8);
  const [scale, suffix] = scaled ? [10 ** exponent, `e${exponent}`] : [1, ""];
  let places = decimals ?? (scaled ? SIGNIFICANT - 2 : Math.max(0, SIGNIFICANT - 1 - exponent));
  while (places > 0 && values.every((value) => (value / scale).toFixed(places).endsWith("0"))) places--;
  return (value) => (value / scale).toFixed(places).replace(/^-(?=[0.]*$)/, "") + suffix;
}

/** For a column whose rows are different quantities. */
export function ownDigits(value: number): string {
  if (Number.isInteger(value) && Math.abs(value) < 1e9) return String(value);
  const size = Math.abs(value);
  return size < 1e-3 || size >= 1e9 ? value.toExponential(3) : String(Number(value.toPrecision(4)));
}
