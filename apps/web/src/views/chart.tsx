import { useSignalEffect } from "@preact/signals";
import { figure, type Layout, type Panel } from "@sardop/charts";
import type { JSX } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import type { Explorer } from "../state/explorer.js";
import type { LiveChart } from "./live-chart.js";

const library = import("./live-chart.js");

/** Pixels. */
const TWO_COLUMNS_FROM = 620;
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

  const point = ({ buttons, clientX, clientY }: PointerEvent): void => {
    const t = buttons === 1 ? live.current?.timeAt(clientX, clientY) : undefined;
    if (t !== undefined) explorer.wantedTime.value = t;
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
    >
      <div ref={element} />
    </div>
  );
}
