import { closeSync, existsSync, openSync, readSync } from "node:fs";
import { open, readdir, readFile, stat } from "node:fs/promises";
import { dirname, join, resolve } from "node:path";
import { InputError } from "@sardop/core";
import { type Content, type Folder, type LargeFile, MAX_FILE_BYTES } from "@sardop/formats";
import type { Host } from "@sardop/scenario";
import { fileError } from "./file-errors.js";
import { Terminal } from "./terminal.js";

/** Bytes. A larger file may be a product's zip, and is read only in the parts that are needed. */
const READ_AT_ONCE = 32 * 2 ** 20;
/** Bytes. A long list of elevation tiles goes beyond it. */
const MOST_KEPT = 64 * 2 ** 20;
/** A product's annotations lie this deep, if the folder given is the one around it. */
const FOLDER_DEPTH = 3;
const MOST_FOLDERS = 200;

/** The file system and stderr. `opened` collects every path that is read, and `kept` what a small file or a pipe held. */
export function nodeHost(cwd: string, terminal: Terminal, opened: Set<string>, kept: Map<string, Uint8Array>): Host {
  const reading = async <Result>(path: string, work: () => Promise<Result>): Promise<Result> => {
    try {
      const result = await work();
      opened.add(path);
      return result;
    } catch (error) {
      throw fileError(error, "read", path);
    }
  };

  const inParts = (path: string, size: number): LargeFile => ({
    size,
    read: (offset, length) =>
      reading(path, async () => {
        if (length > MAX_FILE_BYTES)
          throw new InputError(`${path} is larger than ${MAX_FILE_BYTES / 2 ** 20} MiB.`, { fix: "Cut it shorter." });
        const file = await open(path);
        const { buffer, bytesRead } = await file
          .read(new Uint8Array(length), 0, length, offset)
          .finally(() => file.close());
        return buffer.subarray(0, bytesRead);
      }),
    readNow(offset, length) {
      let file: number | undefined;
      try {
        const buffer = new Uint8Array(length);
        return buffer.subarray(0, readSync((file = openSync(path, "r")), buffer, 0, length, offset));
      } catch (error) {
        throw fileError(error, "read", path);
      } finally {
        if (file !== undefined) closeSync(file);
      }
    },
  });

  const folder = async (root: string): Promise<Folder> => {
    const [folders, names]: string[][] = [[""], []];
    for (let next = 0; next < Math.min(folders.length, MOST_FOLDERS); next++) {
      for (const entry of await readdir(join(root, folders[next]), { withFileTypes: true })) {
        const name = folders[next] + entry.name;
        if (!entry.isDirectory()) names.push(name);
        else if (name.split("/").length < FOLDER_DEPTH) folders.push(`${name}/`);
      }
    }
    const files = names.map((name) => {
      const path = join(root, name);
      // A pipe, or a link to a folder or to nothing, counts as empty.
      const open = async (): Promise<LargeFile> => {
        const found = await stat(path).catch(() => undefined);
        return found?.isFile()
          ? inParts(path, found.size)
          : { size: 0, read: () => Promise.resolve(new Uint8Array(0)) };
      };
      return { name, open, read: () => open().then((file) => file.read(0, file.size)) };
    });
    return { files };
  };

  return {
    resolve(path, from) {
      const full = (text: string): string => resolve(cwd, from === undefined ? "" : dirname(from), text);
      // A scenario written on Windows separates its folders with backslashes.
      return path.includes("\\") && !existsSync(full(path)) ? full(path.replaceAll("\\", "/")) : full(path);
    },
    read: (path) =>
      reading(path, async (): Promise<Content> => {
        const known = kept.get(path);
        if (known) return known;
        const found = await stat(path);
        if (found.isDirectory()) return folder(path);
        const held = [...kept.values()].reduce((size, bytes) => size + bytes.length, 0);
        if (found.size > (held < MOST_KEPT ? READ_AT_ONCE : 0)) return inParts(path, found.size);
        const bytes = await readFile(path);
        kept.set(path, bytes);
        return bytes;
      }),
    note(message) {
      terminal.tell(`Note: ${message}`);
    },
    progress(share) {
      terminal.showProgress(share);
    },
  };
}
