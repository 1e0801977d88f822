import type { Mission } from "@sardop/mission";
import type { Study } from "../contract/study.js";
import { BEAM_COLUMNS } from "../drawing/swath.js";
import { AIM_COLUMNS } from "../sampling/columns.js";

const TARGET_COLUMNS = ["target", "lat_deg", "lon_deg", "height_m"];

/**
 * The columns that say which aim a row is for. There are none for a study that follows no aims, though it may have
 * columns of the same names: `orbit`'s latitude is the satellite's.
 */
export function aimColumnsOf({ columns }: Study, { scenario: { aim } }: Mission): string[] {
  const follows = columns.some(({ description }) => AIM_COLUMNS.some((own) => own.description === description));
  if (!follows || !aim) return [];
  const beam = BEAM_COLUMNS.find((name) => name in aim);
  return beam === undefined ? TARGET_COLUMNS : [beam];
}

/** Whether every aim is taken at the same instants, and not each at times of its own. */
export function sharesInstants({ times, scenario: { aim = {} } }: Mission): boolean {
  return times.searchDoppler === undefined && !("pixels" in aim);
}
