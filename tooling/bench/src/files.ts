// From the text of a precise orbit file to its first order-4 state, at the real size and at ten times that.
import { publish } from "./figures.js";
import { orbitFile, readOrbit, STEP } from "./sentinel-orbit.js";

/** 26 hours, as ESA publishes them. */
const VECTORS = 9361;

/** Seconds for one load, the first of which is as cold as a user's. */
async function load(count: number): Promise<number> {
  const bytes = Buffer.from(orbitFile(count));
  const start = performance.now();
  (await readOrbit(bytes)).motion((count * STEP) / 2, 4);
  return (performance.now() - start) / 1000;
}

const [real, tenfold] = [await load(VECTORS), await load(10 * VECTORS)];
publish(
  "files",
  `A precise orbit file (EOF) of ${VECTORS} vectors loads in ${real.toFixed(2)} s, and ten times as many take ${(tenfold / real).toFixed(1)} times as long.`,
);
