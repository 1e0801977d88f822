// The PRFs at which a radar that cannot listen while it transmits hears all of a swath.
import { InputError } from "@sardop/core";
import type { Delays, Echoes } from "./echoes.js";

/** Seconds: the pulse's length, and how long before and after it nothing is received. */
export interface Pulse {
  readonly length: number;
  readonly guard?: number;
}

/** Hertz. */
export interface PrfBand {
  readonly min: number;
  readonly max: number;
}

export interface PrfWindow extends PrfBand {
  /** How many further pulses are sent before the echo of the first arrives. */
  readonly rank: number;
  /** Whether a nadir return arrives during the swath's echo. */
  readonly nadirEcho: boolean;
}

/** The ranks that one search may hold. */
export const MAX_RANKS = 100_000;

/**
 * The PRFs at which the k-th pulse after the echo's own, with its guards, falls within the echo: k/PRF lies between
 * near − length − guard and far + length + guard.
 */
export function transmitBand(k: number, { near, far }: Delays, { length, guard = 0 }: Pulse): PrfBand {
  return coinciding(k, near - length - guard, far + length + guard);
}

/** Those at which that pulse's nadir return overlaps the echo. The delays count from the nadir return. */
export function nadirBand(k: number, { near, far }: Delays, { length }: Pulse): PrfBand {
  return coinciding(k, near - length, far + length);
}

function coinciding(k: number, from: number, to: number): PrfBand {
  if (to <= 0 || (k === 0 && from >= 0)) return { min: 0, max: 0 };
  return { min: k / to, max: from > 0 ? k / from : Infinity };
}

/** Above it, the echo with a pulse and its guards no longer fits between two pulses. */
export function highestPrf({ near, far }: Delays, { length, guard = 0 }: Pulse): number {
  return 1 / (far - near + 2 * (length + guard));
}

/** In rising order, cut to the bounds, and split where the nadir return begins or ceases to overlap. */
export function prfWindows(echoes: Echoes, pulse: Pulse, bounds: Partial<PrfBand> = {}): PrfWindow[] {
  const { min: from = 0, max: bound = Infinity } = bounds;
  const to = Math.min(bound, highestPrf(echoes, pulse));
  const [first, last] = [Math.floor(from * echoes.near), Math.floor(to * echoes.near)];
  if (last - first > MAX_RANKS) {
    throw new InputError(
      `There are ${last - first} ranks up to ${to.toPrecision(4)} Hz, and the limit is ${MAX_RANKS}.`,
      {
        fix: "Bound the search.",
      },
    );
  }
  const windows: PrfWindow[] = [];
  for (let rank = first; rank <= last; rank++) {
    const min = Math.max(from, transmitBand(rank, echoes, pulse).max);
    const max = Math.min(to, transmitBand(rank + 1, echoes, pulse).min);
    if (min < max)
      windows.push(...splitByNadir({ min, max }, echoes.afterNadir, pulse).map((part) => ({ ...part, rank })));
  }
  return windows;
}

function splitByNadir({ min, max }: PrfBand, delays: Delays, pulse: Pulse): Omit<PrfWindow, "rank">[] {
  const [first, last] = [min * (delays.near - pulse.length), max * (delays.far + pulse.length)];
  const parts: Omit<PrfWindow, "rank">[] = [];
  let reached = min;
  const extend = (to: number, nadirEcho: boolean): void => {
    if (to <= reached) return;
    const joined = parts.at(-1)?.nadirEcho === nadirEcho ? parts.pop() : undefined;
    parts.push({ min: joined?.min ?? reached, max: (reached = to), nadirEcho });
  };
  for (let k = Math.max(0, Math.floor(first)); k <= last; k++) {
    const band = nadirBand(k, delays, pulse);
    extend(Math.min(band.min, max), false);
    extend(Math.min(band.max, max), true);
  }
  extend(max, false);
  return parts;
}
