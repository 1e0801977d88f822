// Real mission files belong to their agencies and are not in this repository. SARDOP_DATA names their folder.
import { readdirSync } from "node:fs";
import { resolve } from "node:path";

export const hasData = Boolean(process.env.SARDOP_DATA);

export const dataPath = (path) => resolve(process.env.SARDOP_DATA ?? "", path);

/** A folder's files. Without the data it gives one placeholder, so that the skipped test still shows. */
export const dataFiles = (folder) =>
  hasData ? readdirSync(dataPath(folder)).map((name) => `${folder}/${name}`) : [`${folder}/*`];
