// A source's scenario and files, as the page fetches them.
import { basename, dirname, relative, sep } from "node:path";
import { type Content, type Excerpt, findFiles, type FoundFile, READER } from "@sardop/formats";
import { entriesOf } from "@sardop/registry";
import { type InputFile, openMission, readScenario } from "@sardop/scenario";
import type { ServedFile, Source } from "@sardop/web";
import type { Prepared } from "../session.js";
import type { Pages } from "./server.js";

/** Adds the files to `pages`. Of an archive or a folder, only what the scenario uses is served. */
export async function addSource(source: string, options: Prepared, pages: Pages): Promise<Source> {
  // What the command line would refuse is refused here, with its file and line.
  const { inputs } = await openMission(source, options);
  const scenario = await readScenario(source, options);
  const served: Record<string, Served> = {};
  for (const input of inputs) Object.assign(served, await addFile(input, options, pages));
  const paths = Object.keys(served);
  // The page's links are shared, so they must not tell where on this machine the files are.
  const root = (): string => commonFolder(inputs.map(({ path }) => path));
  const names = new Map(paths.map((path) => [path, relative(root(), path).replaceAll(sep, "/")]));
  const files = paths.map((path) => [names.get(path) ?? "", served[path]] as const);
  const renamed = JSON.stringify(
    scenario,
    (_, value: unknown) => (typeof value === "string" && names.get(value)) || value,
  );
  return {
    name: basename(source),
    scenario: JSON.parse(renamed) as Source["scenario"],
    files: Object.fromEntries(files),
  };
}

type Served = NonNullable<Source["files"]>[string];

/** A file alone, or as a folder with what is used of it. A single file's neighbours come under their own names. */
async function addFile(input: InputFile, options: Prepared, pages: Pages): Promise<Record<string, Served>> {
  const { path } = input;
  const members = (await usedOf(input, options)).map((each) => [each.source, addParts(each, pages)] as const);
  if (members[0][0] === path) return Object.fromEntries(members);
  return { [path]: Object.fromEntries(members.map(([source, address]) => [source.slice(path.length + 1), address])) };
}

/** A product's images stay on the disk: the page gets the parts that were read, and the lengths between them. */
function addParts({ size, parts }: Excerpt, pages: Pages): ServedFile {
  const pieces: (string | number)[] = [];
  let reached = 0;
  for (const { offset, bytes } of parts.toSorted((a, b) => a.offset - b.offset)) {
    if (offset > reached) pieces.push(offset - reached);
    const address = `source/${pages.size}`;
    pages.set(address, bytes.subarray(Math.max(0, reached - offset)));
    pieces.push(address);
    reached = Math.max(reached, offset + bytes.length);
  }
  if (size > reached) pieces.push(size - reached);
  return pieces.length === 1 ? String(pieces[0]) : pieces;
}

async function usedOf({ path, members }: InputFile, { host, registry }: Prepared): Promise<Excerpt[]> {
  const beside = (other: string): Promise<Content | undefined> =>
    host.read(host.resolve(other, path)).catch(() => undefined);
  const find = async (tiffs: boolean): Promise<FoundFile[]> =>
    findFiles(await host.read(path), path, { readers: entriesOf(registry, READER), beside, tiffs });
  // A folder of elevation tiles holds nothing else that is known.
  const found = await find(members?.some((name) => /\.tiff?$/i.test(name)) ?? false).catch(() => find(true));
  const picked = found.filter(({ source }) => members?.includes(source.slice(path.length + 1)));
  // Files of element sets count as one, under the folder's own name.
  const pool = found[0].holds === "product" ? undefined : found.find(({ source }) => source === path);
  const used = picked.length > 0 ? picked : [pool ?? found[0]];
  return (await Promise.all(used.map(async (file) => (await file.open()).excerpts))).flat();
}

function commonFolder(paths: readonly string[]): string {
  let folder = dirname(paths[0]);
  while (folder !== dirname(folder) && !paths.every((path) => path.startsWith(folder + sep))) folder = dirname(folder);
  return folder;
}
