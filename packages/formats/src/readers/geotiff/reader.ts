// Elevation models and geoids in GeoTIFF, on a grid of latitudes and longitudes.
import { defineReader, type FileHead, type Reading } from "@sardop/core";

/** What comes with the Copernicus, ASTER, ALOS and TanDEM-X models and holds no heights, and GDAL's own side files. */
const COMPANION = /(_(EDM|FLM|HEM|WBM|QL|QL_ABS|num|MSK|STK|AMP|AM2|WAM|COV|COM|LSM)\.tiff?|\.ovr|\.msk)$/;

export const geotiff = /* @__PURE__ */ defineReader<Reading>({
  name: "geotiff",
  description: "GeoTIFF elevation models",
  holds: "terrain",
  recognises: (file) => isTiff(file) && !COMPANION.test(file.source),
  advises: (file) =>
    isTiff(file)
      ? "By its name, it goes with an elevation model and holds no heights. Give the model itself."
      : undefined,
  load: async (file) => (await import("./open-tiff.js")).openTiff(file),
  read: (_file, _choices, reading) => reading,
});

/** "II" or "MM" for the byte order, and then 42, or 43 for BigTIFF. */
function isTiff({ firstBytes: [a, b, c, d] }: FileHead): boolean {
  return a === b && ((a === 0x49 && d === 0 && c >> 1 === 21) || (a === 0x4d && c === 0 && d >> 1 === 21));
}
