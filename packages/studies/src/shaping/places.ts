// Where a study's rows lie on a map.
import { toDegrees } from "@sardop/core";
import { aimAt, aimsOf, type Mission, radarOf } from "@sardop/mission";
import { type Block, PLACE_COLUMNS, reshaped, type Table } from "@sardop/table";
import type { Study } from "../contract/study.js";
import { BEAM_COLUMNS } from "../drawing/swath.js";
import { AIM_COLUMNS } from "../sampling/columns.js";
import { aimColumnsOf } from "./aims-in-rows.js";

const [LON, LAT] = PLACE_COLUMNS;

/** The columns from which a row's place follows. */
export function placingColumns(study: Study, mission: Mission): string[] {
  return ["t_s", ...aimColumnsOf(study, mission), ...PLACE_COLUMNS];
}

/** The column by which the beams are aimed, if each row is for one beam at one instant. */
export function beamColumnIn({ columns }: Table, study: Study, mission: Mission): string | undefined {
  const beam = aimColumnsOf(study, mission).find((name) => BEAM_COLUMNS.includes(name));
  return beam !== undefined && columns.includes(beam) && columns.includes("t_s") ? beam : undefined;
}

/** Rows that give an instant and a beam, but no place, gain the latitude and longitude at which that beam lands. */
export function placed(table: Table, study: Study, mission: Mission): Table {
  const { columns, descriptions = [] } = table;
  const beam = beamColumnIn(table, study, mission);
  if (beam === undefined || columns.includes(LAT) || columns.includes(LON)) return table;
  const radar = radarOf(mission);
  const { aims, given } = aimsOf(mission);
  const indices = new Map(Array.from(given[beam] ?? [], (value, index) => [value, index]));

  const withPlaces = (block: Block): Block => {
    const [times, values] = ["t_s", beam].map((name) => block[columns.indexOf(name)]);
    const [lat, lon] = [LAT, LON].map(() => new Float64Array(times.length).fill(NaN));
    for (let row = 0; row < times.length; row++) {
      const [t, index] = [Number(times[row] ?? NaN), indices.get(Number(values[row] ?? NaN))];
      if (row > 0 && t === times[row - 1] && values[row] === values[row - 1]) {
        [lat[row], lon[row]] = [lat[row - 1], lon[row - 1]];
      } else if (index !== undefined && !Number.isNaN(t)) {
        const seen = radar.observe(t, aimAt(aims, index), { order: 1 });
        if (seen.status === "ok") [lat[row], lon[row]] = [seen.target.latitude, seen.target.longitude].map(toDegrees);
      }
    }
    return [...block, lat, lon];
  };
  const described = { columns: [...columns, LAT, LON], descriptions: [...descriptions, ...AIM_COLUMNS] };
  return reshaped(table, described, withPlaces);
}
