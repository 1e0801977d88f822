import type { GravityField } from "@sardop/core";

/** The tide-free EGM2008 to degree and order 70. Its table loads on the first call. */
export async function egm2008(): Promise<GravityField> {
  const { gm, radius, degree, tick, ...ticks } = (await import("./tables/egm2008.js")).EGM2008;
  const [cosines, sines] = [ticks.cosines, ticks.sines].map((text) =>
    Float64Array.from(text.split(" "), (word) => parseInt(word, 36) * tick),
  );
  return { gm, radius, degree, order: degree, cosines, sines };
}
