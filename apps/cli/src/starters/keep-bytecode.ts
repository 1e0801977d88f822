// The build runs this once. V8 compiles a function when it is first called, so some usual commands run first.
import { writeFileSync } from "node:fs";
import { PassThrough } from "node:stream";
import { BYTECODE, start } from "./start.js";

const { program, script } = start();
for (const line of [
  "doppler geo-sar",
  "doppler leo-sar --set epoch=2026-01-01T00:00:00Z --set time.count=3 --format csv",
  "doppler geo-sar --set aim.targets[0].lat_deg=9 --set aim.targets[0].lon_deg=90 --set time.zero_doppler=true --format json",
]) {
  const [stdout, stderr] = [new PassThrough().resume(), new PassThrough().resume()];
  if ((await program.main(line.split(" "), { cwd: process.cwd(), stdout, stderr })) !== 0)
    throw new Error(`${line} failed.`);
}
writeFileSync(BYTECODE, script.createCachedData());
