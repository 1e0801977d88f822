// Heights that a file stores in rectangular chunks, each of which is read when one of its posts is first asked for.
import { degrees, type HeightGrid, type ReaderFile } from "@sardop/core";
import { nextFileKey, recentParts } from "../unpacking/recent-parts.js";

/** Of decoded chunks, for all files together. */
export const MOST_CHUNK_BYTES = 128 * 2 ** 20;
/** In one file. The whole Earth at 15″ has 3.7 billion. */
const MOST_POSTS = 10e9;
/** Of a row that is stored as it is, so many posts are read at a time. */
export const ROW_PIECE = 4096;

const chunks = /* @__PURE__ */ recentParts(MOST_CHUNK_BYTES);

export type Values = ArrayBufferView & ArrayLike<number>;
export type ValueType = (new (buffer: ArrayBuffer) => Values) & { readonly BYTES_PER_ELEMENT: number };

/** In the file's own order, and in degrees. A step is negative where the posts run south or west. */
export interface Placement {
  readonly latitude: number;
  readonly longitude: number;
  readonly latitudeStep: number;
  readonly longitudeStep: number;
}

export interface Raster extends Placement {
  readonly rows: number;
  readonly columns: number;
  readonly chunkRows: number;
  readonly chunkColumns: number;
  /** Row by row. The two count chunks. */
  readonly chunk: (down: number, across: number) => Values;
  /** NaN for a void. */
  readonly toMetres: (value: number) => number;
}

export function heightGridOf(raster: Raster, file: ReaderFile): HeightGrid {
  const { rows, columns, chunkRows, chunkColumns, latitudeStep, longitudeStep, toMetres } = raster;
  const south = raster.latitude + Math.min(0, (rows - 1) * latitudeStep);
  const west = raster.longitude + Math.min(0, (columns - 1) * longitudeStep);
  const [tall, wide] = [Math.abs(latitudeStep), Math.abs(longitudeStep)];
  if (rows < 2 || columns < 2) file.refuse(`It has ${columns} × ${rows} posts, and a surface needs at least 2 × 2.`);
  const [north, east] = [south + (rows - 1) * tall, west + (columns - 1) * wide];
  if (!(Math.min(tall, wide) > 0 && Math.max(-south, north) <= 90 + tall && Math.max(-west, east) <= 540)) {
    file.refuse(`Its posts run from ${south} to ${north} north and ${west} to ${east} east, which are no degrees.`, {
      fix: "Is it in a map projection? Give it its true coordinate system, and then warp it to EPSG:4326.",
    });
  }
  const key = nextFileKey();
  return {
    ...{ source: file.source, rows, columns, latitude: degrees(south), longitude: degrees(west) },
    ...{ latitudeStep: degrees(tall), longitudeStep: degrees(wide) },
    readRow(fromSouth, fromWest, into) {
      const row = latitudeStep < 0 ? rows - 1 - fromSouth : fromSouth;
      const first = longitudeStep < 0 ? columns - fromWest - into.length : fromWest;
      const down = Math.floor(row / chunkRows);
      for (let done = 0; done < into.length;) {
        const across = Math.floor((first + done) / chunkColumns);
        const values = chunks(`${key}${down},${across}`, () => raster.chunk(down, across));
        const shift = (row % chunkRows) * chunkColumns + first - across * chunkColumns;
        const end = Math.min(into.length, (across + 1) * chunkColumns - first);
        for (; done < end; done++) into[done] = toMetres(values[shift + done]);
      }
      if (longitudeStep < 0) into.reverse();
    },
  };
}

export function requireFewEnough(rows: number, columns: number, file: ReaderFile): void {
  if (rows * columns <= MOST_POSTS) return;
  file.refuse(`It has ${columns} × ${rows} posts, and the limit is ${MOST_POSTS / 1e9} billion in one file.`, {
    fix: `Cut out the scene: gdal_translate -projwin WEST NORTH EAST SOUTH ${quotedName(file)} scene.tif`,
  });
}

/** For a command line that a message suggests. */
export function quotedName({ source }: ReaderFile): string {
  return /^[\w./:\\-]+$/.test(source) ? source : JSON.stringify(source);
}

/** A copy, in this machine's byte order. */
export function valuesOf(bytes: Uint8Array, Type: ValueType, littleEndian: boolean): Values {
  const size = Type.BYTES_PER_ELEMENT;
  const copy = new Uint8Array(bytes);
  if (!littleEndian) for (let at = 0; at < copy.length; at++) copy[at] = bytes[at ^ (size - 1)];
  return new Type(copy.buffer);
}

/** The chunks of big-endian rows that follow one another from `start` on. */
export async function plainRows(
  file: ReaderFile,
  { start, columns, Type }: { start: number; columns: number; Type: ValueType },
): Promise<Pick<Raster, "chunkRows" | "chunkColumns" | "chunk">> {
  const [read, size] = [await file.onDemand(), Type.BYTES_PER_ELEMENT];
  return {
    chunkRows: 1,
    chunkColumns: ROW_PIECE,
    chunk(row, piece) {
      const first = piece * ROW_PIECE;
      const bytes = read(start + (row * columns + first) * size, Math.min(ROW_PIECE, columns - first) * size);
      return valuesOf(bytes, Type, false);
    },
  };
}
