import { type Epoch, type FileChoices, InputError } from "@sardop/core";
import { elapsed } from "@sardop/frames";
import { earliest, timestampAt } from "../timestamp.js";
import type { Columns } from "./columns.js";
import type { Row } from "./table.js";

const YEAR_LAST = /^(\d\d?)([-/.])(\d\d?)\2(\d{4})(?!\d)/;

/** Turns 25/12/2024 year first. Points mean day first; otherwise a number above 12 or the user must settle it. */
export function isoDates(cells: readonly string[], { date_order }: FileChoices, source: string): string[] {
  const found = cells.flatMap((cell) => (YEAR_LAST.test(cell) ? [YEAR_LAST.exec(cell) ?? []] : []));
  const dayFirst = found.some(([, first, mark]) => Number(first) > 12 || mark === ".");
  const monthFirst = found.some(([, , , second]) => Number(second) > 12);
  const open = found.find(([, first, , second]) => Number(first) !== Number(second));
  if (open && !date_order && dayFirst === monthFirst) {
    throw new InputError(`is missing, and ${source} has dates like ${open[0]}, where day and month are in doubt.`, {
      key: ["date_order"],
      fix: "Set it to day-first or month-first, or write the year first.",
    });
  }
  const pattern = (date_order ? date_order === "day-first" : dayFirst) ? "$4-$3-$1" : "$4-$1-$3";
  return cells.map((cell) => cell.replace(YEAR_LAST, pattern));
}

/** Each row's time, from a column of timestamps, the values of a column of seconds, or both. */
export function readTimes(
  rows: readonly Row[],
  column: Columns["dates"],
  counted: readonly number[] | undefined,
  choices: FileChoices,
  source: string,
): { epoch?: Epoch; times: readonly number[] } {
  if (!column) return { times: counted ?? [] };
  const refuse = (row: number, problem: string, fix: string): never => {
    throw new InputError(problem, { key: [column.heading], place: { source, line: rows[row].line }, fix });
  };
  const dates = isoDates(
    rows.map(({ cells }) => cells[column.index]),
    choices,
    source,
  ).map((cell, row) =>
    /^[-+]?[\d.,]+$/.test(cell) && !/\..*\./.test(cell)
      ? refuse(
          row,
          `is ${cell}, a number with no unit.`,
          "Call the column t_s if it holds seconds, or write timestamps like 2026-03-01T12:00:00Z.",
        )
      : timestampAt(cell, column.heading, { source, line: rows[row].line }, column.timeScale),
  );
  const epoch = earliest(dates);
  const first = dates.indexOf(epoch);
  const dated = dates.map((date) => elapsed(epoch, date));
  if (!counted) return { epoch, times: dated };
  const times = counted.map((seconds, row) => {
    const apart = Math.abs(seconds - counted[first] - dated[row]);
    if (apart >= 1) refuse(row, `and the column of seconds disagree by ${apart} s.`, "Remove the one that is wrong.");
    return seconds - counted[first];
  });
  // Where both are given, the one with more digits has the say.
  return { epoch, times: decimalsOf(dated) > decimalsOf(times) ? dated : times };
}

/** The decimals that these seconds need, up to microseconds. */
function decimalsOf(seconds: readonly number[]): number {
  let decimals = 0;
  for (const value of seconds)
    while (decimals < 6 && Math.abs(value - Number(value.toFixed(decimals))) > 1e-7) decimals++;
  return decimals;
}
