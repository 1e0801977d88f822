// What the explorer shows beside every view: the followed aim over time, and the tracks on the globe.
import { atInstants, eachAim, type Mission } from "@sardop/mission";
import { allRows, type Column, columnsOf, type Row } from "@sardop/table";
import { ofPinned } from "../contract/pinned.js";
import type { Pinned, Setting } from "../contract/view.js";
import { chartable, withAim } from "../drawing/chartable.js";
import { isParameter, parameterQuantity } from "../drawing/parameters.js";
import { orbitTable } from "../orbit/table.js";
import { roundingOf } from "../sampling/sampling.js";
import { aimName } from "./aim-name.js";
import { type Ground, groundOf } from "./ground.js";
import { type Miss, missOf } from "./miss.js";
import { dopplerTable } from "./table.js";

/** One aim over time, row by row with the point below the satellite. */
export interface Trace {
  readonly rows: readonly Row[];
  readonly nadir: readonly Row[];
}

/** Plain data. */
export interface Overview {
  /** The name of each aim that can be followed. */
  readonly aims: readonly string[];
  readonly present: Trace;
  /** At the same instants. */
  readonly pinned: Trace | undefined;
  /** The ground track over the whole interval, which a search's rows do not cover. */
  readonly track: readonly Row[];
  /** Of a trace's rows, in the order in which to read them out. */
  readonly columns: readonly (Required<Column> & {
    readonly principal: boolean;
    /** A parameter's smaller values are only rounding. */
    readonly rounding?: number;
  })[];
  readonly ground?: Ground;
  /** Set if the followed aim lacks a result at any instant. */
  readonly miss?: Miss;
}

export interface History {
  readonly overview: Overview;
  /** The rows of all aims. */
  readonly all: readonly Row[];
  /** The followed aim, in both configurations. */
  readonly followed: Mission;
  readonly pinned: Pinned | undefined;
  readonly notes: readonly string[];
}

const TRACK_POINTS = 2000;

const histories = /* @__PURE__ */ new WeakMap<Setting, Promise<History>>();

export async function overviewOf(setting: Setting): Promise<Overview> {
  return (await historyOf(setting)).overview;
}

/** Computed once for a setting, however many views ask. */
export function historyOf(setting: Setting): Promise<History> {
  const history = histories.get(setting) ?? computeHistory(setting);
  histories.set(setting, history);
  return history;
}

async function computeHistory(setting: Setting): Promise<History> {
  const { mission, aim } = setting;
  const shown = chartable(mission);
  const errors = mission.orbit.uncertainty !== undefined;
  const table = dopplerTable(shown, { errors });
  const all = allRows(table);
  const aims = eachAim(shown);
  const chosen = aims[Math.min(aim, aims.length - 1)];
  const rows = aims.length === 1 ? all : allRows(dopplerTable(chosen, { errors }));
  const instants = rows.map((row) => Number(row.t_s));
  const followed = atInstants(chosen, instants);
  const present = { rows, nadir: rows.length > 0 ? nadirOf(followed) : [] };
  const { found, notes } = await ofPinned(setting, instants, (pinned) => {
    const own = withAim(pinned.mission, aim);
    return { pinned: { ...pinned, mission: own }, trace: { rows: allRows(dopplerTable(own)), nadir: nadirOf(own) } };
  });
  const rank = (name: string): number => (/^(t_s|time_utc|status)$/.test(name) ? 0 : isParameter(name) ? 1 : 2);
  const floors = roundingOf(mission);
  return {
    overview: {
      aims: aims.map(aimName),
      present,
      pinned: found?.trace,
      track: mission.times.searchDoppler === undefined ? present.nadir : wholeTrack(mission),
      columns: columnsOf(table)
        .filter(({ name }) => !name.startsWith("error_"))
        .map((column) =>
          isParameter(column.name)
            ? { ...column, principal: true, rounding: parameterQuantity(column.name, floors).rounding }
            : { ...column, principal: false },
        )
        .sort((a, b) => rank(a.name) - rank(b.name)),
      ground: groundOf(mission, all, rows),
      miss: missOf(chosen, rows),
    },
    all,
    followed,
    pinned: found?.pinned,
    notes: [...(table.remarks?.() ?? []), ...notes],
  };
}

function wholeTrack(mission: Mission): Row[] {
  const [{ start, stop }, { gaps = [] }] = [mission.times, mission.orbit];
  const instants = Array.from({ length: TRACK_POINTS }, (_, k) => start + ((stop - start) * k) / TRACK_POINTS);
  return nadirOf(
    atInstants(
      mission,
      instants.filter((t) => !gaps.some((gap) => t > gap.start && t < gap.stop)),
    ),
  );
}

function nadirOf(mission: Mission): Row[] {
  return allRows(orbitTable(mission, { columns: ["t_s", "lat_deg", "lon_deg", "height_m"], frame: "earth-fixed" }));
}
