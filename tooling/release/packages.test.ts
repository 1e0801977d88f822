// What each tarball holds.
import { readFileSync } from "node:fs";
import { isBuiltin } from "node:module";
import { join } from "node:path";
import { describe, expect, inject, it } from "vitest";
import { PUBLISHED, ROOT } from "../scripts/packages.js";
import { scratch } from "../testing/cli.js";
import { run } from "./shell.js";

describe.each(PUBLISHED.map(({ manifest }) => [manifest.name, manifest]))("%s", (name, manifest) => {
  const tarball = inject("tarballs")[name];

  it("passes publint and are-the-types-wrong", async () => {
    await Promise.all([
      run(ROOT, "publint", ["run", tarball, "--strict"]),
      manifest.exports && run(ROOT, "attw", [tarball, "--profile", "esm-only", "--no-definitely-typed"]),
    ]);
  });

  it("has its licence, its changelog and an example, and no tests", async () => {
    const folder = scratch();
    const files = (await run(folder, "tar", ["-xvzf", tarball, "--strip-components=1"])).trim().split("\n");
    const read = (file) => readFileSync(join(folder, file), "utf8");
    expect(read("LICENSE")).toBe(readFileSync(join(ROOT, "LICENSE"), "utf8"));
    expect(read("CHANGELOG.md")).toContain(`## ${manifest.version}\n`);
    expect(read("README.md")).toMatch(/^```(js|sh)$/m);
    expect(files.filter((file) => /\.test\./.test(file))).toEqual([]);
    expect(read("package.json")).not.toMatch(/workspace:|catalog:/);
    if (manifest.bin) {
      expect(read("dist/third-party.txt")).toMatch(/===== commander .*\n\n\(The MIT License\)/);
      expect(read("dist/site/third-party.txt")).toMatch(/===== vega-lite .*\n\nCopyright/);
      return;
    }
    expect(manifest).toMatchObject({ license: "MIT", sideEffects: false });
    // In the workspace an import can also be met by a development dependency, which users do not get.
    const imported = files
      .filter((file) => /\.(js|d\.ts)$/.test(file))
      .flatMap((file) => [
        ...read(file.replace("package/", "")).matchAll(
          /(?:^(?:import|export|\}) [^"\n]*from |import\()"((?:@[\w.-]+\/)?\w[\w.:-]*)[/"]/gm,
        ),
      ])
      .map(([, from]) => from);
    expect(imported.filter(isBuiltin)).toEqual([]);
    expect([...new Set(imported)].sort()).toEqual(Object.keys(manifest.dependencies ?? {}).sort());
  });
});
