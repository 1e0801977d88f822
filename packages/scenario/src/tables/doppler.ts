import { toDegrees } from "@sardop/core";
import { type Samples, STATUSES } from "@sardop/doppler";
import { list } from "../input/suggest.js";
import type { Mission } from "../mission.js";
import { timeColumns, timestamps } from "./instants.js";
import { parameterColumns, samplingOf, type Slot } from "./sampling.js";
import { type Block, type Cell, chooseColumns, type Table, type TableOptions } from "./table.js";

const GEOMETRY = [
  ...["elevation_deg", "yaw_deg", "pitch_deg", "roll_deg"],
  ...["lat_deg", "lon_deg", "height_m", "slant_range_m", "incidence_deg"],
];
const LOCATIONS = {
  elevation_deg: "elevation",
  lat_deg: "latitude",
  lon_deg: "longitude",
  incidence_deg: "incidence",
} as const;
const ANGLES = { yaw_deg: "yaw", pitch_deg: "pitch", roll_deg: "roll" } as const;

/** One row for each instant and aim, or for each zero-Doppler time of each target. */
export function dopplerTable(mission: Mission, options: TableOptions = {}): Table {
  const { order } = mission.scenario;
  const parameters = parameterColumns(order);
  const columns = chooseColumns([...timeColumns(mission), "status", ...GEOMETRY, ...parameters], options);
  const sampling = samplingOf(mission);
  const { given } = sampling.aimed;
  const locate = columns.some((name) => name in LOCATIONS && !given[name]);

  const column = (name: string, { times, target }: Slot, samples: Samples): ArrayLike<Cell> => {
    const rows = samples.status.length;
    const aims = rows / times.length;
    const perInstant = (values: Float64Array): Float64Array => {
      const out = new Float64Array(rows);
      values.forEach((value, instant) => out.fill(value, instant * aims, (instant + 1) * aims));
      return out;
    };
    const echoed = given[name]?.subarray(target ?? 0, (target ?? 0) + aims);
    if (echoed) {
      const out = new Float64Array(rows);
      for (let row = 0; row < rows; row += aims) out.set(echoed, row);
      return out;
    }
    if (parameters.includes(name)) return samples.doppler[parameters.indexOf(name)];
    if (name in ANGLES) return perInstant(samples.attitude[ANGLES[name as keyof typeof ANGLES]].map(toDegrees));
    if (name in LOCATIONS && samples.locations)
      return samples.locations[LOCATIONS[name as keyof typeof LOCATIONS]].map(toDegrees);
    if (name === "status") return Array.from(samples.status, (status) => STATUSES[status]);
    if (name === "t_s") return perInstant(times);
    if (name === "slant_range_m") return samples.slantRange;
    const stamps = timestamps(mission, times);
    return Array.from({ length: rows }, (_, row) => stamps[Math.floor(row / aims)]);
  };

  const counts = STATUSES.map(() => 0);
  return {
    columns,
    *blocks(): Generator<Block> {
      counts.fill(0);
      const sample = sampling.sampler({ order, locate });
      for (const slot of sampling.slots()) {
        const samples = sample(slot);
        for (const status of samples.status) counts[status]++;
        yield columns.map((name) => column(name, slot, samples));
      }
    },
    remarks() {
      const total = counts.reduce((sum, count) => sum + count);
      const lost = STATUSES.flatMap((status, index) =>
        index > 0 && counts[index] ? [`${counts[index]} ${status}`] : [],
      );
      const tally = `${total - counts[0]} of ${total} rows have no result: ${list(lost, "and")}.`;
      return [...(lost.length > 0 ? [tally] : []), ...sampling.remarks()];
    },
  };
}
