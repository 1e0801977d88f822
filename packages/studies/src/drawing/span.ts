// The part of a long run that a chart can show. Instants too far apart to follow the orbit draw curves that are not there.
import { EARTH_GM, type Interval, vector } from "@sardop/core";
import { atInstants, type Mission } from "@sardop/mission";

/** Fewer instants than this in each revolution do not follow what changes twice in one. */
const LEAST_PER_REVOLUTION = 24;
/** So few instants were picked one by one, and are not meant as a curve. */
const LEAST_FOR_A_CURVE = 20;
/** How much of a long run is shown first. */
const REVOLUTIONS_SHOWN = 2;
/** A span that holds fewer of the run's own instants gets instants of its own. */
const INSTANTS = { least: 121, own: 361 };

/** Plain data. */
export interface Span {
  /** The scenario's times. */
  readonly whole: Interval;
  readonly shown: Interval;
  /** Set if the instants shown are too far apart to be joined. */
  readonly warning?: string;
}

/** Why curves through this mission's instants would mislead. Undefined if they would not. */
export function aliasingOf(mission: Mission): string | undefined {
  const { start, stop, count, searchDoppler } = mission.times;
  if (searchDoppler !== undefined || count < LEAST_FOR_A_CURVE) return undefined;
  const revolutions = (stop - start) / revolutionOf(mission);
  if (!(revolutions > REVOLUTIONS_SHOWN && count < LEAST_PER_REVOLUTION * revolutions)) return undefined;
  return `${count} instants are too few to draw ${Math.round(revolutions)} revolutions, so the curves between them are not real.`;
}

/** The first revolutions of a run that cannot be drawn whole. */
export function firstSpan(mission: Mission): Interval {
  const { start, stop } = mission.times;
  return { start, stop: Math.min(stop, start + REVOLUTIONS_SHOWN * revolutionOf(mission)) };
}

/** The mission within a part of its times. With `resample`, a part that holds few of its instants gets more. */
export function inSpan(mission: Mission, { start, stop }: Interval, resample: boolean): Mission {
  const { times, orbit, attitude } = mission;
  if (start <= times.start && stop >= times.stop) return mission;
  if (times.searchDoppler !== undefined) return { ...mission, times: { ...times, start, stop } };
  const [first, end] = [countWhile(times, (t) => t < start), countWhile(times, (t) => t <= stop)];
  if (resample && end - first < INSTANTS.least) {
    const gaps = [...(orbit.gaps ?? []), ...(attitude.gaps ?? [])];
    const steps = INSTANTS.own - 1;
    const even = Array.from({ length: steps + 1 }, (_, k) => Math.min(stop, start + ((stop - start) * k) / steps));
    const covered = even.filter((t) => !gaps.some((gap) => t > gap.start && t < gap.stop));
    if (covered.length > 0) return atInstants(mission, covered);
  }
  // Where none lies within it, its two neighbours stand in.
  const [from, to] = end > first ? [first, end] : [Math.max(0, first - 1), Math.min(times.count, end + 1)];
  const at = (index: number): number => times.at(from + index);
  return { ...mission, times: { start: at(0), stop: at(to - from - 1), count: to - from, at } };
}

/** How many of the instants, from the first on, pass the test. */
function countWhile(times: Mission["times"], test: (t: number) => boolean): number {
  let [low, high] = [0, times.count];
  while (low < high) {
    const middle = Math.floor((low + high) / 2);
    if (test(times.at(middle))) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** Seconds. Where the model names no period, that of a circle through the first position is near enough. */
function revolutionOf({ orbit, times }: Mission): number {
  return orbit.period ?? 2 * Math.PI * Math.sqrt(vector.norm(orbit.motion(times.at(0), 0)[0]) ** 3 / EARTH_GM);
}
