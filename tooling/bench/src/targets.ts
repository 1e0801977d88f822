// A long list of targets from a CSV file, to their lines and samples in a Sentinel-1 product.
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { publishTable } from "./figures.js";
import { inScratch, SARDOP, timeProcess } from "./process.js";
import { realFile } from "./real-files.js";

const product = realFile("s1-annotation/s1b-iw-grd-20211223-des.xml");
if (product) {
  inScratch((folder) => {
    const rows = [100_000, 1_000_000].map((count) => {
      const lines = Array.from({ length: count }, (_, k) =>
        [
          `P${k}`,
          (41.6 + 0.8 * ((k * Math.SQRT2) % 1)).toFixed(6),
          (12.5 + 2 * ((k * Math.E) % 1)).toFixed(6),
          k % 900,
        ].join(),
      );
      writeFileSync(join(folder, "targets.csv"), `name,lat,lon,height\n${lines.join("\n")}\n`);
      const args = [
        SARDOP,
        "doppler",
        product,
        ..."--targets targets.csv --set time.zero_doppler=true --out ours.csv".split(" "),
      ];
      const { seconds, megabytes } = timeProcess(process.execPath, args, folder, 3);
      return [`${count.toLocaleString("en")} targets from CSV through a product, to CSV`, seconds, megabytes];
    });
    publishTable("targets", ["Work", "Seconds", "MB"], rows);
  });
}
