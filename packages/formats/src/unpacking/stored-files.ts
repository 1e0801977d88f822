// Opens folders, archives and gzip files as far as is needed to see what is in them.
import { InputError } from "@sardop/core";
import { decodeHead, MAX_FILE_BYTES, refuseAsTooLarge } from "../parsing/text.js";
import { gunzipped, inMemory } from "./byte-stream.js";
import { type Content, HEAD_BYTES, type LargeFile, MOST_MEMBERS, type PackedFile } from "./content.js";
import { unpacking } from "./damage.js";
import { gzippedTarMembers, isTar, tarMembers } from "./tar.js";

/** A file, by itself or out of a folder or archive. */
export interface StoredFile {
  readonly source: string;
  /** Its unpacked content. */
  open(): Promise<LargeFile>;
}

export interface Sighting {
  readonly file: StoredFile;
  /** Absent for an image or a document among other files, which is not looked into. */
  readonly firstBytes?: Uint8Array;
}

interface Search {
  /** How many more may be seen. */
  members: number;
  readonly isPicture: (name: string) => boolean;
}

/** What macOS adds to an archive, and what version control adds to a folder. */
const CLUTTER = /(^|\/)(__MACOSX\/|\._|\.DS_Store$|\.git\/)/;
const PICTURE = /\.(tiff?|cos|png|jpe?g|gif|pdf|html?|km[lz]|xsd|xlsx|docx|pptx)$/i;
/** Enough for a folder of zipped orbit files, itself zipped. An archive that holds itself ends here. */
const DEEPEST = 2;

/** Every file in the content, in the order of their names. */
export async function* storedFiles(content: Content, source: string, tiffs = false): AsyncGenerator<Sighting> {
  const isPicture = (name: string): boolean => PICTURE.test(name) && !(tiffs && /\.tiff?$/i.test(name));
  const search = { members: MOST_MEMBERS, isPicture };
  if (typeof content === "string") yield* filesOf(inMemory(new TextEncoder().encode(content)), source, 0, search);
  else if (content instanceof Uint8Array) yield* filesOf(inMemory(content), source, 0, search);
  else if (!("files" in content)) yield* filesOf(content, source, 0, search);
  else {
    const members = content.files.map((file) => ({
      name: file.name,
      open: async () => file.open?.() ?? inMemory(await file.read()),
    }));
    yield* filesAmong(members, source, 0, search);
  }
}

/** All of a file, within the size limit. */
export async function wholeOf(file: LargeFile, source: string): Promise<Uint8Array> {
  return file.size > MAX_FILE_BYTES ? refuseAsTooLarge(source) : file.read(0, file.size);
}

async function* filesOf(
  file: LargeFile,
  source: string,
  depth: number,
  search: Search,
  reopen = (): Promise<LargeFile> => Promise.resolve(file),
): AsyncGenerator<Sighting> {
  const start = file.size === 0 ? new Uint8Array(0) : await file.read(0, Math.min(file.size, HEAD_BYTES));
  const isGzip = start[0] === 0x1f && start[1] === 0x8b;
  const isZip = start[0] === 0x50 && start[1] === 0x4b && start[2] < 8;
  const firstBytes = isGzip ? await unpacking(source, () => gunzipped(file, 0, HEAD_BYTES)) : start;
  if (depth > DEEPEST || !(isZip || isTar(firstBytes))) {
    yield { file: { source, open: isGzip ? async () => gunzip(await reopen(), source) : reopen }, firstBytes };
    return;
  }
  // Each part of a compressed member is unpacked from its start, so an archive within another is taken out once.
  const archive = depth > 1 && file.size <= MAX_FILE_BYTES ? inMemory(await wholeOf(file, source)) : file;
  const members = isZip
    ? await (await import("./zip.js")).zipMembers(archive, source)
    : await (isGzip
        ? gzippedTarMembers(archive, source, (name) => !search.isPicture(name))
        : tarMembers(archive, source));
  yield* filesAmong(members, source, Math.max(1, depth), search);
}

async function* filesAmong(
  members: readonly PackedFile[],
  around: string,
  depth: number,
  search: Search,
): AsyncGenerator<Sighting> {
  if ((search.members -= members.length) < 0) {
    throw new InputError(`This folder or archive holds more than ${MOST_MEMBERS} files.`, {
      place: { source: around },
      fix: "Give a smaller one, or the files themselves.",
    });
  }
  const real = members
    .map(({ name, open }) => ({ name: name.replaceAll("\\", "/").replace(/^([a-z]:)?(\.?\/)+/i, ""), open }))
    .filter(({ name }) => !CLUTTER.test(name))
    .sort((a, b) => (a.name < b.name ? -1 : 1));
  for (const { name, open } of real) {
    const source = `${around.replace(/\/$/, "")}/${name}`;
    if (real.length > 1 && search.isPicture(name)) yield { file: { source, open } };
    else yield* filesOf(await open(), source, depth + 1, search, open);
  }
}

async function gunzip(file: LargeFile, source: string): Promise<LargeFile> {
  const bytes = await unpacking(source, () => gunzipped(file, 0, MAX_FILE_BYTES + 1));
  if (bytes.length <= MAX_FILE_BYTES) return inMemory(bytes);
  const isText = decodeHead(bytes.subarray(0, HEAD_BYTES)) !== "";
  return refuseAsTooLarge(source, isText ? undefined : "Unpack it first.");
}
