// How many samples a second each batch path gives, beside the plain path in the same run.
import { degrees } from "@sardop/core";
import type { Aim, Aims, BatchOptions } from "@sardop/doppler";
import { publishRates } from "./figures.js";
import { batchRate, BEAMS, elevation, radar, spread } from "./geo-grid.js";
import { rate } from "./rate.js";

const PLAIN_CALLS = 200;

const targets = Array.from(spread(1.5, 1.6, BEAMS), (longitude) => ({ latitude: 0, longitude, height: 100 }));
const slantRange = spread(36_000e3, 39_000e3, BEAMS);
const incidence = spread(degrees(10), degrees(60), BEAMS);
const middle = BEAMS / 2;

const GRIDS: [work: string, Aims, one: Aim, BatchOptions?][] = [
  [
    "Elevations, with latitude, longitude and incidence",
    { elevation },
    { elevation: elevation[middle] },
    { locate: true },
  ],
  ["Elevations, at order 12", { elevation }, { elevation: elevation[middle] }, { order: 12 }],
  ["Elevations, at 2 km height", { elevation, height: 2000 }, { elevation: elevation[middle], height: 2000 }],
  ["Slant ranges, at 2 km height", { slantRange, height: 2000 }, { slantRange: slantRange[middle], height: 2000 }],
  ["Incidences", { incidence }, { incidence: incidence[middle] }],
  ["Given targets", { targets }, { target: targets[middle] }],
];

const ours = GRIDS.map(([, aims, , options]) => batchRate(aims, { locate: false, ...options }));
publishRates(
  "grids",
  GRIDS.map(([work, , one, options], index) => {
    const plain = rate(PLAIN_CALLS, () => {
      for (let t = 0; t < PLAIN_CALLS; t++) radar.observe(t, one, options);
    });
    return { work, ours: ours[index], baselines: [["`observe`", plain]] };
  }),
);
