// Without a canvas Vega takes every letter to be 0.8 em wide, which spreads a figure out. These are near Arial's widths.
import * as vega from "vega";

interface Metrics {
  width(item: { fontSize?: number; fontWeight?: unknown }, text: unknown): number;
}

const EMS: readonly (readonly [RegExp, number])[] = [
  [/[ijl.,:;'|!/ ftI]/, 0.28],
  [/[()r\-°²³¹⁰-₟ᵣ]/, 0.35],
  [/[mwMW%]/, 0.9],
  [/[A-ZΔ]/, 0.7],
  [/[\u2e80-\u{10ffff}]/u, 1],
];
const USUAL_EM = 0.56;
const BOLD = 1.08;

const metrics = (vega as unknown as { textMetrics: Metrics }).textMetrics;
const width: Metrics["width"] = ({ fontSize = 11, fontWeight }, text) =>
  Array.from(String(text), (letter) => EMS.find(([letters]) => letters.test(letter))?.[1] ?? USUAL_EM).reduce(
    (sum, em) => sum + em * fontSize * (fontWeight === "bold" ? BOLD : 1),
    0,
  );

let users = 0;
let theirs: Pick<Metrics, "width">;

/** Vega has one measure for the whole program, so the host's is put back afterwards. */
export async function withLetterWidths<Result>(work: () => Promise<Result>): Promise<Result> {
  if (users++ === 0) {
    theirs = { ...metrics };
    metrics.width = width;
  }
  try {
    return await work();
  } finally {
    if (--users === 0) Object.assign(metrics, theirs);
  }
}
