// A part for each combination, so that threads can share them and the rows can be written as they come.
import { InputError, isInputError } from "@sardop/core";
import { type Keys, suggest } from "@sardop/core/internal";
import type { Mission } from "@sardop/mission";
import { type Axis, type Block, blockOf, type Cell, columnsOf, type Parts, type Row, type Table } from "@sardop/table";
import { refuseOption } from "../contract/options.js";
import type { Study, Wanted } from "../contract/study.js";
import { INCOMPLETE_COLUMN, REASON_COLUMN, ROW_COUNT_COLUMN } from "./columns.js";
import { cellOf, columnOf, combinationAt, countOf, type SweptKey, sweptKeys } from "./keys.js";
import { reduced, type Reduction } from "./reduce.js";
import { SweepRemarks } from "./remarks.js";
import { runnerOf, samplesOf } from "./runs.js";

export interface SweepOptions extends Keys {
  readonly over: readonly string[];
  readonly reduce?: Reduction;
  readonly by?: readonly string[];
}

/** One combination's rows are held at once, unless they are reduced. */
const MOST_ROWS = 2_000_000;
const REASON = REASON_COLUMN.name;

export async function sweepTable(
  study: Study,
  mission: Mission,
  options: SweepOptions,
  wanted: Wanted,
): Promise<Table> {
  const { over, reduce, by = [], ...given } = options;
  if (by.length > 0 && !reduce) refuseOption("--by", "It has no effect without --reduce.", "Add that.");
  if (reduce && wanted.shape === "map")
    refuseOption("--reduce", "A reduced row has no place on the ground.", "Write another format than GeoJSON.");
  const keys = sweptKeys(over, study.options);
  const [count, names] = [countOf(keys), keys.map(({ name }) => name)];
  const added = [...(reduce ? [ROW_COUNT_COLUMN.name, INCOMPLETE_COLUMN.name] : []), REASON];
  const renamed = (name: string): string => ([...names, ...added].includes(name) ? `${study.name}.${name}` : name);
  const asked = wanted.columns?.flatMap((name) =>
    [...names, ...added].includes(name) ? [] : name.replace(`${study.name}.`, ""),
  );
  const run = runnerOf(study, mission, keys, given, {
    shape: reduce ? undefined : wanted.shape,
    columns: asked?.length ? [...new Set([...by, ...asked])] : undefined,
  });

  const samples = await samplesOf(run, keys);
  const described = (table: Table): ReturnType<typeof columnsOf> =>
    columnsOf(table).map((column) => ({ ...column, name: renamed(column.name) }));
  const own = merged(samples.map((table) => table.columns.map(renamed))).filter(
    (name) => !reduce || name !== "time_utc" || by.includes(name),
  );
  const labels = by.map(renamed);
  const stranger = labels.find((name) => !own.includes(name));
  if (stranger !== undefined) refuseOption("--by", `There is no column ${stranger}.`, suggest(stranger, own));
  const columns = [...names, ...own, ...added];

  const ownRows = (table: Table): { block: Block; said: string[] } => {
    const unknown = table.columns.map(renamed).filter((name) => !own.includes(name) && name !== "time_utc");
    const lost = asked?.length ? [] : unknown.map((name) => `The column ${name} is left out, since most lack it.`);
    if (!reduce) return { block: copied(table, table.columns.map(renamed), columns), said: lost };
    const { rows, said } = reduced(table.blocks(), described(table), reduce, labels);
    return { block: blockOf(columns, rows), said: [...lost, ...said] };
  };

  let opened: Table | InputError | undefined;
  const remarks = new SweepRemarks();
  const totals = { done: 0, refused: 0, failed: 0 };
  const parts: Parts = {
    count,
    rows: count * (reduce ? 1 : (samples[0].parts?.rows ?? mission.times.count)),
    async ready(index) {
      opened = await run(combinationAt(keys, index)).catch(inputError);
    },
    compute(index) {
      const lead = combinationAt(keys, index).map((value, k) => cellOf(keys[k], value));
      const without = (reason: string, status?: string): Block => {
        const cells: Row = { status: status ?? null, [REASON]: reason, ...(reduce && { row_count: 0 }) };
        return led(lead, blockOf(columns, [cells]));
      };
      try {
        if (!opened || isInputError(opened)) throw opened ?? new Error("A sweep's part must be made ready first.");
        const { block, said } = ownRows(opened);
        return {
          block: block[0].length > 0 ? led(lead, block) : without("The study gave no rows."),
          tally: [0, Number(opened.failed ?? false)],
          said: [...(opened.remarks?.() ?? []), ...said],
        };
      } catch (error) {
        return { block: without(inputError(error).message, "failed"), tally: [1, 0] };
      }
    },
    record([refused, failed], said = []) {
      const index = totals.done++ % count;
      const where = combinationAt(keys, index).map((value, k) => `${names[k]}=${cellOf(keys[k], value)}`);
      for (const remark of said) remarks.add(where.join(", "), remark);
      totals.refused += refused;
      totals.failed += failed;
    },
  };

  return {
    columns,
    descriptions: [
      ...keys.map(columnOf),
      ...samples.flatMap(described),
      ROW_COUNT_COLUMN,
      INCOMPLETE_COLUMN,
      REASON_COLUMN,
    ],
    parts,
    kept: [...names, ...labels, ...(reduce ? [INCOMPLETE_COLUMN.name] : []), REASON],
    axes: axesOf(
      keys,
      reduce ? [{ name: labels[0], columns: labels }] : (samples[0].axes ?? []),
      reduce ? undefined : renamed,
    ),
    blocks() {
      throw new InputError("A sweep opens each combination as it goes.", { fix: "Read `await gathered(table)`." });
    },
    remarks: () => [
      ...(totals.refused > 0 ? [`${totals.refused} of ${count} combinations failed. Their rows give the reason.`] : []),
      ...remarks.list(count - totals.refused),
    ],
    get failed() {
      return totals.failed > 0;
    },
  };
}

function inputError(error: unknown): InputError {
  if (isInputError(error)) return error;
  throw error;
}

/** Every name once. One that the earlier lists lack follows the name that it follows in its own. */
function merged(lists: readonly (readonly string[])[]): string[] {
  const all: string[] = [];
  for (const names of lists) {
    for (const [k, name] of names.entries())
      if (!all.includes(name)) all.splice(all.indexOf(names[k - 1]) + 1, 0, name);
  }
  return all;
}

function copied(table: Table, names: readonly string[], columns: readonly string[]): Block {
  const whole = columns.map((): Cell[] => []);
  for (const block of table.blocks()) {
    const rows = block[0].length;
    if (whole[0].length + rows > MOST_ROWS) {
      throw new InputError(`It has more than ${MOST_ROWS} rows.`, { fix: "Add --reduce, or run it by itself." });
    }
    for (const [k, name] of columns.entries()) {
      const cells = names.includes(name) ? block[names.indexOf(name)] : undefined;
      for (let row = 0; row < rows; row++) whole[k].push(cells ? cells[row] : null);
    }
  }
  return whole;
}

function led(lead: readonly Cell[], block: Block): Block {
  return block.map((cells, k) => (k < lead.length ? new Array<Cell>(cells.length).fill(lead[k]) : cells));
}

function axesOf(keys: readonly SweptKey[], inner: readonly Axis[], renamed = (name: string): string => name): Axis[] {
  return [
    ...keys.map(({ name }, k) => ({
      name,
      columns: [name],
      firm: true,
      carries: k === keys.length - 1 ? [REASON] : [],
    })),
    ...inner.map((axis) => ({ ...axis, columns: axis.columns.map(renamed), carries: axis.carries?.map(renamed) })),
  ];
}
