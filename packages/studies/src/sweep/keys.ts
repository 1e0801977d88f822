// What `--over` asks for: the keys, their values, and every combination of those.
import { InputError, type KeyPath, type OptionsSchema } from "@sardop/core";
import { DECIMAL, isKeys, show, spelledAs } from "@sardop/core/internal";
import { parseOverride } from "@sardop/document";
import { type Cell, type Column, headingOf } from "@sardop/table";

export interface SweptKey {
  /** As it was given. It heads the key's column. */
  readonly name: string;
  readonly path: KeyPath;
  /** Set where it is one of the study's options, and no key of the scenario. */
  readonly option?: string;
  readonly values: readonly unknown[];
}

export const OVER = { source: "--over" };
export const MOST_COMBINATIONS = 1_000_000;

const FORMS = "Give a list like [10, 20, 30], or a range like { from: 10, to: 30, count: 3 }.";

export function sweptKeys(texts: readonly string[], options: OptionsSchema): SweptKey[] {
  const keys = texts.map((text): SweptKey => {
    const { key: path, value } = parseOverride(text, OVER.source);
    const name = text.slice(0, text.indexOf("=")).trim();
    const option = spelledAs(name, Object.keys(options.properties));
    return { name, path, option, values: valuesOf(name, value) };
  });
  const identities = keys.map(({ option, path }) => option ?? path.join(".").toLowerCase());
  const twice = keys.find((_, k) => identities.indexOf(identities[k]) < k);
  if (twice) refuse(`${twice.name} is given twice.`, "Put all its values in one list.");
  requireFewEnough(countOf(keys));
  return keys;
}

export function countOf(keys: readonly SweptKey[]): number {
  return keys.reduce((count, { values }) => count * values.length, 1);
}

/** A value of each key. The last key varies fastest. */
export function combinationAt(keys: readonly SweptKey[], index: number): unknown[] {
  return keys.map(({ values }, k) => values[Math.floor(index / countOf(keys.slice(k + 1))) % values.length]);
}

export function isNumeric({ values }: SweptKey): boolean {
  return values.every((value) => typeof value === "number");
}

export function cellOf(key: SweptKey, value: unknown): Cell {
  if (typeof value === "number" && isNumeric(key)) return value;
  return typeof value === "string" ? value : JSON.stringify(value);
}

export function columnOf(key: SweptKey): Column {
  const words = headingOf(String(key.path.findLast((part) => typeof part === "string"))).label.replaceAll("_", " ");
  return {
    name: key.name,
    label: words === "model" ? key.name : words[0].toUpperCase() + words.slice(1),
    description: `The value of ${key.name} in this combination.`,
    text: !isNumeric(key),
  };
}

function valuesOf(name: string, given: unknown): unknown[] {
  if (given === null) return refuse(`${name} has no values.`, FORMS);
  const listed: unknown = typeof given === "string" ? given.split(",").map((part) => part.trim()) : given;
  const values = Array.isArray(listed) ? listed.map(asValue) : rangeOf(name, listed);
  if (values.length === 0) refuse(`${name} has no values.`, FORMS);
  const seen = new Set<string>();
  for (const value of values) {
    if (seen.has(JSON.stringify(value))) refuse(`${name} has the value ${show(value)} twice.`, "Give each once.");
    seen.add(JSON.stringify(value));
  }
  return values;
}

function asValue(value: unknown): unknown {
  if (typeof value !== "string") return value;
  return DECIMAL.test(value) ? Number(value) : value === "true" || (value !== "false" && value);
}

function rangeOf(name: string, range: unknown): number[] {
  const { from: first, to: last, count: length, ...others } = isKeys(range) ? range : {};
  const [from, to, count] = [first, last, length].map(asValue).map((each) => (typeof each === "number" ? each : NaN));
  if (!Number.isFinite(from + to) || !Number.isInteger(count) || count < 1 || Object.keys(others).length > 0)
    refuse(`The values of ${name} are neither a list nor a range.`, FORMS);
  requireFewEnough(count);
  // The last digit is dropped, so that a step of 0.1 gives 0.3, as one would type it for a single run.
  const between = (index: number): number => Number((from + ((to - from) * index) / (count - 1)).toPrecision(15));
  return Array.from({ length: count }, (_, index) => (index === 0 ? from : index === count - 1 ? to : between(index)));
}

function requireFewEnough(count: number): void {
  if (count > MOST_COMBINATIONS)
    refuse(`That makes ${count} combinations, and the limit is ${MOST_COMBINATIONS}.`, "Give fewer values.");
}

function refuse(problem: string, fix: string): never {
  throw new InputError(problem, { place: OVER, fix });
}
