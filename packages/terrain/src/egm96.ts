import { degrees, type HeightGrid } from "@sardop/core";
import { Mosaic } from "./mosaic.js";
import { Surface } from "./surface.js";

const [ROWS, COLUMNS, STEP] = [721, 1440, degrees(0.25)];

let loading: Promise<HeightGrid> | undefined;

/** The EGM96 geoid's height above WGS84, every 15′ and to the centimetre. Its table is imported on the first call. */
export function egm96(): Promise<HeightGrid> {
  return (loading ??= unpack());
}

/** A geoid's height above the ellipsoid at any place, in radians and metres. NaN where its grid does not reach. */
export function undulationOf(geoid: HeightGrid): (latitude: number, longitude: number) => number {
  const surface = new Surface(new Mosaic(geoid));
  return (latitude, longitude) => surface.heightAt(latitude, longitude);
}

/** Undoes what tooling/scripts/geoid-table.js does. */
async function unpack(): Promise<HeightGrid> {
  const text = atob((await import("./egm96-table.js")).EGM96_TABLE);
  const packed = new Uint8Array(text.length);
  for (let at = 0; at < text.length; at++) packed[at] = text.charCodeAt(at);
  const stream = new Blob([packed]).stream().pipeThrough(new DecompressionStream("deflate"));
  const planes = new Uint8Array(await new Response(stream).arrayBuffer());
  const centimetres = new Int16Array(ROWS * COLUMNS);
  for (let row = 0, at = 0; row < ROWS; row++) {
    for (let column = 0, sum = 0; column < COLUMNS; column++, at++) {
      const folded = planes[at] | (planes[centimetres.length + at] << 8);
      sum += (folded >> 1) ^ -(folded & 1);
      centimetres[at] = sum + (row > 0 ? centimetres[at - COLUMNS] : 0);
    }
  }
  return {
    ...{ source: "EGM96", isGeoid: true, rows: ROWS, columns: COLUMNS },
    ...{ latitude: -Math.PI / 2, longitude: -Math.PI, latitudeStep: STEP, longitudeStep: STEP },
    readRow(row, column, into) {
      for (let k = 0; k < into.length; k++) into[k] = centimetres[row * COLUMNS + column + k] / 100;
    },
  };
}
