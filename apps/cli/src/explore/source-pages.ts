// A source's scenario and files, as the page fetches them.
import { basename, dirname, relative, sep } from "node:path";
import { unpack } from "@sardop/formats";
import { type Host, openMission, readScenario } from "@sardop/scenario";
import type { Source } from "@sardop/web";
import type { Prepared } from "../prepare.js";
import type { Pages } from "./server.js";

/** Adds the files to `pages`. Of a product's zip or folder, only the annotations are served. */
export async function addSource(source: string, options: Prepared, pages: Pages): Promise<Source> {
  // What the command line would refuse is refused here, with its file and line.
  const { inputs } = await openMission(source, options);
  const scenario = await readScenario(source, options);
  const paths = inputs.map(({ path }) => path);
  // The page's links are shared, so they must not tell where on this machine the files are.
  const names = new Map(paths.map((path) => [path, relative(commonFolder(paths), path).replaceAll(sep, "/")]));
  const files: [string, Served][] = [];
  for (const [path, name] of names) files.push([name, await addFile(path, options.host, pages)]);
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

async function addFile(path: string, host: Host, pages: Pages): Promise<Served> {
  const members = await unpack(await host.read(path), path);
  const addresses = members.map(({ source, content }) => {
    const address = `source/${pages.size}`;
    pages.set(address, content);
    return [source.slice(path.length + 1), address] as const;
  });
  return members[0].source === path ? addresses[0][1] : Object.fromEntries(addresses);
}

function commonFolder(paths: readonly string[]): string {
  let folder = dirname(paths[0]);
  while (folder !== dirname(folder) && !paths.every((path) => path.startsWith(folder + sep))) folder = dirname(folder);
  return folder;
}
