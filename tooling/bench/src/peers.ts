// The library beside C, NumPy and satellite.js, in the same run.
import { execFileSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { vector } from "@sardop/core";
import { createRadar } from "@sardop/doppler";
import { twoBody } from "@sardop/orbit-two-body";
import { dopplerFactor, eciToEcf, gstime, sgp4, twoline2satrec } from "satellite.js";
import { baseline, canRun, hasNumpy, requireSame } from "./baselines.js";
import { batchRate, BEAMS, elevation, INSTANTS, radar, spread, times } from "./geo-grid.js";
import { LOW_ORBIT } from "./low-orbit.js";
import { inScratch } from "./process.js";
import { rate } from "./rate.js";

const SCALAR = ["-O3", "-fno-math-errno", "-fno-tree-vectorize"];
const VECTORISED = ["-O3", "-fno-math-errno", "-march=native"];

function show(name: string, perSecond: number, ours?: number): void {
  const ratio = ours === undefined ? "" : (ours / perSecond).toFixed(2);
  console.log(name.padEnd(46) + (perSecond / 1e6).toPrecision(3).padStart(10) + ratio.padStart(12));
}

function elevationGrid(folder: string): void {
  const ours = batchRate({ elevation }, { locate: false });
  show("order-4 elevation grid", ours);
  const { slantRange, doppler } = radar.batch({ elevation }, { locate: false }).fill(times);
  const columns = [slantRange, ...doppler];
  const [input, output, program] = ["in", "out", "grid"].map((name) => join(folder, name));
  const size = [INSTANTS, BEAMS].map(String);
  const beside = (name: string, command: string, args: string[]): void => {
    const perSecond = Number(execFileSync(command, [...args, output]));
    const theirs = new Float64Array(Uint8Array.from(readFileSync(output)).buffer);
    const samples = slantRange.length;
    requireSame(
      name,
      samples,
      (column, at) => columns[column][at],
      (column, at) => theirs[column * samples + at],
    );
    show(`  ${name}`, perSecond, ours);
  };

  if (canRun("C compiler", "cc", "--version")) {
    writeFileSync(input, Float64Array.from([...elevation, ...[...times].flatMap(instantForC)]));
    for (const [name, flags] of Object.entries({ "scalar C": SCALAR, "vectorised C": VECTORISED })) {
      execFileSync("cc", [...flags, baseline("grid.c"), "-o", program, "-lm"]);
      beside(name, program, [...size, input]);
    }
  }
  if (hasNumpy()) beside("NumPy", "python3", [baseline("grid.py"), "rate", ...size]);
}

function instantForC(t: number): number[] {
  const motion = radar.motion(t, 4);
  const side = vector.unit(vector.cross(motion[1], motion[0]));
  return [...motion, vector.unit(vector.cross(motion[1], side)), side].flat();
}

const low = createRadar({ ...radar.setup, orbit: twoBody(LOW_ORBIT), wavelength: 0.031 });

function zeroDopplerTimes(): void {
  const lines = spread(1000, 1025, 200);
  const { locations } = low.batch({ elevation: spread(0.45, 0.65, 500), height: 300 }).fill(lines);
  const targets = Array.from(locations?.latitude ?? [], (latitude, at) => ({
    latitude,
    longitude: locations?.longitude[at] ?? NaN,
    height: 300,
  }));
  const positions = Float64Array.from(targets.flatMap((target) => low.setup.earth.toCartesian(target)));
  const interval = { start: 990, stop: 1035 };
  const { t } = low.zeroDopplerBatch({ positions }, interval);
  if (t.length !== 100_000 || t.some((time, at) => Math.abs(time - lines[Math.floor(at / 500)]) > 1e-8)) {
    throw new Error("The search misses the times at which the targets were seen.");
  }
  const ours = rate(t.length, () => low.zeroDopplerBatch({ positions }, interval));
  show("zero-Doppler times of a low-orbit scene", ours);
  show(
    "  given by latitude and longitude",
    rate(t.length, () => low.zeroDopplerBatch({ targets }, interval)),
    ours,
  );
  show(
    "  one target at a time",
    rate(1, () => low.zeroDopplerTimes(targets[777], interval)),
    ours,
  );
}

function oneInstant(): void {
  const instants = spread(0, 86_400, 10_000);
  const batch = low.batch({ elevation: [0.5] }, { locate: false });
  const ours = rate(instants.length, () => batch.fill(instants));
  show("one instant: two-body, steering, order 4", ours);

  const elements = twoline2satrec(
    "1 99999U 24001A   24061.00000000  .00000000  00000-0  10000-4 0  9990",
    "2 99999  97.4200   0.0000 0011000  90.0000   0.0000 15.17300000    10",
  );
  const factors = new Float64Array(instants.length);
  const theirs = rate(instants.length, () => {
    for (let at = 0; at < instants.length; at++) {
      const state = sgp4(elements, instants[at] / 60);
      if (!state) throw new Error("SGP4 failed.");
      const angle = gstime(elements.jdsatepoch + instants[at] / 86_400);
      factors[at] = dopplerFactor(
        { x: 6378, y: 0, z: 0 },
        eciToEcf(state.position, angle),
        eciToEcf(state.velocity, angle),
      );
    }
  });
  show("  satellite.js: SGP4, frames, first order", theirs, ours);
}

console.log(`\n${"million/s".padStart(56)}${"ours ÷ it".padStart(12)}`);
inScratch(elevationGrid);
zeroDopplerTimes();
oneInstant();
