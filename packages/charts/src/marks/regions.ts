import type { RegionPanel } from "@sardop/panels";
import { COLOURS, type Drawing, INK, quantitative } from "./drawing.js";
import { horizontalAxis } from "./horizontal-axis.js";

export function regionData({ regions }: RegionPanel): object[] {
  return regions.flatMap(({ curve, solid = false, edges }, region) =>
    edges.map((edge) => ({ ...edge, curve, solid, region })),
  );
}

export function regionLayers(panel: RegionPanel, drawing: Drawing): object[] {
  const [{ y, across, domain, rule, caption }, { byCurve, changing, dataset, width }] = [panel, drawing];
  const exactly = (ends: readonly number[]): object => ({ domain: changing([...ends]), zero: false, nice: false });
  const x = horizontalAxis(panel, exactly(across), drawing);
  const upward = quantitative("y", changing(y), exactly(domain), 5);
  const areas = (solid: boolean): object => ({
    transform: [{ filter: solid ? "datum.solid" : "!datum.solid" }],
    mark: {
      type: "area",
      orient: "horizontal",
      clip: true,
      color: COLOURS[0],
      opacity: 1,
      fillOpacity: solid ? 1 : 0.55,
    },
    encoding: {
      x,
      x2: { field: "x2" },
      y: upward,
      color: byCurve(COLOURS),
      detail: { field: "region" },
    },
  });
  const text = { type: "text", color: INK, fontSize: 11, baseline: "bottom", y: -3 };
  const ruled = dataset(rule ? [{ ...rule }] : []);
  const isLeft = !rule || rule.x < (across[0] + across[1]) / 2;
  return [
    areas(true),
    areas(false),
    { data: ruled, mark: { type: "rule", color: INK, strokeWidth: 1.5, strokeDash: [4, 3] }, encoding: { x } },
    {
      data: ruled,
      mark: { ...text, align: isLeft ? "left" : "right" },
      encoding: { x, text: { field: "label" } },
    },
    {
      data: dataset(caption === undefined ? [] : [{ caption }]),
      mark: { ...text, x: width, y: rule ? -17 : -3, align: "right", opacity: 0.75 },
      encoding: { text: { field: "caption" } },
    },
  ];
}
