// Marks a time axis with the hours and dates of UTC.
import type { Epoch } from "@sardop/core";
import { DAY, elapsed, formatUtc, later, parseUtc } from "@sardop/frames";
import type { Panel, Tick } from "@sardop/panels";

const SECONDS = [0.001, 0.002, 0.005, 0.01, 0.02, 0.05, 0.1, 0.2, 0.5, 1, 2, 5, 10, 15, 30];
const MINUTES = [1, 2, 5, 10, 15, 30, 60, 120, 180, 360, 720];
const DAYS = [1, 2, 5, 10, 20, 50, 100, 200, 500, 1000];
/** Seconds between ticks. */
const STEPS = [...SECONDS, ...MINUTES.map((count) => 60 * count), ...DAYS.map((count) => DAY * count)];
const MOST_STEPS = 5;

/** The panels with UTC on each time axis. Without an epoch they stay as they are. */
export function onUtcAxes(panels: readonly Panel[], epoch: Epoch | undefined): Panel[] {
  return panels.map((panel) => {
    if (!epoch || (panel.kind !== "lines" && panel.kind !== "heat") || !panel.seconds) return panel;
    const places =
      panel.kind === "lines" ? panel.points.map(({ x }) => x) : panel.cells.flatMap(({ x, x2 }) => [x, x2]);
    const { seconds } = panel;
    const [start, stop] = [Math.min, Math.max].map((pick) => seconds * places.reduce((a, b) => pick(a, b), places[0]));
    const step = STEPS.find((each) => each * MOST_STEPS >= stop - start);
    if (step === undefined || stop - start < 2 * STEPS[0]) return panel;
    const ticks = ticksOf(epoch, start, stop, step).map(({ x, label }) => ({ x: x / seconds, label }));
    const [first, last] = [start, stop].map((t) => formatUtc(later(epoch, t)).slice(0, 10));
    return { ...panel, ticks, x: first === last ? `UTC on ${first}` : `UTC from ${first}` };
  });
}

/** Round times are found on the calendar, and then placed by elapsed time, so that a leap second moves no label. */
function ticksOf(epoch: Epoch, start: number, stop: number, step: number): Tick[] {
  const [first, last] = [start, stop].map((t) =>
    Date.parse(formatUtc(later(epoch, t), 3).replace(/:60\.\d+/, ":59.999")),
  );
  const milliseconds = Math.round(1000 * step);
  const ticks: Tick[] = [];
  for (let at = Math.ceil(first / milliseconds) * milliseconds; at <= last; at += milliseconds) {
    const stamp = new Date(at).toISOString();
    ticks.push({ x: elapsed(epoch, parseUtc(stamp)), label: labelOf(stamp, step) });
  }
  return ticks;
}

function labelOf(stamp: string, step: number): string {
  if (step >= 50 * DAY) return stamp.slice(0, 10);
  if (step >= 3600 && stamp.includes("T00:00")) return stamp.slice(5, 10);
  return stamp.slice(11, step >= 60 ? 16 : step >= 1 ? 19 : 20 + Math.ceil(-Math.log10(step) - 1e-9));
}
