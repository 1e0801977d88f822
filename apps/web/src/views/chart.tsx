import { useSignalEffect } from "@preact/signals";
import { figure, type Layout, type Panel } from "@sardop/charts";
import { formatUtc, later, parseUtc } from "@sardop/frames";
import type { JSX } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import type { Explorer } from "../state/explorer.js";
import type { LiveChart } from "./live-chart.js";
import { type Reading, valuesAt } from "./values-at.js";

interface Hover {
  readonly x: number;
  readonly y: number;
  readonly of: readonly Panel[];
  readonly reading: Reading;
}

const library = import("./live-chart.js");

/** Pixels. */
const TWO_COLUMNS_FROM = 620;
const GAP = 14;
const BESIDE_PANEL = { lines: 88, dots: 130, heat: 180, regions: 88 };

function layoutFor(panels: readonly Panel[], room: number): Layout {
  const columns = room >= TWO_COLUMNS_FROM && panels.length > 1 ? 2 : 1;
  const beside = Math.max(...panels.map(({ kind }) => BESIDE_PANEL[kind]));
  const width = Math.max(140, Math.floor(room / columns) - beside);
  return { columns, width, height: Math.round(Math.min(panels.length > 4 ? 160 : 250, 0.8 * width)) };
}

export async function chartSvg(panels: readonly Panel[]): Promise<Blob> {
  return new Blob([await (await library).toSvg(figure(panels))], { type: "image/svg+xml" });
}

export function Chart({ explorer, panels }: { explorer: Explorer; panels: readonly Panel[] }): JSX.Element {
  const element = useRef<HTMLDivElement>(null);
  const live = useRef<LiveChart>(undefined);
  const [room, setRoom] = useState<number>();
  const [hover, setHover] = useState<Hover>();

  useLayoutEffect(() => {
    const own = element.current as HTMLDivElement;
    const observer = new ResizeObserver(() => {
      setRoom(own.clientWidth);
    });
    void library.then(({ LiveChart }) => {
      if (!own.isConnected) return;
      live.current = new LiveChart(own);
      live.current.point(explorer.time.peek() ?? NaN);
      setRoom(own.clientWidth);
      observer.observe(own);
    });
    return () => {
      observer.disconnect();
      live.current?.remove();
    };
  }, []);
  useLayoutEffect(() => {
    if (room) live.current?.draw(panels, layoutFor(panels, room));
  }, [panels, room]);
  useSignalEffect(() => {
    const t = explorer.time.value ?? NaN;
    live.current?.point(t);
  });

  const describeTime = (t: number): string => {
    const epoch = explorer.configuration.result.peek()?.history.resolved.epoch;
    return epoch ? formatUtc(later(parseUtc(epoch), t), 3) : `${Number(t.toFixed(3))} s`;
  };
  const point = ({ buttons, clientX, clientY }: PointerEvent): void => {
    const { panel, spot } = live.current?.spotAt(clientX, clientY) ?? {};
    setHover(panel && spot && { x: clientX, y: clientY, of: panels, reading: valuesAt(panel, spot, describeTime) });
    if (buttons === 1 && spot && panel && "seconds" in panel && panel.seconds)
      explorer.wantedTime.value = spot.x * panel.seconds;
  };
  const subjects = panels.map((panel) =>
    panel.kind === "dots" ? panel.x : panel.kind === "heat" ? panel.value : panel.y,
  );
  return (
    <div
      class="chart"
      role="img"
      aria-label={`Charts of ${subjects.join(", ")}`}
      onPointerDown={point}
      onPointerMove={point}
      onPointerLeave={() => {
        setHover(undefined);
      }}
    >
      <div ref={element} />
      {hover?.of === panels && hover.reading.length > 0 && <Tooltip {...hover} />}
    </div>
  );
}

/** It opens toward the middle of the window, where there is room. */
function Tooltip({ x, y, reading }: Hover): JSX.Element {
  const across = x > innerWidth / 2 ? { right: innerWidth - x + GAP } : { left: x + GAP };
  const down = y > innerHeight / 2 ? { bottom: innerHeight - y + GAP } : { top: y + GAP };
  return (
    <dl
      class="card tooltip"
      style={Object.entries({ ...across, ...down })
        .map(([side, at]) => `${side}:${at}px`)
        .join(";")}
    >
      {reading.map(([name, value]) => (
        <div>
          <dt>{name}</dt>
          <dd>{value}</dd>
        </div>
      ))}
    </dl>
  );
}
