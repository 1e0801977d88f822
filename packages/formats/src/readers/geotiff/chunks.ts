// A GeoTIFF's tiles or strips. The library undoes the compression. The predictors are undone here, because the library
// sums a big-endian file's differences before it has swapped their bytes.
import type { ReaderFile } from "@sardop/core";
import { type GeoTIFFImage, getDecoder } from "geotiff";
import {
  MOST_CHUNK_BYTES,
  quotedName,
  type Raster,
  ROW_PIECE,
  type Values,
  valuesOf,
  type ValueType,
} from "../../parsing/raster.js";
import { nodataOf } from "./heights.js";

/** By the sample's format (unsigned, signed or float) and its bits. */
const TYPES: Partial<Record<string, ValueType>> = {
  ...{ "1,8": Uint8Array, "1,16": Uint16Array, "1,32": Uint32Array },
  ...{ "2,8": Int8Array, "2,16": Int16Array, "2,32": Int32Array, "3,32": Float32Array, "3,64": Float64Array },
};
const NONE = 1;
/** LZW, Deflate by its two codes, PackBits and Zstandard. */
const COMPRESSIONS = [5, 8, 32946, 32773, 50000];
const [DIFFERENCES, FLOAT_DIFFERENCES] = [2, 3];
/** A terrain reads about so many rows at a time. */
const ROWS_AT_A_TIME = 130;

export function refuseAsDamaged(file: ReaderFile): never {
  return file.refuse("This TIFF file is cut off or damaged.", { fix: "Download it again." });
}

export async function chunksOf(
  image: GeoTIFFImage,
  file: ReaderFile,
): Promise<Pick<Raster, "chunkRows" | "chunkColumns" | "chunk">> {
  const { fileDirectory, littleEndian, isTiled } = image;
  const rewrite = (problem: string): never =>
    file.refuse(problem, {
      fix: `Rewrite it: gdal_translate -ot Float32 -co TILED=YES -co COMPRESS=DEFLATE ${quotedName(file)} tiled.tif`,
    });
  const Type =
    TYPES[`${image.getSampleFormat()},${image.getBitsPerSample()}`] ??
    rewrite(`Its values are of a kind that sardop does not read, with ${image.getBitsPerSample()} bits each.`);
  const compression = fileDirectory.getValue("Compression") ?? NONE;
  const predictor = compression === NONE ? NONE : ((await fileDirectory.loadValue("Predictor")) ?? NONE);
  if (![NONE, ...COMPRESSIONS].includes(compression) || predictor > FLOAT_DIFFERENCES) {
    rewrite(`It is compressed in a way that sardop does not read (TIFF's method ${compression}).`);
  }
  const [rows, columns, size] = [image.getHeight(), image.getWidth(), Type.BYTES_PER_ELEMENT];
  const [tall, wide] = [image.getTileHeight(), image.getTileWidth()];
  const offsets = (await fileDirectory.loadValue(isTiled ? "TileOffsets" : "StripOffsets")) ?? [];
  const lengths = (await fileDirectory.loadValue(isTiled ? "TileByteCounts" : "StripByteCounts")) ?? [];
  const perRow = Math.ceil(columns / wide);
  if (!(Math.min(offsets.length, lengths.length) >= perRow * Math.ceil(rows / tall))) refuseAsDamaged(file);
  let end = 0;
  for (let index = 0; index < offsets.length; index++) end = Math.max(end, offsets[index] + lengths[index]);
  if (end > file.size) {
    file.refuse(`The file is cut off: it has ${file.size} bytes, and needs ${end}.`, { fix: "Download it again." });
  }

  const read = await file.onDemand();
  // GDAL leaves out a chunk that holds nothing but voids, or zeros where it has no mark for a void.
  const blank = (count: number): Values => new Float64Array(count).fill(nodataOf(image) ?? 0);
  if (compression === NONE) {
    const piece = isTiled ? wide : ROW_PIECE;
    return {
      chunkRows: 1,
      chunkColumns: piece,
      chunk(row, across) {
        const index = Math.floor(row / tall) * perRow + (isTiled ? across : 0);
        const first = isTiled ? 0 : across * piece;
        const [start, length] = [((row % tall) * wide + first) * size, Math.min(piece, wide - first) * size];
        if (lengths[index] === 0) return blank(piece);
        if (start + length > lengths[index]) refuseAsDamaged(file);
        return valuesOf(read(offsets[index] + start, length), Type, littleEndian);
      },
    };
  }

  const held = Math.min(Math.ceil(rows / tall), Math.ceil(ROWS_AT_A_TIME / tall) + 1) * tall * wide * size;
  if (held * (isTiled ? 2 : 1) > MOST_CHUNK_BYTES) {
    rewrite(
      `It is compressed in pieces of ${wide} × ${tall} posts, so that any one place takes more than ${MOST_CHUNK_BYTES / 2 ** 20} MiB to read.`,
    );
  }
  const decoder = await getDecoder(compression, { tileWidth: wide, tileHeight: tall, predictor: NONE } as never);
  const unpacked = (packed: Uint8Array): Uint8Array => {
    try {
      return new Uint8Array(decoder.decodeBlock(new Uint8Array(packed).buffer) as ArrayBuffer);
    } catch {
      return refuseAsDamaged(file);
    }
  };
  return {
    chunkRows: tall,
    chunkColumns: wide,
    chunk(down, across) {
      const [index, count] = [down * perRow + across, Math.min(tall, rows - down * tall) * wide];
      if (lengths[index] === 0) return blank(count);
      const bytes = unpacked(read(offsets[index], lengths[index])).subarray(0, count * size);
      if (bytes.length < count * size) refuseAsDamaged(file);
      if (predictor === FLOAT_DIFFERENCES) return new Type(joinedPlanes(bytes, wide, size));
      const values = valuesOf(bytes, Type, littleEndian);
      if (predictor === DIFFERENCES) sumAlongRows(values.buffer as ArrayBuffer, wide, size);
      return values;
    },
  };
}

/** Each value's bits are stored as their difference from the one before, as an integer that wraps round. */
function sumAlongRows(buffer: ArrayBuffer, width: number, size: number): void {
  if (size === 8) {
    const words = new BigUint64Array(buffer);
    for (let at = 0; at < words.length; at++) if (at % width > 0) words[at] += words[at - 1];
    return;
  }
  const words = new (size === 1 ? Uint8Array : size === 2 ? Uint16Array : Uint32Array)(buffer);
  for (let row = 0; row < words.length; row += width) {
    for (let at = row + 1; at < row + width; at++) words[at] += words[at - 1];
  }
}

/** A row holds all its values' highest bytes, then their next, and so on, each as its difference from the byte before. */
function joinedPlanes(bytes: Uint8Array, width: number, size: number): ArrayBuffer {
  const joined = new Uint8Array(bytes.length);
  for (let row = 0; row < bytes.length; row += width * size) {
    for (let plane = 0, at = row, sum = 0; plane < size; plane++) {
      for (let column = 0; column < width; column++) {
        joined[row + column * size + size - 1 - plane] = sum = (sum + bytes[at++]) & 255;
      }
    }
  }
  return joined.buffer;
}
