// Keeps a table's rows so that they can be read several times, though they are computed once.
import { closeSync, openSync, readSync, rmSync, writeSync } from "node:fs";
import { join } from "node:path";
import { deserialize, serialize } from "node:v8";
import type { Block } from "@sardop/table";

/** Bytes. What comes after this many goes to a file. */
const IN_MEMORY = 2 ** 25;

export class Spool {
  /** Each block's bytes, or else where they lie in the file. */
  private readonly entries: (Uint8Array | { readonly offset: number; readonly length: number })[] = [];
  private readonly folder: () => string;
  private readonly inMemory: number;
  private file: number | undefined;
  private held = 0;
  private written = 0;

  constructor(folder: () => string, inMemory = IN_MEMORY) {
    this.folder = folder;
    this.inMemory = inMemory;
  }

  add(block: Block): void {
    const bytes = serialize(block);
    const { length } = bytes;
    if (this.held + length <= this.inMemory) {
      this.held += length;
      this.entries.push(bytes);
      return;
    }
    const file = (this.file ??= this.open());
    for (let at = 0; at < length;) at += writeSync(file, bytes, at, length - at, this.written + at);
    this.entries.push({ offset: this.written, length });
    this.written += length;
  }

  *blocks(): Generator<Block> {
    for (const entry of this.entries) {
      if (entry instanceof Uint8Array) yield deserialize(entry) as Block;
      else {
        const bytes = Buffer.allocUnsafe(entry.length);
        readSync(this.file ?? -1, bytes, 0, entry.length, entry.offset);
        yield deserialize(bytes) as Block;
      }
    }
  }

  close(): void {
    if (this.file !== undefined) closeSync(this.file);
    this.file = undefined;
  }

  /** The file loses its name at once, so that nothing is left behind however the run ends. */
  private open(): number {
    const path = join(this.folder(), `.sardop-${crypto.randomUUID()}.rows`);
    const file = openSync(path, "wx+", 0o600);
    rmSync(path);
    return file;
  }
}
