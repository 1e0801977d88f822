// How many samples a second each batch path gives, beside the plain path in the same run.
import { degrees } from "@sardop/core";
import { batchRate, BEAMS, elevation, INSTANTS, radar, spread } from "./geo-grid.js";
import { rate } from "./rate.js";

const targets = Array.from(spread(1.5, 1.6, BEAMS), (longitude) => ({ latitude: 0, longitude, height: 100 }));
const plain = rate(BEAMS, () => {
  for (const angle of elevation) radar.observe(1000, { elevation: angle });
});
const results: [string, number][] = [
  ["elevation, one observe() a sample", plain],
  ["elevation grid", batchRate({ elevation }, { locate: false })],
  ["elevation grid, located", batchRate({ elevation }, {})],
  ["elevation grid, order 12", batchRate({ elevation }, { order: 12, locate: false })],
  ["elevation grid at 2 km height", batchRate({ elevation, height: 2000 }, { locate: false })],
  ["slant-range grid", batchRate({ slantRange: spread(36_000e3, 39_000e3, BEAMS) }, { locate: false })],
  [
    "slant-range grid at 2 km height",
    batchRate({ slantRange: spread(36_000e3, 39_000e3, BEAMS), height: 2000 }, { locate: false }),
  ],
  ["given targets", batchRate({ targets }, { locate: false })],
  ["incidence grid", batchRate({ incidence: spread(degrees(10), degrees(60), BEAMS) }, { locate: false })],
];

console.log(`\nGeo-SAR, WGS84, steered, order 4 unless said, ${INSTANTS} instants × ${BEAMS} beams\n`);
console.log(`${"".padEnd(36)}${"million/s".padStart(10)}${"× plain".padStart(10)}`);
for (const [name, perSecond] of results) {
  const figures = [(perSecond / 1e6).toPrecision(3), (perSecond / plain).toFixed(0)];
  console.log(name.padEnd(36) + figures.map((figure) => figure.padStart(10)).join(""));
}
