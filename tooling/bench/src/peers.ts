// The library beside C, NumPy and satellite.js, in the same run.
import { execFileSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { vector } from "@sardop/core";
import { createRadar } from "@sardop/doppler";
import { twoBody } from "@sardop/orbit-two-body";
import { dopplerFactor, eciToEcf, gstime, sgp4, twoline2satrec } from "satellite.js";
import { baseline, canRun, checkedRate, GRID_TOLERANCES, hasNumpy } from "./baselines.js";
import { type Comparison, publishRates } from "./figures.js";
import { batchRate, BEAMS, elevation, INSTANTS, radar, spread, times } from "./geo-grid.js";
import { LOW_ORBIT } from "./low-orbit.js";
import { inScratch } from "./process.js";
import { rate } from "./rate.js";

const SCALAR = ["-O3", "-fno-math-errno", "-fno-tree-vectorize"];
const VECTORISED = ["-O3", "-fno-math-errno", "-march=native"];

function elevationGrid(folder: string): Comparison {
  const ours = batchRate({ elevation }, { locate: false });
  const { slantRange, doppler } = radar.batch({ elevation }, { locate: false }).fill(times);
  const [input, program] = ["in", "grid"].map((name) => join(folder, name));
  const size = [INSTANTS, BEAMS].map(String);
  const baselines: [string, number][] = [];
  const beside = (name: string, ...command: string[]): void => {
    baselines.push([name, checkedRate(command, folder, [slantRange, ...doppler], GRID_TOLERANCES)]);
  };

  if (canRun("C compiler", "cc", "--version")) {
    writeFileSync(input, Float64Array.from([...elevation, ...[...times].flatMap(instantForC)]));
    for (const [name, flags] of Object.entries({ "Scalar C": SCALAR, "Vectorised C": VECTORISED })) {
      execFileSync("cc", [...flags, baseline("grid.c"), "-o", program, "-lm"]);
      beside(name, program, ...size, input);
    }
  }
  if (hasNumpy()) beside("NumPy", "python3", baseline("grid.py"), "rate", ...size);
  return { work: "Elevation grid, order 4", ours, baselines };
}

function instantForC(t: number): number[] {
  const motion = radar.motion(t, 4);
  const side = vector.unit(vector.cross(motion[1], motion[0]));
  return [...motion, vector.unit(vector.cross(motion[1], side)), side].flat();
}

function manyInstants(): Comparison {
  const low = createRadar({ ...radar.setup, orbit: twoBody(LOW_ORBIT), wavelength: 0.031 });
  const instants = spread(0, 86_400, 10_000);
  const batch = low.batch({ elevation: [0.5] }, { locate: false });
  const ours = rate(instants.length, () => batch.fill(instants));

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
  return {
    work: "Instants of one beam: two-body, steered, order 4",
    ours,
    baselines: [["satellite.js, order 1", theirs]],
  };
}

const instants = manyInstants();
inScratch((folder) => {
  publishRates("peers", [elevationGrid(folder), instants]);
});
