// Beams on the Alps of Tyrol, from an orbit like Sentinel-1's.
import { readFileSync } from "node:fs";
import { degrees } from "@sardop/core";
import { type BatchOptions, createRadar } from "@sardop/doppler";
import { readMission } from "@sardop/formats";
import { twoBody } from "@sardop/orbit-two-body";
import { demTerrain, egm96 } from "@sardop/terrain";
import { type Comparison, publishRates } from "./figures.js";
import { radar as geo, spread } from "./geo-grid.js";
import { rate } from "./rate.js";
import { realFile } from "./real-files.js";

const [LINES, SAMPLES, PLAIN_SAMPLES] = [40, 5000, 100];

const path = realFile("terrain/N47E010.SRTMGL3.hgt.zip");
const grid = path && (await readMission(readFileSync(path), path)).heightGrid;
if (grid) {
  const orbit = twoBody({
    ...{ semiMajorAxis: 7_071_000, eccentricity: 0.001, inclination: degrees(98.18) },
    ...{ raan: degrees(13), argumentOfPerigee: 0, meanAnomaly: degrees(47) },
  });
  const radar = createRadar({
    ...geo.setup,
    orbit,
    wavelength: 0.0555,
    terrain: demTerrain([{ grid, geoid: await egm96() }]),
  });
  const [times, slantRange] = [spread(-6, 4, LINES), spread(847e3, 877e3, SAMPLES)];
  const plain = rate(PLAIN_SAMPLES, () => {
    for (const range of spread(847e3, 877e3, PLAIN_SAMPLES)) radar.observe(0, { slantRange: range });
  });
  const beside = (work: string, options: BatchOptions): Comparison => {
    const batch = radar.batch({ slantRange }, options);
    if (batch.fill(times).status.some(Boolean)) throw new Error("Every beam of a benchmark must land.");
    return { work, ours: rate(LINES * SAMPLES, () => batch.fill(times)), baselines: [["`observe`", plain]] };
  };
  publishRates("terrain", [
    beside("Time and range to the ground, on SRTM's Alps", { locate: ["latitude", "longitude"] }),
    beside("– with incidence, layover and shadow", { locate: true }),
  ]);
}
