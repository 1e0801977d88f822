// A figure on the page. Vega is large, so this file is loaded beside the first computation.
import { figure, type Layout, type Panel } from "@sardop/charts";
import { parse, View } from "vega";
import { compile } from "vega-lite";

export { toSvg } from "@sardop/charts/svg";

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
        if (name !== "cursor" && this.view.signal(name) !== value) this.view.signal(name, value).resize();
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

  /** The time under a point of the screen. Undefined outside the panels that have a time axis. */
  timeAt(x: number, y: number): number | undefined {
    for (const [index, panel] of this.panels.entries()) {
      const box = this.element.querySelector(`.panel${index}_group > g > .background`)?.getBoundingClientRect();
      if (!box || !("seconds" in panel) || !panel.seconds) continue;
      if (x < box.left || x > box.right || y < box.top || y > box.bottom) continue;
      const scale = this.view?.scale(`panel${index}_x`) as { range(): number[]; invert(pixel: number): number };
      return scale.invert(((x - box.left) / box.width) * scale.range()[1]) * panel.seconds;
    }
    return undefined;
  }

  remove(): void {
    this.view?.finalize();
  }
}
