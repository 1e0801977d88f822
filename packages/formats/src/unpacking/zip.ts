import { InputError } from "@sardop/core";
import { type FileEntry, Reader, ZipReader } from "@zip.js/zip.js/lib/zip-core-native.js";
import { joined } from "./byte-stream.js";
import type { LargeFile, PackedFile, ReadNow } from "./content.js";
import { refuseAsDamaged, unpacking } from "./damage.js";
import { compressedFile } from "./passes.js";

/** The compression methods that can be unpacked: none, Deflate and Deflate64. */
const UNPACKED = [0, 8, 9];
const METHODS: Partial<Record<number, string>> = { 12: "bzip2", 14: "LZMA", 93: "Zstandard", 95: "XZ", 98: "PPMd" };

class PartReader extends Reader<LargeFile> {
  private readonly file: LargeFile;

  constructor(file: LargeFile) {
    super(file);
    this.file = file;
    this.size = file.size;
  }

  override async readUint8Array(offset: number, length: number): Promise<Uint8Array> {
    // A copy, because the library takes a part's buffer for the part itself.
    return new Uint8Array(await this.file.read(offset, length));
  }
}

/** Reads the archive's directory alone. A member is unpacked when it is asked for, and only as far as it is. */
export async function zipMembers(file: LargeFile, source: string): Promise<PackedFile[]> {
  // Nothing is written to disk, so a name that starts at the root does no harm.
  const options = { useWebWorkers: false, checkCrc32: true, filenameValidation: "tolerant" } as const;
  const entries = await unpacking(source, () => new ZipReader(new PartReader(file), options).getEntries());
  return entries.flatMap((entry) => {
    if (entry.directory) return [];
    const read = (offset: number, length: number): Promise<Uint8Array> =>
      unpacking(source, () => partOf(entry, offset, offset + length, source));
    const size = entry.uncompressedSize;
    const stored: LargeFile = {
      size,
      // The library tests the checksum of a whole member.
      read: (offset, length) =>
        offset === 0 && length >= size ? read(0, length) : storedPart(file, entry, offset, length, source),
    };
    const isStored = entry.compressionMethod === 0 && !entry.encrypted;
    const prepare = async (): Promise<ReadNow | undefined> => {
      if (!file.readNow || entry.encrypted || ![0, 8].includes(entry.compressionMethod)) return undefined;
      const start = await startOf(file, entry, source);
      return (await import("./zip-member.js")).memberOnDemand(file.readNow, start, entry, source);
    };
    const open = (): Promise<LargeFile> =>
      Promise.resolve({ ...(isStored ? stored : compressedFile(size, read, source)), prepare });
    return [{ name: entry.filename, open }];
  });
}

/** A member that is not compressed lies as it is. */
async function storedPart(
  file: LargeFile,
  entry: FileEntry,
  from: number,
  length: number,
  source: string,
): Promise<Uint8Array> {
  const start = await startOf(file, entry, source);
  return file.read(start + from, Math.max(0, Math.min(length, entry.uncompressedSize - from)));
}

/** A member's data follow a header of 30 bytes, its name and its extra fields. */
async function startOf(file: LargeFile, entry: FileEntry, source: string): Promise<number> {
  const header = await file.read(entry.offset, 30);
  if (header.length < 30 || header[0] !== 0x50 || header[1] !== 0x4b) refuseAsDamaged(source);
  const start = entry.offset + 30 + header[26] + 256 * header[27] + header[28] + 256 * header[29];
  return start + entry.compressedSize > file.size ? refuseAsDamaged(source) : start;
}

/** The checksum is tested where the part reaches the member's end. */
async function partOf(entry: FileEntry, from: number, to: number, source: string): Promise<Uint8Array> {
  requireReadable(entry, source);
  const pieces: Uint8Array[] = [];
  let size = 0;
  const hasEnough = (): boolean => size >= to && to < entry.uncompressedSize;
  const sink = new WritableStream({
    write(piece: Uint8Array) {
      if (size + piece.length > from) pieces.push(piece.subarray(Math.max(0, from - size), Math.max(0, to - size)));
      if ((size += piece.length) > entry.uncompressedSize) refuseAsDamaged(source);
      if (hasEnough()) throw new Error("The rest is not needed.");
    },
  });
  await entry.getData(sink).catch((error: unknown) => {
    if (!hasEnough()) throw error;
  });
  return joined(pieces);
}

function requireReadable({ encrypted, compressionMethod: method }: FileEntry, source: string): void {
  if (!encrypted && UNPACKED.includes(method)) return;
  const how = encrypted ? "encrypted" : `compressed with ${METHODS[method] ?? `method ${method}`}`;
  throw new InputError(`The zip's members are ${how}, which sardop cannot undo.`, {
    place: { source },
    fix: "Unpack it first, with 7-Zip or the like.",
  });
}
