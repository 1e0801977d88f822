// Runs the benchmarks that are named on the command line, or all of them.
import { cpus } from "node:os";

const SUITES = ["peers", "grids", "orbits", "files", "commands", "scenes", "path", "explorer"];
const asked = process.argv.slice(2);
const unknown = asked.find((name) => !SUITES.includes(name));
if (unknown) throw new Error(`There is no benchmark ${unknown}. Use ${SUITES.join(", ")}.`);

console.log(`${cpus()[0].model}, Node ${process.version}, one core unless said`);
for (const suite of asked.length > 0 ? asked : SUITES) await import(`./${suite}.js`);
