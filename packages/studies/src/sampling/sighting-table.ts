// What `beam`, `spectrum` and `depth` share: some rows for each instant and aim, and a remark on each flag among them.
import type { Mission } from "@sardop/mission";
import { type Column, type Row, rowTable, type Table } from "@sardop/table";
import { AIM_COLUMNS, STATUS_COLUMN, TARGET_COLUMN, TIME_COLUMNS } from "./columns.js";
import { type ApertureRequest, type RangeStudy, rangeStudy, type Sighting } from "./range-studies.js";
import { Tally } from "./tally.js";

export const SIGHTING_COLUMNS: readonly Column[] = [...TIME_COLUMNS, TARGET_COLUMN, ...AIM_COLUMNS, STATUS_COLUMN];

export const ASKED_APERTURE_COLUMN: Column = {
  name: "aperture_s",
  label: "Aperture",
  description: "The length that was asked for, or that the resolution takes here.",
};

/** The mission's sightings with this many Doppler parameters, whatever the scenario's order. */
export function sightingsAt(mission: Mission, order: number, request: ApertureRequest = {}): RangeStudy {
  return rangeStudy({ ...mission, scenario: { ...mission.scenario, order } }, request);
}

interface Own {
  /** Those after the time, the aim and the status. */
  readonly columns: readonly string[];
  /** Of each flag. */
  readonly meanings: Readonly<Record<string, string>>;
  readonly remarks?: readonly string[];
  rows(sighting: Sighting): Row[];
}

export function sightingTable(study: RangeStudy, own: Own): Table {
  function* rows(): Generator<Row> {
    for (const sighting of study.sightings()) yield* own.rows(sighting).map((row) => ({ ...sighting.lead, ...row }));
  }
  const tally = new Tally(own.meanings);
  const leading = study.columns.filter((name) => name !== "model" && name !== "order");
  return {
    ...rowTable([...leading, ...own.columns], () => tally.watch(rows())),
    remarks: () => [...study.sampling.remarks(), ...tally.remarks(), ...(own.remarks ?? [])],
  };
}
