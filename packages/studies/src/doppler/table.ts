import { InputError, toDegrees } from "@sardop/core";
import { list } from "@sardop/core/internal";
import { type Locations, type Samples, STATUSES } from "@sardop/doppler";
import type { Mission } from "@sardop/mission";
import {
  type Block,
  type Cell,
  chooseColumns,
  describeColumn,
  type Parts,
  type Table,
  type TableOptions,
} from "@sardop/table";
import { STATUS_COLUMN, parameterColumns } from "../sampling/columns.js";
import { atIndices } from "../sampling/at-indices.js";
import { timeColumns, timestamps } from "../sampling/instants.js";
import { whereTerrainLies } from "../sampling/off-terrain.js";
import { samplingOf, type Slot } from "../sampling/sampling.js";
import { DOPPLER_COLUMNS } from "./columns.js";
import { COLUMN_GROUPS } from "./groups/built-in.js";
import { rowsIn, withGroups } from "./groups/group.js";
import { searchInParts } from "./search-in-parts.js";

const GEOMETRY = [
  ...["elevation_deg", "yaw_deg", "pitch_deg", "roll_deg"],
  ...["lat_deg", "lon_deg", "height_m", "slant_range_m", "incidence_deg"],
];
const LOCATIONS: Partial<Record<string, keyof Locations>> = {
  elevation_deg: "elevation",
  lat_deg: "latitude",
  lon_deg: "longitude",
  incidence_deg: "incidence",
};
const ANGLES = { yaw_deg: "yaw", pitch_deg: "pitch", roll_deg: "roll" } as const;

export interface DopplerOptions extends TableOptions {
  /** Numbers alone: `status` is an index into `STATUSES`, and there is no `time_utc`. */
  readonly numeric?: boolean;
  /** Adds a 95 % bound for the slant range and each parameter. Naming one of them in `columns` does too. */
  readonly errors?: boolean;
  /** Adds the angular rates that the attitude law demands. Naming one of them in `columns` does too. */
  readonly rates?: boolean;
}

/** One row for each instant and aim, or for each zero-Doppler time of each target. */
export function dopplerTable(mission: Mission, options: DopplerOptions = {}): Table {
  const { numeric = false } = options;
  const parameters = parameterColumns(mission.scenario.order);
  const offers = COLUMN_GROUPS.map((group) => group.offer(mission, options));
  const all = withGroups([...timeColumns(mission), "status", ...GEOMETRY, ...parameters], offers, options);
  const columns = columnsOf(all, options);
  const sampling = samplingOf(mission);
  const { given, count: aimCount } = sampling.aimed;
  const fillers = offers.flatMap((offer) => {
    const wanted = offer.columns.filter((name) => columns.includes(name));
    return wanted.length > 0 ? [offer.filler(wanted, sampling)] : [];
  });
  const needs = fillers.map((filler) => filler.needs ?? {});
  const sample = sampling.sampler({
    ...needs.reduce((merged, each) => ({ ...merged, ...each }), {}),
    order: Math.max(1, ...columns.map((name) => parameters.indexOf(name) + 1), ...needs.map(({ order = 1 }) => order)),
    locate: [
      ...columns.flatMap((name) => (given[name] ? [] : (LOCATIONS[name] ?? []))),
      ...needs.flatMap(({ locate = [] }) => locate),
    ],
  });

  const scratch = new Map<string, Float64Array>();
  const column = (name: string, { times, target, targets }: Slot, samples: Samples): ArrayLike<Cell> => {
    const rows = samples.status.length;
    const aims = rows / times.length;
    if (parameters.includes(name)) return samples.doppler[parameters.indexOf(name)];
    if (name === "status") return numeric ? samples.status : Array.from(samples.status, (status) => STATUSES[status]);
    if (name === "time_utc") {
      const stamps = timestamps(mission, times);
      return Array.from({ length: rows }, (_, row) => stamps[Math.floor(row / aims)]);
    }
    const own = given[name];
    if (own && targets) return atIndices(own, targets);
    const echoed = own?.subarray(target ?? 0, (target ?? 0) + aims);
    if (name === "slant_range_m" && !echoed) return samples.slantRange;
    if (name === "height_m" && !echoed && samples.ground) return samples.ground.height;

    let out = scratch.get(name);
    if (out?.length !== rows) scratch.set(name, (out = new Float64Array(rows)));
    const location = LOCATIONS[name];
    if (echoed) {
      for (let row = 0; row < rows; row += aims) out.set(echoed, row);
    } else if (location && samples.locations) {
      const radians = samples.locations[location];
      for (let row = 0; row < rows; row++) out[row] = toDegrees(radians[row]);
    } else {
      const values = name === "t_s" ? times : samples.attitude[ANGLES[name as keyof typeof ANGLES]].map(toDegrees);
      for (let instant = 0; instant < times.length; instant++)
        out.fill(values[instant], instant * aims, (instant + 1) * aims);
    }
    return out;
  };

  const compute = (slot: Slot): { block: Block; tally: number[] } => {
    const samples = sample(slot);
    const rows = rowsIn(slot, sampling, samples);
    const filled = new Map(fillers.flatMap((filler) => Object.entries(filler.fill(rows))));
    const block = columns.map((name) => filled.get(name) ?? column(name, slot, samples));
    return { block, tally: tallyOf(samples.status) };
  };
  let counts = STATUSES.map(() => 0);
  const record = (tally: readonly number[]): void => {
    counts = counts.map((count, status) => count + tally[status]);
  };
  const { grid } = sampling;
  const ownBlocks = fillers.find((filler) => filler.blocks !== undefined);
  const searching =
    (grid ?? ownBlocks) ? undefined : searchInParts(mission, sampling, { columns: columns.length, compute, record });
  const parts: Parts | undefined =
    grid === undefined
      ? searching
      : {
          count: grid.count,
          rows: mission.times.count * aimCount,
          numeric,
          compute: (index) => compute(grid.at(index)),
          record,
        };

  return {
    columns,
    descriptions: numeric ? [{ ...STATUS_COLUMN, text: false }, ...DOPPLER_COLUMNS] : DOPPLER_COLUMNS,
    parts,
    *blocks(): Generator<Block> {
      counts.fill(0);
      for (let index = 0; searching && index < searching.count; index++) {
        const { block, tally } = searching.compute(index);
        searching.record(tally);
        mission.progress((index + 1) / searching.count);
        if (block[0].length > 0) yield block;
      }
      for (const slot of searching ? [] : (ownBlocks?.blocks?.() ?? sampling.blocks())) {
        const { block, tally } = compute(slot);
        record(tally);
        yield block;
      }
    },
    remarks() {
      const total = counts.reduce((sum, count) => sum + count);
      const lost = STATUSES.flatMap((status, index) =>
        index > 0 && counts[index] ? [`${counts[index]} ${status}`] : [],
      );
      const tally = `${total - counts[0]} of ${total} rows have no result: ${list(lost, "and")}.`;
      const dating =
        numeric && mission.epoch && columns.includes("t_s") ? [`t_s counts from ${mission.scenario.epoch}.`] : [];
      const added = fillers.flatMap((filler) => filler.remarks?.() ?? []);
      const isOff = counts[0] === 0 && counts[STATUSES.indexOf("outside-terrain")] > 0;
      const why = isOff ? whereTerrainLies(mission, sampling) : [];
      return [...(lost.length > 0 ? [tally] : []), ...why, ...(searching ?? sampling).remarks(), ...dating, ...added];
    },
  };
}

function columnsOf(all: readonly string[], options: DopplerOptions): string[] {
  const chosen = chooseColumns(all, options);
  if (!options.numeric) return chosen;
  const isText = (name: string): boolean => name !== "status" && describeColumn(name, DOPPLER_COLUMNS).text;
  const text = chosen.find(isText);
  if (!options.columns || text === undefined) return chosen.filter((name) => !isText(name));
  throw new InputError(`${text} is text, and this format holds numbers.`, {
    place: { source: "--columns" },
    fix: text === "time_utc" ? "Use t_s." : "Leave it out.",
  });
}

function tallyOf(statuses: Uint8Array): number[] {
  const tally = STATUSES.map(() => 0);
  for (let row = 0; row < statuses.length; row++) if (statuses[row] !== 0) tally[statuses[row]]++;
  tally[0] = tally.reduce((left, lost) => left - lost, statuses.length);
  return tally;
}
