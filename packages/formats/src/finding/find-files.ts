import type { Epoch, FileHead, Holding, Reader } from "@sardop/core";
import { blaming } from "@sardop/registry";
import { BUILT_IN_READERS } from "../readers/built-in.js";
import type { Content } from "../unpacking/content.js";
import { type Sighting, type StoredFile, storedFiles } from "../unpacking/stored-files.js";
import { headOf } from "./file-head.js";
import { type Neighbours, type OpenedFile, openFile } from "./open-file.js";
import { pooledSets } from "./pooled-sets.js";
import { adviceOn, refuseWithAdvice, requirePlainText } from "./unknown-format.js";

export interface FindOptions {
  /** Default: the built-in ones. Where several recognise a file, the last has it. */
  readonly readers?: readonly Reader[];
  /** For content that is a single file: the file at a path that counts from its folder, if there is one. */
  readonly beside?: (path: string) => Promise<Content | undefined>;
  /** Whether to look into the TIFF files of a folder or an archive. In a product they are images, and are passed over. */
  readonly tiffs?: boolean;
}

/** A file in a known format, or the files of one product. */
export interface FoundFile {
  readonly source: string;
  readonly holds: Holding;
  /** The dates that its header declares, where it does. */
  readonly covers?: { readonly start: Epoch; readonly stop: Epoch };
  open(): Promise<OpenedFile>;
}

interface Claim {
  readonly reader: Reader;
  readonly files: StoredFile[];
  readonly covers: FoundFile["covers"];
}

/**
 * What a file, a folder or an archive holds, products first. Its files of element sets count as one. Only their heads are
 * read. A single text in no known format gives an empty list, and anything else that gives nothing is refused.
 */
export function findFiles(content: Content, source: string, options: FindOptions = {}): Promise<FoundFile[]> {
  return findAmong(storedFiles(content, source, options.tiffs), source, options);
}

export async function findAmong(
  sightings: AsyncIterable<Sighting>,
  source: string,
  { readers = BUILT_IN_READERS, beside }: FindOptions,
): Promise<FoundFile[]> {
  const [files, claims]: [StoredFile[], Claim[]] = [[], []];
  let only: Sighting | undefined;
  let foreign: FileHead | undefined;
  for await (const sighting of sightings) {
    const { file, firstBytes } = sighting;
    only = files.push(file) === 1 ? sighting : undefined;
    const head = firstBytes && headOf(firstBytes, file.source);
    const claim = head && claimOn(file, head, readers);
    if (!claim && head?.head === "" && adviceOn(head, readers)) foreign ??= head;
    const earlier = claim?.reader.joins && claims.find(({ reader }) => reader === claim.reader);
    if (earlier) earlier.files.push(file);
    else if (claim) claims.push(claim);
  }
  // A binary file that a reader knows of is the folder's product, so its advice says more than a list of formats.
  if (claims.length === 0 && foreign) refuseWithAdvice(foreign, readers);
  if (claims.length === 0) await requirePlainText(only, source, readers);

  const neighbours = only?.file.source === source ? outside(beside) : among(files);
  const found = claims.map(({ reader, files: own, covers }) => ({
    source: own[0].source,
    holds: reader.holds,
    covers,
    open: () => openFile(reader, own, neighbours),
  }));
  const holding = (holds: Holding): FoundFile[] => found.filter((file) => file.holds === holds);
  const sets = holding("element sets");
  return [
    ...holding("product"),
    ...holding("state vectors"),
    ...(sets.length > 1 ? [{ source, holds: sets[0].holds, open: () => pooledSets(sets, source) }] : sets),
    ...holding("initial state"),
    ...holding("attitude"),
    ...holding("Earth orientation"),
    ...holding("targets"),
    ...holding("gravity field"),
    ...holding("terrain"),
    ...holding("geoid"),
  ];
}

function claimOn(file: StoredFile, head: FileHead, readers: readonly Reader[]): Claim | undefined {
  const asking = <Answer>(reader: Reader, question: () => Answer): Answer =>
    blaming(reader, `failed on the head of ${head.source}`, question);
  const reader = readers.findLast((each) => asking(each, () => each.recognises(head)));
  return reader && { reader, files: [file], covers: asking(reader, () => reader.covers?.(head)) };
}

function pathFrom(source: string, path: string): string {
  const parts = source.split("/").slice(0, -1);
  for (const part of path.split("/")) {
    if (part === ".." && parts.length > 0 && !/^\.\.?$/.test(parts[parts.length - 1])) parts.pop();
    else if (part !== ".") parts.push(part);
  }
  return parts.join("/");
}

function among(files: readonly StoredFile[]): Neighbours {
  return (from, path) => {
    const wanted = pathFrom(from, path).toLowerCase();
    return Promise.resolve(files.find(({ source }) => source.toLowerCase() === wanted));
  };
}

function outside(beside: FindOptions["beside"]): Neighbours {
  const routes = new Map<string, string>();
  return async (from, path) => {
    // A neighbour's own neighbour is found from the first file too.
    const route = pathFrom(routes.get(from) ?? "", path);
    const content = await beside?.(route);
    if (content === undefined) return undefined;
    const source = pathFrom(from, path);
    routes.set(source, route);
    for await (const { file } of storedFiles(content, source)) return file.source === source ? file : undefined;
    return undefined;
  };
}
