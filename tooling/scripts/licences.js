import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";

/**
 * Writes the licences of the libraries inside bundles, which must travel with them.
 * @param {string} path
 * @param {{ inputs: Record<string, unknown> }[]} metafiles esbuild's accounts of the bundles
 */
export function writeLicences(path, metafiles) {
  const folders = metafiles
    .flatMap(({ inputs }) => Object.keys(inputs))
    .flatMap((input) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(input) ?? []);
  const notices = [...new Set(folders)].map((folder) => {
    const { name, version, license, repository } = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
    const texts = readdirSync(folder)
      .filter((file) => /^(licen[cs]e|notice|copying)/i.test(file))
      .map((file) => readFileSync(join(folder, file), "utf8").trim());
    // Some licences, such as the MPL, ask that the source can be found.
    if (texts.length === 0) texts.push(`Its source and the licence's text: ${repository?.url ?? repository}`);
    return [`===== ${name} ${version} (${license}) =====`, ...texts].join("\n\n");
  });
  writeFileSync(path, `${notices.sort().join("\n\n")}\n`);
}
