// One bundle starts faster than a tree of packages, and installs with no dependencies.
import { execFileSync } from "node:child_process";
import { cpSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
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
/** Large, seldom needed, and sharing no state with the program. Each stays a module of its own. */
const APART = /^(h5wasm|@sardop\/charts\/svg)$|\/(png|modules|egm96-table|tables\/egm2008)\.js$/;
/** Likewise, but imported by modules of the program that run only on demand. */
const REQUIRED = /^(sucrase|@zip\.js\/|geotiff|pako|clipper2-ts|import-meta-resolve|saxes)/;
/** @type {Record<string, string>[]} */
const [apart, required] = [{}, {}];
/** @type {import("esbuild").Plugin} */
const setApart = {
  name: "set-apart",
  setup(bundler) {
    // satellite.js has WebAssembly builds, which nothing here calls.
    bundler.onResolve({ filter: /^#wasm-/ }, () => ({ external: true }));
    bundler.onResolve({ filter: REQUIRED }, async ({ path, kind, resolveDir, pluginData }) => {
      if (pluginData) return undefined;
      const name = basename(path).replace(/\..*/, "");
      required[name] = (await bundler.resolve(path, { kind, resolveDir, pluginData: true })).path;
      return { path: `./${name}.cjs`, external: true };
    });
    bundler.onResolve({ filter: APART }, async ({ path, kind, resolveDir, pluginData }) => {
      if (kind !== "dynamic-import" || pluginData) return undefined;
      const name = basename(path, ".js");
      apart[name] = (await bundler.resolve(path, { kind, resolveDir, pluginData: true })).path;
      return { path: `./${name}.js`, external: true };
    });
  },
};

// src/starters/start.ts calls this script. It has no `import` of its own, and is handed one.
const program = await build({
  ...shared,
  entryPoints: { program: "src/entries.ts" },
  format: "cjs",
  outExtension: { ".js": ".cjs" },
  plugins: [yamlAsModules, setApart],
  define: { "import.meta.url": "moduleUrl" },
  banner: { js: '(function (module, require, moduleUrl, importModule) { "use strict";' },
  footer: { js: "})" },
});
writeFileSync(
  "dist/program.cjs",
  readFileSync("dist/program.cjs", "utf8").replace(/(?<![\w.$])import\(/g, "importModule("),
);

const starters = ["sardop", "main", "worker", "keep-bytecode"].map((name) => `src/starters/${name}.ts`);
const bundles = await Promise.all([
  build({ ...shared, entryPoints: starters, banner: {} }),
  build({
    ...shared,
    entryPoints: required,
    format: "cjs",
    outExtension: { ".js": ".cjs" },
    define: { "import.meta.url": "moduleUrl" },
    banner: { js: '"use strict"; const moduleUrl = require("node:url").pathToFileURL(__filename).href;' },
  }),
  build({
    ...shared,
    entryPoints: ["src/starters/draw.ts"],
    alias: { "@sardop/charts/svg": "./svg.js" },
    external: ["./svg.js"],
  }),
  // Node runs the hooks in a thread of their own, which needs nothing else of the program.
  build({ ...shared, entryPoints: { ...apart, hooks: "src/plugins/hooks.ts" } }),
]);
execFileSync(process.execPath, ["dist/keep-bytecode.js"], { stdio: "inherit" });
rmSync("dist/keep-bytecode.js");
writeLicences(
  "dist/third-party.txt",
  [program, ...bundles].flatMap(({ metafile }) => metafile ?? []),
);
const ARIMO = "@expo-google-fonts/arimo";
for (const [name, source] of Object.entries({
  "resvg.wasm": "@resvg/resvg-wasm/index_bg.wasm",
  "regular.ttf": `${ARIMO}/400Regular/Arimo_400Regular.ttf`,
  "bold.ttf": `${ARIMO}/700Bold/Arimo_700Bold.ttf`,
  // With "licence" in its name, pnpm would take it for the package's own, and leave ours out of the tarball.
  "font-terms.txt": `${ARIMO}/LICENSE_FONT`,
}))
  cpSync(join("node_modules", source), join("dist/png", name));
cpSync("node_modules/@sardop/web/dist", "dist/site", { recursive: true, dereference: true });
execFileSync(process.execPath, ["dist/sardop.js", "schema", "--out", "dist/sardop.schema.json"], { stdio: "inherit" });
