// The dropped files, as the file system that a scenario sees.
import { InputError } from "@sardop/core";
import { type Content, type LargeFile, MAX_FILE_BYTES } from "@sardop/formats";
import type { Host } from "@sardop/scenario";
import type { Files, Stored } from "../protocol.js";

/** Only a worker has it. */
const Reader = Reflect.get(globalThis, "FileReaderSync") as
  (new () => { readAsArrayBuffer(blob: Blob): ArrayBuffer }) | undefined;

const lastPart = (path: string): string => path.replace(/[\\/]+$/, "").replace(/^.*[\\/]/, "");

export function browserHost(files: Files, note: Host["note"]): Host {
  return {
    // A browser tells a file's name and not its folder, so a scenario's paths are matched by their last part.
    resolve(path) {
      if (files.has(path)) return path;
      const namesakes = [...files.keys()].filter((name) => lastPart(name) === lastPart(path));
      return namesakes.length === 1 ? namesakes[0] : path;
    },
    read(path) {
      const file = files.get(path);
      if (file) return Promise.resolve(contentOf(file.content, path));
      return Promise.reject(new InputError(`The file ${path} is not here.`, { fix: "Drop it on this page." }));
    },
    note,
  };
}

function contentOf(stored: Stored, source: string): Content {
  const place = { source };
  const refuseAsMoved = (): never => {
    throw new InputError("It has changed or moved since it was dropped.", { place, fix: "Drop it again." });
  };
  const bytes = async (blob: Blob): Promise<Uint8Array> => {
    if (blob.size > MAX_FILE_BYTES)
      throw new InputError(`It is larger than ${MAX_FILE_BYTES / 2 ** 20} MiB.`, { place, fix: "Cut it shorter." });
    try {
      return new Uint8Array(await blob.arrayBuffer());
    } catch {
      return refuseAsMoved();
    }
  };
  const inParts = (blob: Blob): LargeFile => ({
    size: blob.size,
    read: (offset, length) => bytes(blob.slice(offset, offset + length)),
    readNow:
      Reader &&
      ((offset, length) => {
        try {
          return new Uint8Array(new Reader().readAsArrayBuffer(blob.slice(offset, offset + length)));
        } catch {
          return refuseAsMoved();
        }
      }),
  });
  if (stored instanceof Blob) return inParts(stored);
  return {
    files: Object.entries(stored).map(([name, blob]) => ({
      name,
      read: () => bytes(blob),
      open: () => Promise.resolve(inParts(blob)),
    })),
  };
}

/** Input files are hashed, and a page served over plain HTTP from another machine has no `crypto.subtle`. */
export async function provideHashing(): Promise<void> {
  if (Reflect.get(crypto, "subtle") as SubtleCrypto | undefined) return;
  const { sha256 } = await import("@noble/hashes/sha2.js");
  const digest = (_: string, data: ArrayBuffer): Promise<ArrayBufferLike> =>
    Promise.resolve(sha256(new Uint8Array(data)).buffer);
  Object.defineProperty(crypto, "subtle", { value: { digest } });
}
