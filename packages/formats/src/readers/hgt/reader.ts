// SRTM's tiles: one square degree of big-endian 16-bit heights, from the north. Only the name tells which degree.
import { defineReader, type HeightGrid } from "@sardop/core";
import { heightGridOf, plainRows } from "../../parsing/raster.js";

const SIDES = [1201, 3601];
const VOID = -32768;

export const hgt = /* @__PURE__ */ defineReader<HeightGrid>({
  name: "hgt",
  description: "SRTM .hgt elevation tiles",
  holds: "terrain",
  recognises: ({ source }) => /\.hgt(\.gz)?$/i.test(source),
  async load(file) {
    const [, northOrSouth, north, eastOrWest, east] =
      /([NS])(\d\d)_?([EW])(\d{3})(?!\d)[^/\\]*$/i.exec(file.source) ??
      file.refuse("An .hgt file's name tells where it lies, and this one's does not.", {
        fix: "Name it after its south-west corner, like N47E010.hgt.",
      });
    const side =
      SIDES.find((each) => 2 * each * each === file.size) ??
      file.refuse(`The file is cut off, or no SRTM tile: its ${file.size} bytes are not 1201 or 3601 posts square.`, {
        fix: "Download it again.",
      });
    const raster = {
      ...(await plainRows(file, { start: 0, columns: side, Type: Int16Array })),
      ...{ rows: side, columns: side, latitudeStep: -1 / (side - 1), longitudeStep: 1 / (side - 1) },
      latitude: Number(north) * (/s/i.test(northOrSouth) ? -1 : 1) + 1,
      longitude: Number(east) * (/w/i.test(eastOrWest) ? -1 : 1),
      toMetres: (value: number) => (value === VOID ? NaN : value),
    };
    return { ...heightGridOf(raster, file), datum: "egm96" };
  },
  read: (_file, _choices, heightGrid) => ({ heightGrid }),
});
