// Whole runs of the built command line, beside a Node that does nothing.
import { inScratch, timeProcess, SARDOP } from "./process.js";

const RUNS = [
  "doppler geo-sar",
  "aperture geo-sar --order 6",
  "focus geo-sar --orbit two-body --order 5 --aperture-s 1380 --set time.at_s=21545",
  "paper --out paper",
];

inScratch((folder) => {
  const idle = timeProcess(process.execPath, ["-e", ""], folder, 9).seconds;
  console.log(`\n${"seconds".padStart(8)}${"× idle Node".padStart(13)}${"MB".padStart(6)}`);
  for (const line of RUNS) {
    const { seconds, megabytes } = timeProcess(
      process.execPath,
      [SARDOP, ...line.split(" ")],
      folder,
      line === RUNS[0] ? 9 : 3,
    );
    console.log(
      `${seconds.toFixed(2).padStart(8)}${(seconds / idle).toFixed(1).padStart(13)}${megabytes.toFixed(0).padStart(6)}  sardop ${line}`,
    );
  }
});
