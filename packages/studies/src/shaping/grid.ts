// A study's rows as a grid of instants, aims and whatever else labels them.
import type { Mission } from "@sardop/mission";
import { amended, type Axis, findColumn, type Table } from "@sardop/table";
import type { Study } from "../contract/study.js";
import { TIME_COLUMNS } from "../sampling/columns.js";
import { aimColumnsOf, sharesInstants } from "./aims-in-rows.js";

const TIMES = TIME_COLUMNS.map(({ name }) => name);

/** The columns that a grid needs as its coordinates. */
export function gridColumns(study: Study, mission: Mission): string[] {
  const labels = study.columns.flatMap(({ name, dimension }) => (dimension ? [name] : []));
  return [...TIMES, ...aimColumnsOf(study, mission), ...labels];
}

/** The table with axes, unless it has its own. Labels that stand before the time among its columns lie outside it. */
export function gridded(table: Table, study: Study, mission: Mission): Table {
  if (table.axes || !sharesInstants(mission)) return table;
  const { columns, descriptions = [] } = table;
  const dimensions = columns.map((name) => findColumn(name, descriptions)?.dimension);
  const labelling = (from: number, to?: number): Axis[] =>
    [...new Set(dimensions.slice(from, to))].flatMap((name) =>
      name ? [{ name, columns: columns.filter((_, k) => dimensions[k] === name) }] : [],
    );
  const time = Math.max(0, columns.indexOf(TIMES[0]));
  const sampled = [
    { name: "time", columns: TIMES },
    { name: "aim", columns: aimColumnsOf(study, mission) },
  ];
  return amended(table, { axes: [...labelling(0, time), ...sampled, ...labelling(time)] });
}
