import { Reader, ZipReader } from "@zip.js/zip.js/lib/zip-core-native.js";
import { MAX_FILE_BYTES, refuseAsTooLarge } from "./text.js";
import { boundedSink } from "./bounded-sink.js";
import type { Folder, LargeFile } from "./content.js";

class PartReader extends Reader<LargeFile> {
  private readonly file: LargeFile;

  constructor(file: LargeFile) {
    super(file);
    this.file = file;
    this.size = file.size;
  }

  override async readUint8Array(offset: number, length: number): Promise<Uint8Array> {
    // A copy, because the library takes a part's buffer for the part itself.
    return Uint8Array.from(await this.file.read(offset, length));
  }
}

/** Reads the archive's directory alone. A member is unpacked, and its checksum tested, when it is asked for. */
export async function openZip(file: LargeFile, source: string): Promise<Folder> {
  const entries = await new ZipReader(new PartReader(file), {
    useWebWorkers: false,
    checkCrc32: true,
  }).getEntries();
  const files = entries.flatMap((entry) => {
    if (entry.directory) return [];
    const read = async (): Promise<Uint8Array> => {
      if (entry.uncompressedSize > MAX_FILE_BYTES) refuseAsTooLarge(source);
      const sink = boundedSink(source);
      await entry.getData(sink.writable);
      return sink.bytes();
    };
    return [{ name: entry.filename.replaceAll("\\", "/"), read }];
  });
  return { files };
}
