// A figure on the page. Vega is large, so this file is loaded beside the first computation.
import { figure, type Layout, type Panel } from "@sardop/charts";
import { parse, View } from "vega";
import { compile } from "vega-lite";
import type { Spot } from "./values-at.js";

export { toSvg } from "@sardop/charts/svg";

/** One of categories has no inverse. */
interface Scale {
  (value: number): number;
  range(): number[];
  invert?(pixel: number): number;
}

export class LiveChart {
  private readonly element: HTMLElement;
  private view: View | undefined;
  private shape = "";
  private panels: readonly Panel[] = [];
  private cursor = NaN;

  constructor(element: HTMLElement) {
    this.element = element;
  }

  /** Where only the data differ, the view is kept: building one takes ten times as long. */
  draw(panels: readonly Panel[], layout: Layout): void {
    const chart = figure(panels, { ...layout, live: true });
    const shape = JSON.stringify({ ...chart, datasets: undefined, params: undefined });
    this.panels = panels;
    if (this.view && shape === this.shape) {
      for (const [name, values] of Object.entries(chart.datasets ?? {})) this.view.data(name, values);
      for (const { name, value } of chart.params ?? []) {
        const changed = JSON.stringify(this.view.signal(name)) !== JSON.stringify(value);
        if (name !== "cursor" && changed) this.view.signal(name, value).resize();
      }
    } else {
      this.view?.finalize();
      this.view = new View(parse(compile({ ...chart, background: "transparent" }).spec), {
        renderer: "svg",
        container: this.element,
        hover: false,
      });
      this.shape = shape;
    }
    this.point(this.cursor);
  }

  point(t: number): void {
    this.cursor = t;
    this.view?.signal("cursor", t).run();
  }

  /** The panel under a point of the screen, and the place on it. */
  spotAt(x: number, y: number): { panel: Panel; spot: Spot } | undefined {
    for (const [index, panel] of this.panels.entries()) {
      const box = this.element.querySelector(`.panel${index}_group > g > .background`)?.getBoundingClientRect();
      if (!this.view || !box || x < box.left || x > box.right || y < box.top || y > box.bottom) continue;
      const [across, up] = ["x", "y"].map((axis) => this.view?.scale(`panel${index}_${axis}`) as Scale);
      // The drawing shrinks to fit a narrow screen.
      const [left, top] = [x - box.left, y - box.top].map((pixels) => (pixels * across.range()[1]) / box.width);
      const distanceTo: Spot["distanceTo"] = (point) => Math.hypot(across(point.x) - left, up(point.y) - top);
      return { panel, spot: { x: across.invert?.(left) ?? NaN, y: up.invert?.(top) ?? NaN, distanceTo } };
    }
    return undefined;
  }

  remove(): void {
    this.view?.finalize();
  }
}
