// A search in parts that threads can share. Its rows go by target and then by time, and so do the parts.
import type { Interval } from "@sardop/core";
import type { Mission } from "@sardop/mission";

export interface SearchPart {
  readonly first: number;
  readonly count: number;
  readonly interval: Interval;
  /** Whether it is its targets' first stretch of time, and their last. */
  readonly opens: boolean;
  readonly closes: boolean;
}

const REVOLUTIONS = 64;
/** From so many targets on, a search shares the orbit's work among them, and only a part of thousands repays that. */
const [SHARING, LONG_LIST] = [8, 4096];

/** Undefined where it is best done in one piece. */
export function searchParts(
  { times, orbit }: Mission,
  targets: number,
): { count: number; at(index: number): SearchPart } | undefined {
  const { start, stop } = times;
  const windows = Math.max(1, Math.ceil((stop - start) / (REVOLUTIONS * (orbit.period ?? 6000))));
  const size = targets < SHARING ? 1 : LONG_LIST;
  if (targets < SHARING ? windows === 1 : windows > 1 || targets <= LONG_LIST) return undefined;
  const edge = (window: number): number => (window === windows ? stop : start + ((stop - start) * window) / windows);
  return {
    count: windows * Math.ceil(targets / size),
    at(index) {
      const [first, window] = [size * Math.floor(index / windows), index % windows];
      const interval = { start: edge(window), stop: edge(window + 1) };
      return {
        first,
        count: Math.min(size, targets - first),
        interval,
        opens: window === 0,
        closes: window === windows - 1,
      };
    },
  };
}
