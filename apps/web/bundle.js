// The page and its worker are bundled apart, so that the page loads no model and the worker no chart library.
import { cpSync, rmSync } from "node:fs";
import { build } from "esbuild";

/** @type {import("esbuild").BuildOptions} */
const shared = {
  outdir: "dist",
  bundle: true,
  splitting: true,
  minify: true,
  format: "esm",
  target: "es2022",
  external: ["node:*"],
  logLevel: "warning",
};

rmSync("dist", { recursive: true, force: true });
await Promise.all([
  build({ ...shared, entryPoints: { page: "src/main.tsx", style: "src/style/index.css" }, chunkNames: "page-[hash]" }),
  build({ ...shared, entryPoints: { worker: "src/worker/worker.ts" }, chunkNames: "worker-[hash]" }),
  // For plugins, which import it.
  build({ ...shared, entryPoints: { core: "@sardop/core" } }),
]);
cpSync("public", "dist", { recursive: true });
