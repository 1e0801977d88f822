// One bundle starts faster than a tree of packages, and installs with no dependencies.
import { execFileSync } from "node:child_process";
import { cpSync, rmSync } from "node:fs";
import { join } from "node:path";
import { build } from "esbuild";
import { writeLicences } from "../../tooling/scripts/licences.js";

rmSync("dist", { recursive: true, force: true });
/**
 * The yaml package gives Node a tree of CommonJS files. Its ES modules do the same work, and load faster.
 * @type {import("esbuild").Plugin}
 */
const yamlAsModules = {
  name: "yaml-as-modules",
  setup(bundler) {
    bundler.onResolve({ filter: /^yaml$/ }, async ({ resolveDir, kind }) => {
      const { path } = await bundler.resolve("yaml/package.json", { resolveDir, kind });
      return { path: join(path, "../browser/index.js"), sideEffects: false };
    });
  },
};

/** @type {import("esbuild").BuildOptions} */
const shared = {
  outdir: "dist",
  bundle: true,
  platform: "node",
  format: "esm",
  target: "node20",
  // Less text starts sooner. Names stay, for stack traces.
  minifyWhitespace: true,
  minifySyntax: true,
  lineLimit: 200,
  plugins: [yamlAsModules],
  // The CommonJS libraries inside call require() for Node's own modules.
  banner: {
    js: 'import { createRequire as makeRequire } from "node:module"; const require = makeRequire(import.meta.url);',
  },
  metafile: true,
  logLevel: "warning",
};
const bundles = await Promise.all([
  build({
    ...shared,
    entryPoints: { sardop: "src/sardop.ts", main: "src/main.ts", worker: "src/threads/worker.ts" },
    splitting: true,
  }),
  // Node runs these in a thread of their own, which needs nothing else of the program.
  build({ ...shared, entryPoints: { hooks: "src/plugins/hooks.ts" } }),
]);
writeLicences(
  "dist/third-party.txt",
  bundles.flatMap(({ metafile }) => metafile ?? []),
);
const ARIMO = "@expo-google-fonts/arimo";
for (const [name, source] of Object.entries({
  "resvg.wasm": "@resvg/resvg-wasm/index_bg.wasm",
  "regular.ttf": `${ARIMO}/400Regular/Arimo_400Regular.ttf`,
  "bold.ttf": `${ARIMO}/700Bold/Arimo_700Bold.ttf`,
  "font-licence.txt": `${ARIMO}/LICENSE_FONT`,
}))
  cpSync(join("node_modules", source), join("dist/png", name));
cpSync("node_modules/@sardop/web/dist", "dist/site", { recursive: true, dereference: true });
execFileSync(process.execPath, ["dist/sardop.js", "schema", "--out", "dist/sardop.schema.json"], { stdio: "inherit" });
