// The cursor that all views share, and the span of time that they show.
import type { Span } from "@sardop/studies";
import type { JSX } from "preact";
import type { Explorer } from "../state/explorer.js";
import { describeDuration, isZoomed, lengthOf, movedTo, SHORTEST_SPAN, WHOLE, zoomed } from "../state/span.js";

const SLIDER_STEPS = 1000;

export function TimeCursor({ explorer }: { explorer: Explorer }): JSX.Element {
  const [instants, t] = [explorer.instants.value, explorer.time.value];
  const span = explorer.configuration.result.value?.history.span;
  const text = t === undefined ? "" : `${Number(t.toFixed(3))} s`;
  const zoom = (sign: string, label: string, factor: number, possible: (own: Span) => boolean): JSX.Element => (
    <button
      type="button"
      aria-label={label}
      title={label}
      disabled={!span || !possible(span)}
      onClick={() => {
        if (span) explorer.showSpan(zoomed(span, factor, t ?? span.shown.start));
      }}
    >
      {sign}
    </button>
  );
  return (
    <div class="time">
      <label for="cursor">Time</label>
      <input
        id="cursor"
        type="range"
        max={Math.max(0, instants.length - 1)}
        disabled={instants.length < 2}
        value={explorer.cursor.value}
        aria-valuetext={text}
        onInput={({ currentTarget }) => (explorer.wantedTime.value = instants[currentTarget.valueAsNumber])}
      />
      <span>{text}</span>
      {zoom("+", "Show a shorter time", 1 / 2, ({ shown }) => lengthOf(shown) > 2 * SHORTEST_SPAN)}
      {zoom("−", "Show a longer time", 2, isZoomed)}
    </div>
  );
}

/** Shown while the views cover only a part of the scenario's times. */
export function SpanSlider({ explorer }: { explorer: Explorer }): JSX.Element | null {
  const span = explorer.configuration.result.value?.history.span;
  if (!span || !isZoomed(span)) return null;
  const { shown, whole } = span;
  const room = lengthOf(whole) - lengthOf(shown);
  // The slider follows the hand, and not the result that is still being computed.
  const start = Math.max(whole.start, explorer.configuration.span.value?.start ?? shown.start);
  const text = `${describeDuration(lengthOf(shown))} of ${describeDuration(lengthOf(whole))}`;
  return (
    <div class="time" title="Every view covers this span alone. The CSV button at the top gives all the times.">
      <label for="span">Span</label>
      <input
        id="span"
        type="range"
        max={SLIDER_STEPS}
        value={Math.round((SLIDER_STEPS * (start - whole.start)) / room)}
        aria-valuetext={text}
        onInput={({ currentTarget }) => {
          explorer.showSpan(movedTo(span, whole.start + (room * currentTarget.valueAsNumber) / SLIDER_STEPS));
        }}
      />
      <span id="span-length">{text}</span>
      <button
        type="button"
        onClick={() => {
          explorer.showSpan(WHOLE);
        }}
      >
        Show all
      </button>
    </div>
  );
}
