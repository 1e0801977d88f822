// Hands a file to its reader, and keeps account of what the reader takes.
import { type Holding, InputError, type Reader, type ReaderFile } from "@sardop/core";
import { list } from "@sardop/core/internal";
import { elapsed, TIME_SCALES } from "@sardop/frames";
import { blaming, type Entry } from "@sardop/registry";
import { decodeText, MAX_FILE_BYTES, refuseAsTooLarge } from "../parsing/text.js";
import { timestampAt } from "../parsing/timestamp.js";
import { inMemory } from "../unpacking/byte-stream.js";
import { HEAD_BYTES, type LargeFile, type Member, type ReadNow } from "../unpacking/content.js";
import { type StoredFile, wholeOf } from "../unpacking/stored-files.js";
import { checkedReading } from "./checked-reading.js";
import { headOf } from "./file-head.js";
import type { MissionReader } from "./mission-reader.js";

export interface OpenedFile extends Omit<MissionReader, "holds"> {
  readonly holds: Holding;
  /** The readers that made it. */
  readonly readers: readonly Entry[];
  /** What a result's record of its inputs hashes: text files in whole, and of other files the parts that were read. */
  readonly contents: readonly (Uint8Array | string)[];
  /** Every file that was opened, in whole. */
  members(): Promise<Member[]>;
  /** The same files, with only what the reader took of them. That is enough for it to read them again elsewhere. */
  readonly excerpts: readonly Excerpt[];
}

export interface Excerpt {
  readonly source: string;
  readonly size: number;
  /** In the order in which they were read. They may overlap. */
  readonly parts: readonly { readonly offset: number; readonly bytes: Uint8Array }[];
}

/** Finds the file at a path that counts from the folder of the file named `from`. */
export type Neighbours = (from: string, path: string) => Promise<StoredFile | undefined>;

interface Account {
  readonly neighbours: Neighbours;
  readonly opened: (Excerpt & { readonly file: LargeFile; readonly whole?: Uint8Array })[];
  readonly contents: Uint8Array[];
  /** By their names, the files of which any part may yet be read. */
  readonly onDemand: Map<string, ReadNow>;
}

export async function openFile(
  reader: Reader,
  files: readonly StoredFile[],
  neighbours: Neighbours,
): Promise<OpenedFile> {
  const account: Account = { neighbours, opened: [], contents: [], onDemand: new Map() };
  const companions: ReaderFile[] = [];
  const file = await readerFile(files[0], account, companions);
  for (const other of files.slice(1)) companions.push(await readerFile(other, account));
  const fault = `failed on ${file.source}`;
  let loaded: unknown;
  try {
    loaded = await reader.load?.(file);
  } catch (error) {
    blaming(reader, fault, () => {
      throw error;
    });
  }
  return {
    holds: reader.holds,
    readers: [reader],
    contents: account.contents,
    get excerpts() {
      return account.opened.map(({ source, size, parts }) => {
        const read = account.onDemand.get(source);
        if (read && size > MAX_FILE_BYTES) refuseAsTooLarge(source, "Drop it on the explorer's page instead.");
        return { source, size, parts: read ? [{ offset: 0, bytes: read(0, size) }] : parts };
      });
    },
    read: (choices = {}) =>
      blaming(reader, fault, () => checkedReading(reader.read(file, choices, loaded), reader, file.source)),
    members: () =>
      Promise.all(
        account.opened.map(async (each) => ({
          source: each.source,
          content: each.whole ?? (await wholeOf(each.file, each.source)),
        })),
      ),
  };
}

async function readerFile(stored: StoredFile, account: Account, companions: ReaderFile[] = []): Promise<ReaderFile> {
  const { source } = stored;
  const file = await stored.open();
  const head = headOf(await file.read(0, Math.min(file.size, HEAD_BYTES)), source);
  const isText = head.head !== "" || file.size === 0;
  const held = account.opened.reduce((size, { whole }) => size + (whole?.length ?? 0), 0);
  const whole = isText && held + file.size <= MAX_FILE_BYTES ? await wholeOf(file, source) : undefined;
  const parts = [{ offset: 0, bytes: whole ?? head.firstBytes }];
  account.opened.push({ source, size: file.size, parts, file, whole });
  account.contents.push(whole ?? head.firstBytes);
  // The bytes lie outside the heap. Their text is kept only while it is being read.
  let decoded: WeakRef<{ text: string }> | undefined;
  const refuse: ReaderFile["refuse"] = (problem, { fix, line } = {}) => {
    throw new InputError(problem, { fix, place: { source, line } });
  };
  return {
    ...head,
    size: file.size,
    companions,
    get text() {
      if (isText && !whole) refuseAsTooLarge(source);
      const kept = decoded?.deref() ?? { text: decodeText(whole ?? head.firstBytes, source) };
      decoded = new WeakRef(kept);
      return kept.text;
    },
    async bytes(offset, length) {
      if (!(Number.isInteger(offset) && Number.isInteger(length) && offset >= 0 && length >= 0))
        refuse("The file is damaged: it points to a part of itself that cannot be.", { fix: "Download it again." });
      if (offset + length > file.size)
        refuse(`The file is cut off: it has ${file.size} bytes, and needs ${offset + length}.`, {
          fix: "Download it again.",
        });
      if (length > MAX_FILE_BYTES) refuseAsTooLarge(source);
      if (whole) return whole.subarray(offset, offset + length);
      const part = await file.read(offset, length);
      account.contents.push(part);
      parts.push({ offset, bytes: part });
      return part;
    },
    async onDemand() {
      const read = file.readNow ?? (await file.prepare?.()) ?? inMemory(await wholeOf(file, source)).readNow;
      account.onDemand.set(source, read);
      return (offset, length) => {
        const part = read(offset, length);
        return part.length === length ? part : refuse("The file has been cut off since it was opened.");
      };
    },
    async beside(path, { recorded = true } = {}) {
      const found = await account.neighbours(source, path);
      return found && readerFile(found, recorded ? account : { ...account, contents: [] });
    },
    parseTime(text, { scale = "UTC", line } = {}) {
      const known =
        TIME_SCALES.find((each) => each === scale.toUpperCase()) ??
        refuse(`${scale} is an unknown time scale.`, { line, fix: `sardop reads ${list(TIME_SCALES, "and")}.` });
      return timestampAt(text, "The time", { source, line }, known);
    },
    elapsed,
    refuse,
  };
}
