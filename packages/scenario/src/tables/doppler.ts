import { toDegrees } from "@sardop/core";
import { type Radar, type Samples, STATUSES } from "@sardop/doppler";
import { list } from "../input/suggest.js";
import type { Mission } from "../mission.js";
import { aimsOf, type MissionAims, radarOf } from "../radar.js";
import { instantBlocks, timeColumns, timestamps, tryOrbit } from "./instants.js";
import { type Block, type Cell, chooseColumns, type Table, type TableOptions } from "./table.js";

/** Samples of some aims at some instants. */
interface Computed {
  readonly times: Float64Array;
  readonly samples: Samples;
  readonly given: MissionAims["given"];
}

const BLOCK_ROWS = 16_384;
/** Terabytes of output: a slip, not a request. */
const MAX_ROWS = 1e10;
const GEOMETRY = [
  "elevation_deg",
  "yaw_deg",
  "pitch_deg",
  "roll_deg",
  "lat_deg",
  "lon_deg",
  "height_m",
  "slant_range_m",
  "incidence_deg",
];
const LOCATIONS = {
  elevation_deg: "elevation",
  lat_deg: "latitude",
  lon_deg: "longitude",
  incidence_deg: "incidence",
} as const;
const ANGLES = { yaw_deg: "yaw", pitch_deg: "pitch", roll_deg: "roll" } as const;

/** f_dc_hz, f_1r_hz_s, f_2r_hz_s2, … */
export function parameterColumns(order: number): string[] {
  return Array.from({ length: order }, (_, k) => ["f_dc_hz", "f_1r_hz_s"][k] ?? `f_${k}r_hz_s${k}`);
}

/** One row for each instant and aim, or for each zero-Doppler time of each target. */
export function dopplerTable(mission: Mission, options: TableOptions = {}): Table {
  const { scenario, times } = mission;
  const { order } = scenario;
  const radar = radarOf(mission);
  const aimed = aimsOf(mission);
  const parameters = parameterColumns(order);
  const columns = chooseColumns([...timeColumns(mission), "status", ...GEOMETRY, ...parameters], options);
  const locate = columns.some((name) => name in LOCATIONS && !aimed.given[name]);
  if (times.count * aimed.count > MAX_ROWS) {
    mission.refuse(
      ["time"],
      `and aim make ${(times.count * aimed.count).toPrecision(2)} rows.`,
      "Ask for fewer of either.",
    );
  }
  tryOrbit(mission, order);
  const found = times.searchDoppler === undefined ? undefined : search(mission, radar, aimed, times.searchDoppler);

  function* compute(): Generator<Computed> {
    if (found && "targets" in aimed.aims) {
      for (const [index, target] of aimed.aims.targets.entries()) {
        const given = Object.entries(aimed.given).map(
          ([name, values]) => [name, values?.subarray(index, index + 1)] as const,
        );
        const samples = radar.batch({ targets: [target] }, { order, locate }).fill(found[index]);
        if (found[index].length > 0) yield { times: found[index], samples, given: Object.fromEntries(given) };
      }
      return;
    }
    const batch = radar.batch(aimed.aims, { order, locate });
    for (const block of instantBlocks(mission, Math.ceil(BLOCK_ROWS / aimed.count))) {
      yield { times: block, samples: batch.fill(block), given: aimed.given };
    }
  }

  const counts = STATUSES.map(() => 0);
  return {
    columns,
    *blocks(): Generator<Block> {
      counts.fill(0);
      for (const computed of compute()) {
        for (const status of computed.samples.status) counts[status]++;
        yield columns.map((name) => column(name, parameters.indexOf(name), computed, mission));
      }
    },
    remarks() {
      const total = counts.reduce((sum, count) => sum + count);
      const lost = STATUSES.flatMap((status, index) =>
        index > 0 && counts[index] ? [`${counts[index]} ${status}`] : [],
      );
      const unseen = found?.filter((instants) => instants.length === 0).length;
      return [
        lost.length > 0 ? `${total - counts[0]} of ${total} rows have no result: ${list(lost, "and")}.` : "",
        unseen
          ? `${unseen} of ${aimed.count} targets never have a centroid of ${times.searchDoppler} Hz above the horizon in this interval.`
          : "",
      ].filter(Boolean);
    },
  };
}

function search(mission: Mission, radar: Radar, { aims }: MissionAims, doppler: number): Float64Array[] {
  if ("targets" in aims) {
    return aims.targets.map((target) => Float64Array.from(radar.zeroDopplerTimes(target, mission.times, { doppler })));
  }
  const key = mission.scenario.time.zero_doppler ? "zero_doppler" : "doppler_hz";
  return mission.refuse(["time", key], "searches the times of fixed targets, and aim has none.", "Give aim.targets.");
}

function column(
  name: string,
  parameter: number,
  { times, samples, given }: Computed,
  mission: Mission,
): ArrayLike<Cell> {
  const rows = samples.status.length;
  const aims = rows / times.length;
  const perInstant = (values: Float64Array): Float64Array => {
    const out = new Float64Array(rows);
    values.forEach((value, instant) => out.fill(value, instant * aims, (instant + 1) * aims));
    return out;
  };
  const echoed = given[name];
  if (echoed) {
    const out = new Float64Array(rows);
    for (let row = 0; row < rows; row += aims) out.set(echoed, row);
    return out;
  }
  if (parameter >= 0) return samples.doppler[parameter];
  if (name in ANGLES) return perInstant(samples.attitude[ANGLES[name as keyof typeof ANGLES]].map(toDegrees));
  if (name in LOCATIONS && samples.locations)
    return samples.locations[LOCATIONS[name as keyof typeof LOCATIONS]].map(toDegrees);
  if (name === "status") return Array.from(samples.status, (status) => STATUSES[status]);
  if (name === "t_s") return perInstant(times);
  if (name === "slant_range_m") return samples.slantRange;
  const stamps = timestamps(mission, times);
  return Array.from({ length: rows }, (_, row) => stamps[Math.floor(row / aims)]);
}
