import { MAX_FILE_BYTES, refuseAsTooLarge } from "./text.js";

/** Collects what is unpacked, and refuses it beyond the size limit. */
export function boundedSink(source: string): { writable: WritableStream<Uint8Array>; bytes(): Promise<Uint8Array> } {
  const chunks: Uint8Array<ArrayBuffer>[] = [];
  let size = 0;
  return {
    writable: new WritableStream({
      write(chunk: Uint8Array<ArrayBuffer>) {
        if ((size += chunk.length) > MAX_FILE_BYTES) refuseAsTooLarge(source);
        chunks.push(chunk);
      },
    }),
    bytes: async () => new Uint8Array(await new Blob(chunks).arrayBuffer()),
  };
}
