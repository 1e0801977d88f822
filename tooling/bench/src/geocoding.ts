// Both ways between the ground and a Sentinel-1 scene's times and ranges, on an orbit that is fitted to state vectors.
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { createRadar } from "@sardop/doppler";
import { baseline, checkedRate, hasNumpy, requireSame } from "./baselines.js";
import { publishRates } from "./figures.js";
import { radar as geo, spread } from "./geo-grid.js";
import { inScratch } from "./process.js";
import { rate } from "./rate.js";
import { orbitFile, readOrbit, stateAt, STEP } from "./sentinel-orbit.js";

const [LINES, SAMPLES] = [200, 1000];
const interval = { start: 990, stop: 1040 };
const lines = spread(1002, 1027, LINES);
const slantRange = spread(800e3, 960e3, SAMPLES);

const orbit = await readOrbit(Buffer.from(orbitFile(200)));
const radar = createRadar({ ...geo.setup, orbit, wavelength: 0.0555 });
const toGround = radar.batch({ slantRange, height: 300 }, { locate: ["latitude", "longitude"] });
const { locations } = toGround.fill(lines);
if (!locations) throw new Error("The scene has no locations.");
const [latitude, longitude] = [locations.latitude.slice(), locations.longitude.slice()];
const targets = { latitude, longitude, height: latitude.map(() => 300) };

const found = radar.zeroDopplerBatch(targets, interval);
const count = LINES * SAMPLES;
requireSame(
  "The scene",
  [1e-8, 1e-6],
  count,
  (column, at) => [found.t, found.slantRange][column][at],
  (column, at) => (column === 0 ? lines[Math.floor(at / SAMPLES)] : slantRange[at % SAMPLES]),
);
const ours = rate(count, () => radar.zeroDopplerBatch(targets, interval));

const baselines: [string, number][] = [];
inScratch((folder) => {
  if (!hasNumpy()) return;
  const files = ["vectors", "targets"].map((name) => join(folder, name));
  const times = spread(interval.start, interval.stop, (interval.stop - interval.start) / STEP + 1);
  writeFileSync(files[0], Float64Array.from([...times].flatMap((t) => [t, ...stateAt(t)])));
  writeFileSync(files[1], Float64Array.from([...latitude, ...longitude, ...targets.height]));
  // Each fits the vectors in its own way, and the file rounds them to micrometres.
  const theirs = checkedRate(
    ["python3", baseline("geocode.py"), ...files],
    folder,
    [found.t, found.slantRange],
    [1e-8, 1e-5],
  );
  baselines.push(["NumPy", theirs]);
});

publishRates("geocoding", [
  { work: "Latitude, longitude and height to time and range", ours, baselines },
  {
    work: "Time and range to latitude and longitude",
    ours: rate(count, () => toGround.fill(lines)),
    baselines: [
      [
        "`observe`",
        rate(SAMPLES, () => {
          for (const range of slantRange) radar.observe(lines[0], { slantRange: range, height: 300 });
        }),
      ],
    ],
  },
]);
