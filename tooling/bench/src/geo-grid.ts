// The grid that the benchmarks share. baselines/grid.py describes the same one.
import { zeroDoppler } from "@sardop/attitude-zero-doppler";
import { degrees } from "@sardop/core";
import { type Aims, type BatchOptions, createRadar } from "@sardop/doppler";
import { wgs84 } from "@sardop/earth-wgs84";
import { twoBody } from "@sardop/orbit-two-body";
import { rate } from "./rate.js";

export const INSTANTS = 100;
export const BEAMS = 2000;

export const radar = createRadar({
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

export const spread = (from: number, to: number, length: number): Float64Array =>
  Float64Array.from({ length }, (_, index) => from + ((to - from) * index) / (length - 1));
export const times = spread(0, 86_164, INSTANTS);
export const elevation = spread(degrees(1.5), degrees(7.5), BEAMS);

export function batchRate(aims: Aims, options: BatchOptions): number {
  const batch = radar.batch(aims, options);
  if (batch.fill(times).status.some(Boolean)) throw new Error("Every beam of a benchmark must land.");
  return rate(INSTANTS * BEAMS, () => batch.fill(times));
}
