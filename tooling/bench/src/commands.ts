// Whole runs of the built command line, beside a Node that does nothing.
import { publishTable } from "./figures.js";
import { inScratch, SARDOP, timeProcess } from "./process.js";

const grid = (aim: string, from: number, to: number, instants: number): string =>
  `doppler geo-sar --set time.stop_s=86164 --set time.count=${instants} --set aim.${aim}={from:${from},to:${to},count:1000}`;
const search = (days: number): string =>
  `doppler leo-sar --set aim.targets=[{lat_deg:48,lon_deg:11}] --set time.zero_doppler=true --set time.stop_s=${days * 86_400} --out ours.csv`;

const gravity = (degree: number, seconds: number): string =>
  `orbit leo-sar --orbit numerical --set orbit.forces=[{model:geopotential,degree:${degree}}] --set time.stop_s=${seconds} --out ours.csv`;

const RUNS: [work: string, line: string, runs: number][] = [
  ["`doppler geo-sar`", "doppler geo-sar", 15],
  ["A million rows of all columns to CSV", `${grid("elevation_deg", 1.5, 7.5, 1000)} --out ours.csv --threads 1`, 3],
  [
    "Three million incidence samples, all columns, to `.npy`",
    `${grid("incidence_deg", 10, 60, 3000)} --out ours.npy --threads 1`,
    3,
  ],
  [
    "100,000 instants of `leo-sar`, 60 s apart, to `.npy`",
    "doppler leo-sar --set time.stop_s=5999940 --set time.step_s=60 --out ours.npy --threads 1",
    3,
  ],
  ["Ten days of `leo-sar`'s zero-Doppler times for one target", `${search(10)} --threads 1`, 5],
  ["– a year", `${search(365)} --threads 1`, 1],
  ["– a year, on two threads", `${search(365)} --threads 2`, 1],
  ["– three years", `${search(1095)} --threads 1`, 1],
  ["`aperture geo-sar --order 6`", "aperture geo-sar --order 6", 3],
  [
    "`focus`, 1380 s at orders up to 5",
    "focus geo-sar --orbit two-body --order 5 --aperture-s 1380 --set time.at_s=21545",
    3,
  ],
  [
    "`sweep aperture`: 30 inclinations × 10 resolutions × 24 instants",
    "sweep aperture geo-sar --set time.count=24 --over orbit.inclination_deg={from:2,to:60,count:30} --over resolution_m={from:2,to:20,count:10} --reduce max --out ours.csv",
    1,
  ],
  ["A day of low orbit, with gravity to degree 20", gravity(20, 86_400), 3],
  ["A revolution with gravity to degree 70", gravity(70, 5700), 3],
  ["`paper`", "paper --out paper", 3],
];

inScratch((folder) => {
  const idle = timeProcess(process.execPath, ["-e", ""], folder, 15);
  const rows = RUNS.map(([work, line, runs]) => {
    // YAML needs a space after a colon.
    const args = line.split(" ").map((arg) => arg.replaceAll(":", ": "));
    const { seconds, processorSeconds, megabytes } = timeProcess(process.execPath, [SARDOP, ...args], folder, runs);
    return [work, seconds, seconds / idle.seconds, processorSeconds / idle.processorSeconds, megabytes];
  });
  publishTable(
    "commands",
    ["Work", "Seconds", "× idle Node", "The same in CPU time", "MB"],
    [["An idle Node", idle.seconds, 1, 1, idle.megabytes], ...rows],
  );
});
