// How many samples a second each batch path gives, beside the plain path in the same run.
import { zeroDoppler } from "@sardop/attitude-zero-doppler";
import { degrees } from "@sardop/core";
import { type Aims, type BatchOptions, createRadar } from "@sardop/doppler";
import { wgs84 } from "@sardop/earth-wgs84";
import { twoBody } from "@sardop/orbit-two-body";
import { rate } from "./rate.js";

const INSTANTS = 100;
const BEAMS = 2000;

const radar = createRadar({
  orbit: twoBody({
    semiMajorAxis: 42_170_137,
    eccentricity: 0.0011,
    inclination: degrees(60),
    raan: 0,
    argumentOfPerigee: degrees(90),
    meanAnomaly: 0,
  }),
  earth: wgs84,
  attitude: zeroDoppler(),
  wavelength: 0.24,
  look: "right",
});

const spread = (from: number, to: number, length: number): Float64Array =>
  Float64Array.from({ length }, (_, index) => from + ((to - from) * index) / (length - 1));
const times = spread(0, 86_164, INSTANTS);
const elevation = spread(degrees(1.5), degrees(7.5), BEAMS);

function batchRate(aims: Aims, options: BatchOptions): number {
  const batch = radar.batch(aims, options);
  if (batch.fill(times).status.some(Boolean)) throw new Error("Every beam of a benchmark must land.");
  return rate(INSTANTS * BEAMS, () => batch.fill(times));
}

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
  ["incidence grid", batchRate({ incidence: spread(degrees(10), degrees(60), BEAMS) }, { locate: false })],
];

console.log(`\nGeo-SAR, WGS84, steered, order 4 unless said, ${INSTANTS} instants × ${BEAMS} beams\n`);
console.log(`${"".padEnd(36)}${"million/s".padStart(10)}${"× plain".padStart(10)}`);
for (const [name, perSecond] of results) {
  const figures = [(perSecond / 1e6).toPrecision(3), (perSecond / plain).toFixed(0)];
  console.log(name.padEnd(36) + figures.map((figure) => figure.padStart(10)).join(""));
}
