// Runs the benchmarks that are named on the command line, or all of them. --write puts their figures into the manual.
import { spawnSync } from "node:child_process";
import { availableParallelism, cpus } from "node:os";
import { fileURLToPath } from "node:url";
import { publish } from "./figures.js";

const SUITES = [
  "commands",
  "scenes",
  "targets",
  "geocoding",
  "terrain",
  "peers",
  "grids",
  "orbits",
  "files",
  "path",
  "explorer",
];
const flags = process.argv.slice(2).filter((arg) => arg === "--write");
const asked = process.argv.slice(2).filter((arg) => arg !== "--write");
const unknown = asked.find((name) => !SUITES.includes(name));
if (unknown) throw new Error(`There is no benchmark ${unknown}. Use ${SUITES.join(", ")}.`);

publish("machine", `The machine: ${cpus()[0].model.trim()}, ${availableParallelism()} cores, Node ${process.version}.`);
// Each has a process of its own, so that what the compiler learnt from one does not slow the next.
for (const suite of asked.length > 0 ? asked : SUITES) {
  const script = fileURLToPath(new URL(`${suite}.js`, import.meta.url));
  if (spawnSync(process.execPath, [script, ...flags], { stdio: "inherit" }).status !== 0) process.exitCode = 1;
}
