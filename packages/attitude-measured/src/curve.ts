import { lastAtOrBefore } from "@sardop/core/internal";

/** Cubics through rows of values at rising times, joined with the slope of the parabola through each three. */
export function smoothCurve(times: readonly number[], rows: readonly (readonly number[])[]): (t: number) => number[] {
  const last = times.length - 1;
  const chord = (step: number, part: number): number =>
    (rows[step + 1][part] - rows[step][part]) / (times[step + 1] - times[step]);
  const slope = (index: number, part: number): number => {
    if (last < 2) return chord(0, part);
    const first = Math.min(Math.max(index - 1, 0), last - 2);
    const bend = (chord(first + 1, part) - chord(first, part)) / (times[first + 2] - times[first]);
    return chord(first, part) + bend * (2 * times[index] - times[first] - times[first + 1]);
  };
  return (t) => {
    const step = lastAtOrBefore(times, t, 0, last - 1);
    const x = (t - times[step]) / (times[step + 1] - times[step]);
    return rows[step].map((start, part) => {
      const straight = chord(step, part);
      const bulge = (1 - x) * (slope(step, part) - straight) - x * (slope(step + 1, part) - straight);
      return start + (t - times[step]) * (straight + (1 - x) * bulge);
    });
  };
}
