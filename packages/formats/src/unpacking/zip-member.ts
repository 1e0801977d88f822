// A zip's member, unpacked when a part of it is first needed, so that a folder of tiles costs only those that are used.
import type { FileEntry } from "@zip.js/zip.js/lib/zip-core-native.js";
import { Inflate } from "pako";
import { MAX_FILE_BYTES, refuseAsTooLarge } from "../parsing/text.js";
import { joined } from "./byte-stream.js";
import type { ReadNow } from "./content.js";
import { refuseAsDamaged } from "./damage.js";
import { nextFileKey, recentParts } from "./recent-parts.js";

const unpacked = /* @__PURE__ */ recentParts(MAX_FILE_BYTES);
const GZIP_HEADER = [0x1f, 0x8b, 8, 0, 0, 0, 0, 0, 0, 255];

export function memberOnDemand(read: ReadNow, start: number, entry: FileEntry, source: string): ReadNow {
  if (entry.compressionMethod === 0) return (offset, length) => read(start + offset, length);
  if (entry.uncompressedSize > MAX_FILE_BYTES) refuseAsTooLarge(source, "Unpack it first.");
  const key = nextFileKey();
  return (offset, length) =>
    unpacked(key, () => inflated(read(start, entry.compressedSize), entry, source)).subarray(offset, offset + length);
}

/** Between gzip's header and trailer, the library tests the checksum and the length too. */
function inflated(packed: Uint8Array, { crc32 = 0, uncompressedSize }: FileEntry, source: string): Uint8Array {
  const whole = new Uint8Array(uncompressedSize);
  const trailer = new Uint8Array(Uint32Array.of(crc32, uncompressedSize).buffer);
  const inflater = new Inflate();
  let size = 0;
  inflater.onData = (piece) => {
    const bytes = piece as Uint8Array;
    if (size + bytes.length > whole.length) refuseAsDamaged(source);
    whole.set(bytes, size);
    size += bytes.length;
  };
  inflater.push(joined([Uint8Array.from(GZIP_HEADER), packed, trailer]), true);
  return Boolean(inflater.err) || size < whole.length ? refuseAsDamaged(source) : whole;
}
