import { figure, type Layout, type Panel } from "@sardop/charts";

import { InputError } from "@sardop/core";
import { write } from "../output/write.js";
import type { Session } from "../session.js";

/** Draws the panels into an SVG or a PNG file, by its name. */
export async function plot(
  panels: readonly Panel[],
  titles: Pick<Layout, "title" | "subtitle">,
  path: string,
  session: Session,
): Promise<void> {
  if (panels.length === 0) throw new InputError("There is nothing to draw.", { place: { source: "--plot" } });
  const { toSvg } = await import("@sardop/charts/svg");
  const svg = await toSvg(figure(panels, { ...titles, ...(panels.length === 1 && { width: 620, height: 320 }) }));
  await write([/\.png$/i.test(path) ? await (await import("./png.js")).toPng(svg) : svg], path, session);
}
