import { evenlyPicked } from "@sardop/core/internal";
import { roundingFloors } from "@sardop/analysis";
import {
  type Aims,
  type BatchOptions,
  type Batch,
  type Looks,
  pathCoverage,
  type Radar,
  type Samples,
  satellitesOf,
} from "@sardop/doppler";
import { aimsOf, type Mission, type MissionAims, radarOf, wavelengthOf } from "@sardop/mission";
import { isFitted, MOST_INSTANTS, noteWorstParameters } from "./accuracy.js";
import { parameterColumns } from "./columns.js";
import { instantBlocks, instantsFrom, tryOrbit } from "./instants.js";
import { type Findings, search, seeksInImage } from "./search.js";
import { blankSample, computableTargetAt, whyPlaceless } from "./targets.js";

/** Some instants, for every aim, or in a search for the one target whose times they are. */
export interface Slot {
  readonly times: Float64Array;
  readonly target?: number;
  /** How many targets follow one another from `target` on. Default 1. */
  readonly count?: number;
  /** In place of `target`: a target for each of the times, of which some may be NaN. */
  readonly targets?: Uint32Array;
  /** Of those pairs, where they have been worked out already. */
  readonly looks?: Looks;
}

/** Slots that can be computed in any order. */
export interface Blocks {
  readonly count: number;
  readonly at: (index: number) => Slot;
}

/** A mission's radar and aims, ready to be computed slot by slot. */
export interface Sampling {
  readonly radar: Radar;
  readonly aimed: MissionAims;
  /** In the order of the rows: by time and then aim, or in a search by target and then time. */
  slots(): Iterable<Slot>;
  /**
   * The same rows in slots of even size, however many targets there are. They include the targets that keep a row without
   * a time. `inImage` is for a search through a product's image.
   */
  blocks(options?: { readonly inImage?: boolean }): Iterable<Slot>;
  /** Those slots by their number. Undefined in a search. */
  readonly grid: Blocks | undefined;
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
/** Few enough that their names and dates are dropped before the collector takes them for long-lived. */
const BLOCK_PAIRS = 2048;
/** A longer list is taken in pieces, which costs more for each instant and keeps the memory small. */
const MOST_TARGETS_AT_ONCE = 4 * BLOCK_ROWS;
const MOST_TRIED = 16;
/** Terabytes of output: a slip, not a request. */
const MAX_ROWS = 1e10;

export function samplingOf(mission: Mission): Sampling {
  const { scenario, times } = mission;
  const radar = radarOf(mission);
  const aimed = aimsOf(mission);
  const { count } = aimed;
  const targetsAmong = (indices: ArrayLike<number>): Aims => ({
    targets: Array.from(indices, (index) => computableTargetAt(aimed, index)),
  });
  // A few targets stand for a long list, wherever the orbit and the attitude are only being tried.
  const aims = aimed.targets ? targetsAmong(evenlyPicked(count, MOST_TRIED, (index) => index)) : aimed.aims;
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
  const slotSize = times.searchDoppler === undefined ? Math.ceil(BLOCK_ROWS / count) : undefined;
  const aimsIn = ({ target, count: some = 1, targets }: Slot): Aims => {
    if (targets) return targetsAmong(targets);
    if (target !== undefined) return targetsAmong(indicesFrom(target, some));
    return aimed.targets ? targetsAmong(indicesFrom(0, count)) : aims;
  };
  let found: Findings | undefined;
  const find = (inImage = seeksInImage(mission)): Findings => {
    if (found) return found;
    const { t, target } = (found = search(mission, radar, aimed, inImage));
    const rows = evenlyPicked(t.length, MOST_INSTANTS, (row) => row)
      .filter((row) => !Number.isNaN(t[row]))
      .map((row) => ({ times: [t[row]], aims: targetsAmong([target[row]]) }));
    noteWorstParameters(mission, radar, rows);
    return found;
  };
  const pieces = aimed.targets && count > MOST_TARGETS_AT_ONCE ? Math.ceil(count / BLOCK_ROWS) : 1;
  const grid: Sampling["grid"] =
    slotSize === undefined
      ? undefined
      : {
          count: pieces * Math.ceil(times.count / slotSize),
          at(index) {
            const instants = instantsFrom(mission, Math.floor(index / pieces) * slotSize, slotSize);
            const target = (index % pieces) * BLOCK_ROWS;
            return { times: instants, ...(pieces > 1 && { target, count: Math.min(BLOCK_ROWS, count - target) }) };
          },
        };
  const hasPlaceless = aimed.given.height_m?.some(Number.isNaN) ?? false;

  return {
    radar,
    aimed,
    slotSize,
    grid,
    *slots() {
      if (slotSize === undefined) yield* byTarget(find());
      else for (const block of instantBlocks(mission, slotSize)) yield { times: block };
    },
    *blocks({ inImage } = {}) {
      const { count: blocks, at } = grid ?? inPairs(find(inImage));
      for (let index = 0; index < blocks; index++) {
        yield at(index);
        if (blocks > 1) mission.progress((index + 1) / blocks);
      }
    },
    aimsIn,
    sampler(options) {
      let whole: Batch | undefined;
      return (slot) => {
        const paired = slot.targets !== undefined;
        const batch =
          paired || slot.target !== undefined
            ? radar.batch(aimsIn(slot), { ...options, paired })
            : (whole ??= radar.batch(aimsIn(slot), options));
        if (!hasPlaceless && !(paired && slot.times.some(Number.isNaN))) return batch.fill(slot.times);
        const anyTime = found?.t.find(Number.isFinite) ?? times.start;
        const samples = batch.fill(slot.times.map((t) => (Number.isNaN(t) ? anyTime : t)));
        const each = samples.status.length / slot.times.length;
        samples.status.forEach((_, row) => {
          const placeless = whyPlaceless(aimed, slot.targets?.[row] ?? (slot.target ?? 0) + (row % each));
          const why = placeless ?? (paired && Number.isNaN(slot.times[row]) ? "outside-image" : undefined);
          if (why) blankSample(samples, row, why);
        });
        return samples;
      };
    },
    remarks: () => [...(found?.remarks ?? [])],
  };
}

function indicesFrom(first: number, count: number): Uint32Array {
  return new Uint32Array(count).map((_, index) => first + index);
}

/** Without the rows that have no time. */
function* byTarget({ target, t }: Findings): Generator<Slot> {
  for (let first = 0, row = 1; first < t.length; row++) {
    if (target[row] === target[first]) continue;
    if (!Number.isNaN(t[first])) yield { target: target[first], times: t.subarray(first, row) };
    first = row;
  }
}

function inPairs({ target, t }: Findings): Blocks {
  return {
    count: Math.ceil(t.length / BLOCK_PAIRS),
    at(index) {
      const [from, to] = [index * BLOCK_PAIRS, (index + 1) * BLOCK_PAIRS];
      return { times: t.subarray(from, to), targets: target.subarray(from, to) };
    },
  };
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
