// Zooms and moves the span of time that the charts show.
import type { Interval } from "@sardop/core";
import type { Span } from "@sardop/studies";

/** Seconds. */
export const SHORTEST_SPAN = 0.01;
/** Whatever the scenario's times are. */
export const WHOLE: Interval = { start: -Infinity, stop: Infinity };

export const lengthOf = ({ start, stop }: Interval): number => stop - start;
export const isZoomed = ({ shown, whole }: Span): boolean => lengthOf(shown) < lengthOf(whole);

/** So many times as long, with the time `about` staying where it is on the screen. */
export function zoomed({ shown, whole }: Span, factor: number, about: number): Interval {
  return within(whole, about - factor * (about - shown.start), factor * lengthOf(shown));
}

export function movedTo({ shown, whole }: Span, start: number): Interval {
  return within(whole, start, lengthOf(shown));
}

function within(whole: Interval, from: number, length: number): Interval {
  if (length >= lengthOf(whole)) return WHOLE;
  const start = Math.max(whole.start, Math.min(whole.stop - length, from));
  return { start, stop: Math.min(whole.stop, start + length) };
}

export function describeDuration(seconds: number): string {
  const [size, unit] =
    seconds >= 172_800 ? [86_400, "days"] : seconds >= 7200 ? [3600, "h"] : seconds >= 120 ? [60, "min"] : [1, "s"];
  return `${Number((seconds / size).toPrecision(3))} ${unit}`;
}
