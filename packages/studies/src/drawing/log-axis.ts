import type { Panel } from "@sardop/panels";

/** A ratio of values from which the small ones would vanish on a linear axis. */
const WIDE = 20;

/** The panel on a logarithmic axis, if its values are positive and a few of them dwarf the rest. */
export function logIfWide(panel: Panel): Panel {
  if (panel.kind !== "lines") return panel;
  const values = panel.points.flatMap(({ y }) => y ?? []);
  const [least, most] = [Math.min, Math.max].map((pick) => values.reduce((a, b) => pick(a, b), values[0] ?? 0));
  return least > 0 && most > WIDE * least ? { ...panel, log: true } : panel;
}
