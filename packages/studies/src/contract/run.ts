// From a declaration, a mission and options to rows, charts and a record.
import { isKeys, type Keys } from "@sardop/core/internal";
import { type Override, parseOverride } from "@sardop/document";
import { type Mission, provenanceOf, thinned } from "@sardop/mission";
import type { Panel } from "@sardop/panels";
import {
  allRows,
  amended,
  blockOf,
  gathered,
  narrowed,
  PLACE_COLUMNS,
  type Row,
  type Shape,
  type Table,
} from "@sardop/table";
import { aliasingOf, firstSpan } from "../drawing/span.js";
import { columnPanels } from "../drawing/swath.js";
import { onUtcAxes } from "../drawing/utc-axis.js";
import { gridColumns, gridded } from "../shaping/grid.js";
import { beamColumnIn, placed, placingColumns } from "../shaping/places.js";
import { blamingStudy, faultIn } from "./faults.js";
import { checkedOptions, flagOf, variantOption } from "./options.js";
import { noteChangedInputs } from "./rerun.js";
import { type Study, thinningOf, type Wanted } from "./study.js";
import { tableFromRows } from "./table-from-rows.js";
import { NO_THINNING } from "./thinning.js";

export interface StudyRun {
  /** With the columns that were wanted. */
  readonly table: Table;
  /** What a JSON result holds before its rows. */
  readonly record: object;
  /** A study that `varies` draws `table` itself. If its rows have been gathered already, give them. */
  charts(rows?: Table): Promise<Panel[]>;
  /** What a map shows beside the rows: for a swath, its outline and the ground track. */
  shapes(): Promise<Shape[]>;
}

/** `given` may lack defaults. A variant is given as a mission, or as a list of changes: texts or `Override`s. */
export async function runStudy(
  study: Study,
  mission: Mission,
  given: Readonly<Keys> = {},
  wanted: Wanted = {},
): Promise<StudyRun> {
  const options = await optionsFor(study, mission, given);
  const { shape } = wanted;
  const placing = shape && (shape === "grid" ? gridColumns : placingColumns)(study, mission);
  const whole = await tableOf(study, mission, options, placing ? { ...wanted, also: placing } : wanted);
  const shaped = shape && !study.varies ? (shape === "grid" ? gridded : placed)(whole, study, mission) : whole;
  const variant = variantOption(study.options);
  const second = variant === undefined ? undefined : (options[variant] as Mission | undefined);
  if (second) noteChangedInputs(mission, second);
  const provenance = provenanceOf(mission) as { plugins: object[] };
  const { kind, name, version } = study;
  const chosen = narrowed(shaped, shape ? { ...wanted, also: shape === "grid" ? placing : PLACE_COLUMNS } : wanted);
  return {
    table: chosen,
    record: {
      study: name,
      ...provenance,
      plugins: [...provenance.plugins, ...(version === undefined ? [] : [{ kind, name, version }])],
      second: second && provenanceOf(second),
      ...study.record?.(mission),
      options: Object.fromEntries(Object.entries(options).filter(([option]) => option !== variant)),
    },
    async shapes() {
      const beam = study.varies ? undefined : beamColumnIn(whole, study, mission);
      return beam === undefined ? [] : (await import("../shaping/swath.js")).swathShapes(mission, beam);
    },
    async charts(rows) {
      if (study.varies) return chartsOf(study, rows ?? (await gathered(chosen)), mission, options);
      const thinning = thinningOf(study);
      const shown = thinning === NO_THINNING ? mission : thinned(mission, thinning);
      const asked =
        variant && second && shown !== mission ? { ...options, [variant]: thinned(second, thinning) } : options;
      const table = shown === mission ? whole : await tableOf(study, shown, asked, {});
      const panels = chartsOf(study, table, shown, asked);
      const aliasing = panels.some((panel) => "seconds" in panel && panel.seconds) ? aliasingOf(shown) : undefined;
      if (aliasing)
        mission.note(
          `${aliasing} Draw a shorter time, as with --set time.stop_s=${Math.round(firstSpan(mission).stop)}.`,
        );
      return onUtcAxes(panels, mission.epoch);
    },
  };
}

/** The options as the study's functions get them. */
export async function optionsFor(study: Study, mission: Mission, given: Readonly<Keys>): Promise<Keys> {
  const options = blamingStudy(study, "has an options schema that is not valid", () =>
    checkedOptions(study.options, given),
  );
  const variant = variantOption(study.options);
  const changes = variant && options[variant];
  if (!variant || !Array.isArray(changes)) return options;
  const parsed = (changes as (string | Override)[]).map((change) =>
    typeof change === "string" ? parseOverride(change, flagOf(variant)) : change,
  );
  return { ...options, [variant]: await mission.vary(parsed) };
}

/** The study's table, described, and such that whatever goes wrong in it names the study. */
export async function tableOf(study: Study, mission: Mission, options: Keys, wanted: Wanted): Promise<Table> {
  let table: Table;
  try {
    table = study.table ? await study.table(mission, options, wanted) : tableFromRows(study, mission, options);
  } catch (error) {
    throw faultIn(study, "failed", error);
  }
  if (!isKeys(table) || !Array.isArray(table.columns) || typeof table.blocks !== "function")
    throw faultIn(study, "gave no table", "a table has columns and blocks, and plain rows come from `rows`");
  const { parts } = table;
  return amended(table, {
    descriptions: [...(table.descriptions ?? []), ...study.columns],
    *blocks() {
      try {
        yield* table.blocks();
      } catch (error) {
        throw faultIn(study, "failed", error);
      }
    },
    parts: parts && { ...parts, compute: (index) => blamingStudy(study, "failed", () => parts.compute(index)) },
  });
}

export function chartsOf(study: Study, table: Table, mission: Mission, options: Keys): Panel[] {
  return blamingStudy(
    study,
    "failed to draw",
    () => study.charts?.(table, mission, options) ?? columnPanels(table, mission),
  );
}

/** Reads a table once, and keeps its rows. */
export function held(table: Table): { table: Table; rows: Row[] } {
  const rows = allRows(table);
  return { table: amended(table, { blocks: () => [blockOf(table.columns, rows)], parts: undefined }), rows };
}
