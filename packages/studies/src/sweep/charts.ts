// One key draws curves, and two a heat map.
import { curvePanel, distinct, dotPanel, heatPanel, numberIn, type Panel, quantityOf, type Row } from "@sardop/panels";
import { allRows, columnsOf, type Table } from "@sardop/table";
import { AIM_COLUMNS, TIME_COLUMNS } from "../sampling/columns.js";
import { ROW_COUNT_COLUMN } from "./columns.js";
import { isNumeric, type SweptKey } from "./keys.js";
import type { Reduction } from "./reduce.js";

const MOST_PANELS = 6;
const PREFIXES = { min: "Least", max: "Largest", mean: "Mean", peak: "Peak" };

/** Where a combination has several rows for one curve or cell, the largest in size is drawn, and the axis says so. */
export function sweepPanels(table: Table, keys: readonly SweptKey[], reduce: Reduction | undefined): Panel[] {
  const rows = allRows(table).filter((row) => row.reason === null);
  const quantity = (name: string): ReturnType<typeof quantityOf> => quantityOf(name, table.descriptions);
  const axis = ({ name }: SweptKey): { column: string; quantity: ReturnType<typeof quantityOf> } => ({
    column: name,
    quantity: quantity(name),
  });
  const varies = (name: string): boolean => distinct(rows.map((row) => row[name] ?? null)).length > 1;
  const swept = keys.filter(({ values }) => values.length > 1);
  const numeric = swept.filter(isNumeric);
  const along = numeric.at(-1);
  const isHeat = swept.length === 2 && numeric.length === 2;

  const labels = columnsOf(table).flatMap(({ name, dimension }) =>
    dimension && varies(name) && (!reduce || table.kept?.includes(name)) ? name : [],
  );
  const apart = [...(isHeat ? [] : swept.filter((key) => key !== along).map(({ name }) => name)), ...labels];
  const curveOf = (row: Row): string =>
    apart
      .flatMap((name) => {
        const [cell, { label, unit }] = [row[name] ?? [], quantity(name)];
        return typeof cell === "number" ? `${label} ${cell}${unit === "°" ? "" : " "}${unit}`.trim() : cell;
      })
      .join(", ");
  const placeOf = (row: Row): string => JSON.stringify([...swept.map(({ name }) => row[name]), curveOf(row)]);

  const results = resultsIn(table, keys).filter((name) => rows.some((row) => numberIn(row, name) !== null));
  const changing = results.filter(varies);
  return (changing.length > 0 ? changing : results)
    .slice(-MOST_PANELS)
    .flatMap((name): Panel[] => {
      const shown = largest(rows, name, placeOf);
      const prefix = reduce ? PREFIXES[reduce] : shown.length < rows.length ? "Peak" : undefined;
      const own = quantity(name);
      const label = prefix
        ? `${prefix} ${own.label.replace(/^[A-Z](?=[a-z])/, (first) => first.toLowerCase())}`
        : own.label;
      const drawn = { ...own, label };
      if (!along) return [dotPanel(shown, curveOf, { [name]: "" }, drawn)];
      if (!isHeat) return [curvePanel(shown, name, drawn, { along: axis(along), curve: curveOf })];
      const maps = distinct(shown.map(curveOf)).map((curve) => ({
        curve,
        own: shown.filter((row) => curveOf(row) === curve),
      }));
      const same = new Set(maps.map(({ own }) => JSON.stringify(own.map((row) => row[name])))).size === 1;
      return (same ? [{ ...maps[0], curve: "" }] : maps).map(({ curve, own }) =>
        heatPanel(
          own.map((row) => ({ ...row, pale: Number(String(row.incomplete).split(" ").includes(name)) })),
          name,
          { ...drawn, label: [label, curve].filter(Boolean).join(", ") },
          axis(along),
          axis(numeric[0]),
        ),
      );
    })
    .slice(-MOST_PANELS);
}

/** The columns of numbers that do not just say which row it is, or all of them if there are no others. */
function resultsIn(table: Table, keys: readonly SweptKey[]): string[] {
  const named = (columns: readonly { name: string }[]): string[] => columns.map(({ name }) => name);
  const numbers = named(columnsOf(table).filter(({ text, dimension }) => !text && !dimension)).filter(
    (name) => !named([...keys, ...TIME_COLUMNS, ROW_COUNT_COLUMN]).includes(name),
  );
  const results = numbers.filter((name) => !named(AIM_COLUMNS).includes(name));
  return results.length > 0 ? results : numbers;
}

function largest(rows: readonly Row[], column: string, placeOf: (row: Row) => string): Row[] {
  const size = (row: Row | undefined): number => Math.abs((row && numberIn(row, column)) ?? NaN);
  const kept = new Map<string, Row>();
  for (const row of rows) {
    const held = size(kept.get(placeOf(row)));
    if (Number.isNaN(held) || size(row) > held) kept.set(placeOf(row), row);
  }
  return [...kept.values()];
}
