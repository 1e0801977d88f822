import { existsSync } from "node:fs";
import { readFile, stat } from "node:fs/promises";
import { dirname, resolve } from "node:path";
import { InputError } from "@sardop/core";
import { MAX_FILE_BYTES } from "@sardop/formats";
import type { Host } from "@sardop/scenario";
import { fileError } from "./file-errors.js";
import { tell } from "./messages.js";

/** The file system and stderr. `opened` collects every path that is read. */
export function nodeHost(opened: Set<string>): Host {
  return {
    resolve(path, from) {
      const full = (text: string): string => resolve(from === undefined ? "" : dirname(from), text);
      // A scenario written on Windows separates its folders with backslashes.
      return path.includes("\\") && !existsSync(full(path)) ? full(path.replaceAll("\\", "/")) : full(path);
    },
    async read(path) {
      opened.add(path);
      try {
        const found = await stat(path);
        if (found.size > MAX_FILE_BYTES) {
          throw new InputError(`${path} is larger than ${MAX_FILE_BYTES / 2 ** 20} MiB.`, {
            fix: "Cut it to the times that you need.",
          });
        }
        return await readFile(path);
      } catch (error) {
        throw fileError(error, "read", path);
      }
    },
    note(message) {
      tell(`Note: ${message}`);
    },
  };
}
