import type { OptionSchema } from "@sardop/core";

export interface Span {
  readonly min: number;
  readonly max: number;
  readonly step: number;
}

const LEAST_STEPS = 150;

/** What a slider covers: the schema's usual values, its bounds if they are near, or else zero to twice the value. */
export function sliderSpan(schema: OptionSchema, value: number): Span | undefined {
  const bound = (...names: string[]): number | undefined =>
    names.map((name) => schema[name]).find((each) => typeof each === "number");
  const [least = -Infinity, most = Infinity] = [
    bound("minimum", "exclusiveMinimum"),
    bound("maximum", "exclusiveMaximum"),
  ];
  const twice = Math.sign(value) * roundedUp(Math.abs(2 * value));
  const around = [Math.max(least, Math.min(0, twice)), Math.min(most, Math.max(0, twice))];
  const near = value === 0 || most - least <= 10 * Math.abs(value);
  const [from, to] = schema.usual ?? (near ? [least, most] : around);
  const [min, max] = [Math.min(from, value), Math.max(to, value)];
  if (!Number.isFinite(max - min) || max === min) return undefined;
  const fine = 10 ** Math.floor(Math.log10((max - min) / LEAST_STEPS));
  const step = schema.type === "integer" ? Math.max(1, fine) : fine;
  // A slider counts its steps from its lower end, which must therefore be a round number.
  return { min: tidy(Math.ceil(tidy(min / step)) * step), max, step: tidy(step) };
}

const tidy = (value: number): number => Number(value.toPrecision(12));

/** To one significant digit. */
function roundedUp(size: number): number {
  const unit = 10 ** Math.floor(Math.log10(size));
  return size === 0 ? 0 : tidy(Math.ceil(tidy(size / unit)) * unit);
}
