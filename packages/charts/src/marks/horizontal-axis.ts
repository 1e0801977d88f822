import type { LinePanel } from "@sardop/panels";
import { type Drawing, quantitative } from "./drawing.js";

/** With the panel's own ticks, if it has any. */
export function horizontalAxis(
  { x, ticks }: Pick<LinePanel, "x" | "ticks">,
  scale: object,
  { changing, expression }: Drawing,
): object {
  const plain = quantitative("x", changing(x), scale, 6);
  if (!ticks) return plain;
  const [places, labels] = [ticks.map((tick) => tick.x), ticks.map(({ label }) => label)];
  const labelExpr = `${expression(labels)}[indexof(${expression(places)}, datum.value)]`;
  return { ...plain, axis: { values: changing(places), labelExpr, labelOverlap: true, labelSeparation: 6 } };
}
