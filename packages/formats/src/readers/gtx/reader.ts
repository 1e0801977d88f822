// NOAA's grid of a geoid's heights, as PROJ ships them: a header, and then big-endian floats from the south.
import { defineReader, type HeightGrid } from "@sardop/core";
import { heightGridOf, plainRows, requireFewEnough } from "../../parsing/raster.js";

const HEADER = 40;
const VOID = /* @__PURE__ */ Math.fround(-88.8888);

export const gtx = /* @__PURE__ */ defineReader<HeightGrid>({
  name: "gtx",
  description: "Geoid grids in .gtx form",
  holds: "geoid",
  recognises: ({ source }) => /\.gtx(\.gz)?$/i.test(source),
  async load(file) {
    const header = new DataView(new Uint8Array(await file.bytes(0, HEADER)).buffer);
    const [latitude, longitude, latitudeStep, longitudeStep] = [0, 8, 16, 24].map((at) => header.getFloat64(at));
    const [rows, columns] = [header.getInt32(32), header.getInt32(36)];
    const size = HEADER + 4 * rows * columns;
    if (rows < 1 || columns < 1 || size !== file.size) {
      file.refuse(
        `The file is cut off, or no .gtx grid: it has ${file.size} bytes, and its header calls for ${size}.`,
        {
          fix: "Download it again.",
        },
      );
    }
    requireFewEnough(rows, columns, file);
    const raster = {
      ...(await plainRows(file, { start: HEADER, columns, Type: Float32Array })),
      ...{ latitude, longitude, latitudeStep, longitudeStep, rows, columns },
      toMetres: (value: number) => (value === VOID ? NaN : value),
    };
    return { ...heightGridOf(raster, file), isGeoid: true };
  },
  read: (_file, _choices, heightGrid) => ({ heightGrid }),
});
