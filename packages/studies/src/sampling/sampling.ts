import { evenlyPicked } from "@sardop/core/internal";
import { roundingFloors } from "@sardop/analysis";
import {
  type Aims,
  type BatchOptions,
  type Crossings,
  pathCoverage,
  type Radar,
  type Samples,
  satellitesOf,
} from "@sardop/doppler";
import { aimsOf, type Mission, type MissionAims, radarOf, wavelengthOf } from "@sardop/mission";
import { isFitted, MOST_INSTANTS, noteWorstParameters } from "./accuracy.js";
import { parameterColumns } from "./columns.js";
import { instantBlocks, tryOrbit } from "./instants.js";

/** Some instants, for every aim, or in a search for the one target whose times they are. */
export interface Slot {
  readonly times: Float64Array;
  readonly target?: number;
}

/** A mission's radar and aims, ready to be computed slot by slot. */
export interface Sampling {
  readonly radar: Radar;
  readonly aimed: MissionAims;
  /** In the order of the rows: by time and then aim, or in a search by target and then time. */
  slots(): Iterable<Slot>;
  /** How many instants a slot holds at most. Undefined in a search. */
  readonly slotSize: number | undefined;
  /** The aims that a slot is for. */
  aimsIn(slot: Slot): Aims;
  /** The function's next call overwrites its result. */
  sampler(options: BatchOptions): (slot: Slot) => Samples;
  /** Says how many targets a search never found. */
  remarks(): string[];
}

const BLOCK_ROWS = 16_384;
/** Terabytes of output: a slip, not a request. */
const MAX_ROWS = 1e10;

export function samplingOf(mission: Mission): Sampling {
  const { scenario, times } = mission;
  const radar = radarOf(mission);
  const aimed = aimsOf(mission);
  const { aims, count } = aimed;
  if (times.count * count > MAX_ROWS) {
    mission.refuse(["time"], `and aim make ${(times.count * count).toPrecision(2)} rows.`, "Ask for fewer of either.");
  }
  if (times.searchDoppler !== undefined && !("targets" in aims)) {
    const key = scenario.time.zero_doppler ? "zero_doppler" : "doppler_hz";
    mission.refuse(["time", key], "searches the times of fixed targets, and aim has none.", "Give aim.targets.");
  }
  if (times.searchDoppler === undefined && isFitted(mission))
    noteWorstParameters(mission, radar, [
      { times: evenlyPicked(times.count, MOST_INSTANTS, (index) => times.at(index)), aims },
    ]);
  for (const { orbit } of satellitesOf(mission)) tryOrbit({ ...mission, orbit }, scenario.order);
  // An attitude that does not cover the times, or an orbit that ends within a pulse's flight, must say so before any row is given.
  const { span } = pathCoverage(mission);
  if (mission.attitude.span ?? (times.start < span.start || times.stop > span.stop))
    radar.batch(aims, { order: 1, locate: false }).fill([times.at(0), times.at(times.count - 1)]);
  const targets = "targets" in aims ? aims.targets : [];
  const slotSize = times.searchDoppler === undefined ? Math.ceil(BLOCK_ROWS / count) : undefined;
  const aimsIn = ({ target }: Slot): Aims => (target === undefined ? aims : { targets: [targets[target]] });
  let found: Slot[] | undefined;
  const search = (): Slot[] => {
    const crossings = radar.zeroDopplerBatch({ targets }, times, { doppler: times.searchDoppler });
    const { t, target } = crossings;
    const rows = evenlyPicked(t.length, MOST_INSTANTS, (row) => ({
      times: [t[row]],
      aims: { targets: [targets[target[row]]] },
    }));
    noteWorstParameters(mission, radar, rows);
    return byTarget(crossings);
  };

  return {
    radar,
    aimed,
    slotSize,
    *slots() {
      if (slotSize !== undefined) {
        for (const block of instantBlocks(mission, slotSize)) yield { times: block };
        return;
      }
      found ??= search();
      yield* found;
    },
    aimsIn,
    sampler(options) {
      let whole: ReturnType<Radar["batch"]> | undefined;
      return (slot) =>
        (slot.target === undefined ? (whole ??= radar.batch(aims, options)) : radar.batch(aimsIn(slot), options)).fill(
          slot.times,
        );
    },
    remarks() {
      if (!found || found.length === count) return [];
      return [
        `${count - found.length} of ${count} targets never have a centroid of ${times.searchDoppler} Hz above the horizon in this interval.`,
      ];
    },
  };
}

function byTarget({ target, t }: Crossings): Slot[] {
  const firsts = [...target.keys()].filter((at) => target[at] !== target[at - 1]);
  return firsts.map((first, index) => ({ target: target[first], times: t.subarray(first, firsts[index + 1]) }));
}

/** For each parameter's column, the size below which a value is only rounding. */
export function roundingOf(mission: Mission): Record<string, number> {
  const { order } = mission.scenario;
  const floors = satellitesOf(mission).map(({ orbit }) => {
    const motion = orbit.motion(mission.times.start, 1);
    return roundingFloors(motion, mission.earth.toGeodetic(motion[0]).height, wavelengthOf(mission), order);
  });
  return Object.fromEntries(
    parameterColumns(order).map((name, k) => [name, Math.max(...floors.map((each) => each[k]))]),
  );
}
