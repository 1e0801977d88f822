import { isInputError, type ReaderFile, type Reading } from "@sardop/core";
import { GeoTIFF, type GeoTIFFImage } from "geotiff";
import { heightGridOf, quotedName, requireFewEnough } from "../../parsing/raster.js";
import { chunksOf, refuseAsDamaged } from "./chunks.js";
import { coordinateNotes, placementOf } from "./georeference.js";
import { datumOf, metresFrom } from "./heights.js";

/** The library asks for a directory before it knows its length, and so reads past the end of a small file. */
const READ_AHEAD = 4096;
/** Overviews and masks. A file with more is going round in circles. */
const MOST_IMAGES = 64;
const MASK = 4;

export async function openTiff(file: ReaderFile): Promise<Reading> {
  const [image, ...others] = await imagesIn(file).catch((error: unknown) => {
    if (isInputError(error)) throw error;
    return refuseAsDamaged(file);
  });
  const [rows, columns, name] = [image.getHeight(), image.getWidth(), quotedName(file)];
  const notes = coordinateNotes(image, file);
  requireFewEnough(rows, columns, file);
  if (image.getSamplesPerPixel() !== 1) {
    file.refuse(`It has ${image.getSamplesPerPixel()} bands, and an elevation model has one.`, {
      fix: `If the first holds the heights: gdalwarp -srcband 1 -dstnodata -32768 ${name} heights.tif`,
    });
  }
  if (others.some(({ fileDirectory }) => Number(fileDirectory.getValue("NewSubfileType")) & MASK)) {
    file.refuse("It marks its voids with a mask, which sardop does not read.", {
      fix: `Give them a value: gdalwarp -dstnodata -32768 ${name} heights.tif`,
    });
  }
  const toMetres = await metresFrom(image, file);
  const raster = { rows, columns, toMetres, ...placementOf(image, file), ...(await chunksOf(image, file)) };
  return { heightGrid: { ...heightGridOf(raster, file), datum: datumOf(image) }, notes };
}

async function imagesIn(file: ReaderFile): Promise<GeoTIFFImage[]> {
  const part = async ({ offset, length }: { offset: number; length: number }): Promise<ArrayBuffer> => {
    const there = length <= READ_AHEAD && offset < file.size ? Math.min(length, file.size - offset) : length;
    const inHead = offset + there <= file.firstBytes.length;
    return new Uint8Array(inHead ? file.firstBytes.subarray(offset, offset + there) : await file.bytes(offset, there))
      .buffer;
  };
  const source = { fetch: (slices: Parameters<typeof part>[0][]) => Promise.all(slices.map(part)) };
  // The library does not export its class of sources, and calls only `fetch`.
  const tiff = await GeoTIFF.fromSource(source as never);
  // A list that the library loads later is taken as little-endian, whatever the file's order.
  tiff.parser.eager = true;
  const images = [await tiff.getImage(0)];
  images[0].getGeoKeys();
  tiff.parser.eager = false;
  while (images.length < MOST_IMAGES && images[images.length - 1].fileDirectory.nextIFDByteOffset !== 0) {
    images.push(await tiff.getImage(images.length));
  }
  return images;
}
