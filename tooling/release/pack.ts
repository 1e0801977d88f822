// Packs every package once, for all the tests here.
import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { PUBLISHED, ROOT } from "../scripts/packages.js";

export function setup({ provide }) {
  const folder = mkdtempSync(join(tmpdir(), "sardop-tarballs-"));
  execFileSync("npm", ["run", "pack", "--", folder], { cwd: ROOT });
  const tarball = ({ name, version }) => join(folder, `${name.replace("@sardop/", "sardop-")}-${version}.tgz`);
  provide("tarballs", Object.fromEntries(PUBLISHED.map(({ manifest }) => [manifest.name, tarball(manifest)])));
  return () => rmSync(folder, { recursive: true });
}
