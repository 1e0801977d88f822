// Puts the pinned configuration into a study's own charts, whatever the study.
import type { Panel } from "@sardop/panels";

const named = <Mark extends { readonly curve: string }>(marks: readonly Mark[], pinned: boolean): Mark[] =>
  marks.map((mark) => ({
    ...mark,
    curve: mark.curve ? mark.curve + (pinned ? ", pinned" : "") : pinned ? "Pinned" : "Present",
  }));

/** Two panels merge only where their axes have the same titles, and so the same units. Others stand side by side. */
export function withPinned(present: readonly Panel[], pinned: readonly Panel[]): Panel[] {
  return Array.from({ length: Math.max(present.length, pinned.length) }).flatMap((_, index): Panel[] => {
    const [one, other] = [present.at(index), pinned.at(index)];
    if (one?.kind === "lines" && other?.kind === "lines" && one.x === other.x && one.y === other.y)
      return [{ ...one, points: [...one.points, ...other.points.map((point) => ({ ...point, pale: true }))] }];
    if (one?.kind === "dots" && other?.kind === "dots" && one.x === other.x)
      return [{ ...one, dots: [...named(one.dots, false), ...named(other.dots, true)] }];
    return [...(one ? [one] : []), ...(other ? [apart(other)] : [])];
  });
}

function apart(panel: Panel): Panel {
  return "y" in panel ? { ...panel, y: `Pinned: ${panel.y}` } : { ...panel, x: `Pinned: ${panel.x}` };
}
