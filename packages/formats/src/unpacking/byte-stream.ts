// Reads bytes in order, from a file or from gzip's output, without holding more than was asked for.
import type { LargeFile, ReadNow } from "./content.js";

export interface ByteStream {
  /** Fewer than `length` only at the end. */
  take(length: number): Promise<Uint8Array>;
  /** Whether there were that many. */
  skip(length: number): Promise<boolean>;
  close(): Promise<void>;
}

const BLOCK = 2 ** 18;
/** Deflate expands a thousandfold, so small pieces stop a file that unpacks without end in time. */
const PIECE = 2 ** 14;

export function inMemory(bytes: Uint8Array): LargeFile & { readonly readNow: ReadNow } {
  const readNow = (offset: number, length: number): Uint8Array => bytes.subarray(offset, offset + length);
  return { size: bytes.length, read: (offset, length) => Promise.resolve(readNow(offset, length)), readNow };
}

export function joined(pieces: readonly Uint8Array[]): Uint8Array {
  const whole = new Uint8Array(pieces.reduce((size, piece) => size + piece.length, 0));
  pieces.reduce((offset, piece) => (whole.set(piece, offset), offset + piece.length), 0);
  return whole;
}

export function plainStream(file: LargeFile): ByteStream {
  let offset = 0;
  return {
    take: (length) => file.read((offset += length) - length, length),
    skip: (length) => Promise.resolve((offset += length) <= file.size),
    close: () => Promise.resolve(),
  };
}

export function gunzipStream(file: LargeFile): ByteStream {
  const { readable, writable } = new DecompressionStream("gzip");
  const [reader, writer] = [readable.getReader(), writable.getWriter()];
  const ignore = (): undefined => undefined;
  const feed = async (): Promise<void> => {
    for (let offset = 0; offset < file.size; offset += BLOCK) {
      const block = await file.read(offset, BLOCK);
      for (let at = 0; at < block.length; at += PIECE) await writer.write(block.slice(at, at + PIECE));
    }
    await writer.close();
  };
  // The reading side then fails too.
  feed().catch((error: unknown) => writer.abort(error).catch(ignore));

  let rest: Uint8Array = new Uint8Array(0);
  const advance = async (length: number, kept?: Uint8Array[]): Promise<boolean> => {
    for (let wanted = length; wanted > 0;) {
      if (rest.length === 0) {
        const next = await reader.read();
        if (next.done) return false;
        rest = next.value;
      }
      const piece = rest.subarray(0, wanted);
      kept?.push(piece);
      [wanted, rest] = [wanted - piece.length, rest.subarray(piece.length)];
    }
    return true;
  };
  return {
    async take(length) {
      const pieces: Uint8Array[] = [];
      await advance(length, pieces);
      return joined(pieces);
    },
    skip: (length) => advance(length),
    close: () => reader.cancel().catch(ignore),
  };
}

/** A part of what a gzip file unpacks to. */
export async function gunzipped(file: LargeFile, offset: number, length: number): Promise<Uint8Array> {
  const stream = gunzipStream(file);
  try {
    await stream.skip(offset);
    return await stream.take(length);
  } finally {
    await stream.close();
  }
}
