// A table's columns as variables, under the Climate and Forecast (CF) conventions.
import { type Column, columnsOf } from "../columns.js";
import type { Cell, Table } from "../table.js";
import type { Attributes, Dimension, Variable } from "./classic.js";
import type { GridAxis, Survey } from "./survey.js";

export interface ColumnVariable extends Variable {
  /** The index of the column that fills it. */
  readonly column: number;
  readonly convert?: (cell: Cell) => Cell;
}

const DATES = "time_utc";
const GEOGRAPHIC: Readonly<Partial<Record<string, Attributes>>> = {
  lat_deg: { units: "degrees_north", standard_name: "latitude" },
  lon_deg: { units: "degrees_east", standard_name: "longitude" },
};
const UNIT_NAMES: Readonly<Partial<Record<string, string>>> = { "°": "degree", "%": "percent" };

export function variablesOf(table: Table, survey: Survey): { dimensions: Dimension[]; variables: ColumnVariable[] } {
  const { axes, widths } = survey;
  const own = columnsOf(table).map((description, column): ColumnVariable => {
    const longest = widths[column];
    const width = longest && 4 * Math.ceil(longest / 4);
    const { name } = description;
    return { name, column, dimensions: dimensionsOf(name, axes), width, attributes: attributesOf(description, width) };
  });
  const dated = [...datesAmong(own, survey), ...own];
  const all = [...axes.flatMap((axis, k) => indexOf(axis, k, dated)), ...dated];

  // Only a variable that runs along a dimension, and along nothing else, may share its name.
  const dimensions = axes.map(({ name, length }, k) => {
    const taken = all.some((variable) => variable.name === name && variable.dimensions.join() !== `${k}`);
    return { name: taken || axes.findIndex((axis) => axis.name === name) < k ? `${name}_index` : name, length };
  });
  const isIndex = ({ name }: Variable): boolean => dimensions.some((dimension) => dimension.name === name);
  const locates = ({ name, convert }: ColumnVariable): boolean =>
    convert !== undefined || name in GEOGRAPHIC || axes.some(({ columns }) => columns.includes(name));
  const coordinates = all.filter((variable) => locates(variable) && !isIndex(variable));
  const variables = all.map((variable) => {
    if (isIndex(variable)) return variable;
    const beside = coordinates.filter((each) => each.dimensions.every((k) => variable.dimensions.includes(k)));
    const attributes = {
      ...variable.attributes,
      _FillValue: variable.width ? undefined : NaN,
      coordinates: locates(variable) ? undefined : beside.map(({ name }) => name).join(" "),
    };
    return { ...variable, attributes };
  });
  return { dimensions, variables };
}

function dimensionsOf(name: string, axes: readonly GridAxis[]): number[] {
  const own = axes.findIndex(({ columns, carries }) => columns.includes(name) || carries?.includes(name));
  if (own >= 0 && axes[own].regular && axes[own].columns.includes(name)) return [own];
  return [...axes.keys()].slice(0, own < 0 ? undefined : own + 1);
}

function attributesOf({ name, label, unit, description }: Required<Column>, width: number | undefined): Attributes {
  const words = { long_name: label, comment: description.replaceAll("`", "") };
  return width ? { ...words, _Encoding: "utf-8" } : { ...words, units: cfUnit(unit), ...GEOGRAPHIC[name] };
}

/** As UDUNITS spells it: Hz/s² is "Hz s-2". */
export function cfUnit(unit: string): string {
  const factors = unit.split("/").map((part, k) => {
    const [, base, power] = /^(.*?)([⁰¹²³⁴-⁹]*)$/.exec(part) ?? [];
    const digits = power.normalize("NFKC");
    return (UNIT_NAMES[base] ?? base) + (k > 0 ? `-${digits || 1}` : digits);
  });
  return factors.join(" ");
}

/**
 * The UTC dates as numbers, which readers turn into their own dates. CF's calendar has no leap seconds, so these
 * count as a clock reads, and `t_s` remains the time that has passed.
 */
function datesAmong(variables: readonly ColumnVariable[], { firsts }: Survey): ColumnVariable[] {
  const text = variables.find(({ name }) => name === DATES);
  const day = text && /^\d{4}-\d\d-\d\d(?=T)/.exec(String(firsts[text.column]))?.[0];
  if (!text || !day || variables.some(({ name }) => name === "time")) return [];
  const midnight = Date.parse(day);
  const convert = (cell: Cell): number => {
    const [, minute, seconds] = /^(.{16}):([\d.]+)Z?$/.exec(String(cell)) ?? [];
    return (Date.parse(`${minute}Z`) - midnight) / 1000 + Number(seconds);
  };
  const attributes = {
    long_name: "Time (UTC)",
    standard_name: "time",
    units: `seconds since ${day} 00:00:00`,
    calendar: "proleptic_gregorian",
  };
  return [{ ...text, name: "time", width: undefined, attributes, convert }];
}

/** A copy of the axis's first column under the axis's name, by which readers select along it and label their plots. */
function indexOf(
  { name, columns, regular }: GridAxis,
  k: number,
  variables: readonly ColumnVariable[],
): ColumnVariable[] {
  const first = variables.find((variable) => variable.name === columns[0] && variable.dimensions[0] === k);
  // A latitude alone does not say which target it is.
  const names = first && !(first.name in GEOGRAPHIC);
  return regular && names && !variables.some((variable) => variable.name === name) ? [{ ...first, name }] : [];
}
