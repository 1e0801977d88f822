// The part of the scenario's times that the page shows.
import type { Interval } from "@sardop/core";
import type { Mission } from "@sardop/scenario";
import { aliasingOf, chartable, firstSpan, inSpan, type Span } from "@sardop/studies";
import { keysOf } from "../keys.js";
import type { Setup } from "../protocol.js";

export function spanned(mission: Mission, { scenario, span: wanted }: Setup): { mission: Mission; span: Span } {
  const whole = { start: mission.times.start, stop: mission.times.stop };
  const { at, at_s } = keysOf(scenario.time);
  // Instants that a person has listed are the only ones of interest.
  const listed = (at ?? at_s) !== undefined;
  const warningFor = (own: Mission): string | undefined => aliasingOf(chartable({ ...own, note: () => undefined }));
  const shown = (wanted && overlap(wanted, whole)) ?? (!listed && warningFor(mission) ? firstSpan(mission) : whole);
  const within = inSpan(mission, shown, !listed);
  return { mission: within, span: { whole, shown, warning: warningFor(within) } };
}

function overlap(one: Interval, other: Interval): Interval | undefined {
  const [start, stop] = [Math.max(one.start, other.start), Math.min(one.stop, other.stop)];
  return start < stop ? { start, stop } : undefined;
}
