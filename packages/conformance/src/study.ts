import { isInputError } from "@sardop/core";
import { atInstants, type Mission, thinned } from "@sardop/scenario";
import { optionsFor, runStudy, type Study, type StudyRun, viewsOf } from "@sardop/studies";
import { allRows, columnsOf, findColumn, type Table } from "@sardop/table";
import { problemsOf } from "./trial.js";

const SAMPLE = { instants: 12, aims: 3 };

/**
 * Tries a study on a few of the mission's instants and aims. An option that it needs and is not given is taken from its
 * `examples`. If the study refuses the mission or the options, that `InputError` is thrown.
 */
export async function verifyStudy(
  study: Study,
  whole: Mission,
  options?: Readonly<Record<string, unknown>>,
): Promise<string[]> {
  const quiet = { ...whole, note: () => undefined, progress: () => undefined };
  const mission = thinned(quiet, study.oneInstant ? { instants: 1, aims: 1 } : SAMPLE);
  const given = options ?? exampleOptions(study);
  let run: StudyRun, text: string;
  try {
    run = await runStudy(study, mission, given);
    text = textOf(run.table);
  } catch (error) {
    // Only an error that was no InputError at first has a cause.
    if (isInputError(error) && error.cause !== undefined) return [error.problem];
    throw error;
  }
  const { table } = run;
  const filled = await optionsFor(study, mission, given);
  const later = async (work: () => Promise<string | undefined>): Promise<string[]> =>
    work().then(
      (problem) => (problem ? [problem] : []),
      (error: unknown) => [isInputError(error) ? error.problem : `It throws: ${String(error)}`],
    );
  const setting = {
    mission,
    aim: 0,
    t: mission.times.start,
    explain: String,
    pinned: (at: readonly number[]) => Promise.resolve({ mission: atInstants(mission, at), notes: () => [] }),
  };

  const problems = [
    ...problemsOf([
      () => undescribed(study, table),
      () => misshapen(table),
      () => study.rows && misspelt(study, [...study.rows(mission, filled)], table),
      () => (textOf(table) === text ? undefined : "Its table gives other rows when it is read again."),
      () => partsProblem(table, text),
    ]),
    ...(await later(async () =>
      textOf((await runStudy(study, mission, given)).table) === text
        ? undefined
        : "Its rows depend on what it was asked before.",
    )),
    ...(await later(async () => {
      const panels: unknown = await run.charts();
      const good =
        Array.isArray(panels) &&
        panels.every((panel: { kind?: string } | undefined) => /^(lines|dots|heat|regions)$/.test(panel?.kind ?? ""));
      return good ? undefined : "Its charts are no list of panels.";
    })),
  ];
  for (const view of viewsOf([study])) {
    const shown = Object.fromEntries(Object.entries(given).filter(([name]) => name in view.form.properties));
    problems.push(
      ...(await later(async () =>
        Array.isArray((await view.sheet(setting, shown)).cards) ? undefined : `Its view ${view.name} gives no cards.`,
      )),
    );
  }
  return [...new Set(problems)];
}

/** A value for each option that is required, or that a choice of forms starts with, in the study or in its views. */
function exampleOptions(study: Study): Record<string, unknown> {
  const { properties } = study.options;
  const schemas = [study.options, ...viewsOf([study]).map(({ form }) => form)];
  const form = schemas.find(({ oneOf }) => oneOf)?.oneOf?.[0].required ?? [];
  const needed = [...schemas.flatMap(({ required = [] }) => required), ...form];
  return Object.fromEntries(
    needed
      .filter((name) => name in properties)
      .map((name) => [name, properties[name].variant ? [] : (properties[name].examples as unknown[] | undefined)?.[0]]),
  );
}

const textOf = (table: Table): string => JSON.stringify(allRows(table));

function undescribed(study: Study, { columns }: Table): string | undefined {
  const name = columns.find((each) => !findColumn(each, study.columns));
  return name && `It gives the column ${name}, which its columns do not describe.`;
}

function misshapen(table: Table): string | undefined {
  const columns = columnsOf(table);
  for (const block of table.blocks()) {
    if (block.length !== columns.length || block.some((cells) => cells.length !== block[0].length))
      return "A block has not one array for each column, all of one length.";
    for (const [index, { name, text }] of columns.entries()) {
      const isGood = (cell: unknown): boolean =>
        cell === null || (text ? typeof cell === "string" : typeof cell === "number" && Math.abs(cell) !== Infinity);
      const at = Array.from(block[index]).findIndex((cell) => !isGood(cell));
      if (at >= 0)
        return `The column ${name} holds ${String(block[index][at])}, which is no ${text ? "text" : "finite number"}. A missing value is null.`;
    }
  }
  return undefined;
}

/** A column that no row names, while the rows have keys that no column has. */
function misspelt(study: Study, rows: readonly object[], { columns }: Table): string | undefined {
  const keys = new Set(rows.flatMap(Object.keys));
  const unset = columnsOf({ columns, descriptions: study.columns }).find(({ name, text }) => !text && !keys.has(name));
  const spare = [...keys].filter((key) => !findColumn(key, study.columns));
  return unset && spare.length > 0
    ? `No row has the column ${unset.name}, but they have ${spare.join(", ")}.`
    : undefined;
}

/** Threads compute the parts in any order. */
function partsProblem(table: Table, text: string): string | undefined {
  const { parts } = table;
  if (!parts) return undefined;
  const blocks = Array.from({ length: parts.count }, (_, k) =>
    structuredClone(parts.compute(parts.count - 1 - k).block),
  );
  const joined = { columns: table.columns, blocks: () => blocks.toReversed() };
  if (parts.numeric && allRows(joined).length !== parts.rows)
    return "Its parts do not hold as many rows as they declare.";
  return textOf(joined) === text
    ? undefined
    : "It declares `threads`, but its rows differ when they are computed in parts.";
}
