import type { Row } from "@sardop/scenario";

/** The rows of both configurations, named so that a chart draws them apart. The present one keeps its colour. */
export function overlaid(present: readonly Row[], pinned: readonly Row[] | undefined): Row[] {
  if (!pinned) return [...present];
  return [
    ...present.map((row) => ({ ...row, curve: "Present" })),
    ...pinned.map((row) => ({ ...row, curve: "Pinned" })),
  ];
}
