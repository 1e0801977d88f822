// Every root npm script comes through here, so that a fresh clone needs only Node and npm.
import { spawnSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { delimiter, join, resolve } from "node:path";
import { PUBLISHED, ROOT, WORKSPACE } from "./packages.js";

const [task = "", ...rest] = process.argv.slice(2);
const here = process.env.INIT_CWD ?? ROOT;

const pathKey = Object.keys(process.env).find((key) => key.toUpperCase() === "PATH") ?? "PATH";
// During an install from git npm sets these, which would turn our own install into a global or a forced one.
const inherited = Object.entries(process.env).filter(([key]) => !/^npm_config_(global|location|force)$/i.test(key));
const env = {
  ...Object.fromEntries(inherited),
  [pathKey]: join(ROOT, "node_modules", ".bin") + delimiter + (process.env[pathKey] ?? ""),
  // The project's .npmrc silences npm; the tools that it starts must still report their failures.
  npm_config_loglevel: "warn",
  TURBO_TELEMETRY_DISABLED: "1",
};

/** @param {string} path */
const read = (path) => (existsSync(join(ROOT, path)) ? readFileSync(join(ROOT, path), "utf8") : "");

/**
 * Runs a command, and ends this process with its status if it fails.
 * @param {string} command
 * @param {string[]} args
 * @param {import("node:child_process").SpawnSyncOptions} [options]
 */
function run(command, args, options = {}) {
  const shell = process.platform === "win32" && command !== process.execPath;
  const result = spawnSync(command, args, { cwd: ROOT, env, stdio: "inherit", shell, ...options });
  if (result.status === 0) return;
  for (const held of [result.stdout, result.stderr]) if (held) process.stderr.write(held);
  if (result.error) process.stderr.write(`Could not run ${command}: ${result.error.message}\n`);
  if (result.signal) process.kill(process.pid, result.signal);
  process.exit(result.status ?? 1);
}

function install() {
  if (read("node_modules/.pnpm/lock.yaml") === read("pnpm-lock.yaml")) return;
  process.stderr.write("Installing dependencies and building; later runs start at once.\n");
  const pnpm = /"packageManager": "(.+)"/.exec(read("package.json"))?.[1] ?? "pnpm";
  run("npx", ["--yes", pnpm, "install", "--frozen-lockfile", "--config.confirmModulesPurge=false"], {
    stdio: ["ignore", 2, 2],
  });
}

function build() {
  run("turbo", ["run", "build", "--output-logs=errors-only"], { stdio: ["ignore", "pipe", "pipe"] });
}

/** @type {Record<string, (() => void) | undefined>} */
const tasks = {
  build,
  prepare: build,
  start() {
    build();
    run(process.execPath, [join(ROOT, "apps/cli/dist/sardop.js"), ...rest], { cwd: here });
  },
  test() {
    build();
    run("vitest", ["run", "--project", "node", ...rest]);
  },
  "test-browser"() {
    build();
    run("vitest", ["run", "--project", "browser", ...rest]);
  },
  "test-manual"() {
    build();
    run("vitest", ["run", "--project", "manual", ...rest]);
  },
  lint() {
    build();
    run("eslint", ["--max-warnings=0", "."]);
    run("depcruise", ["--config", "tooling/config/layers.js", ...WORKSPACE.map(({ folder }) => `${folder}/src`)]);
    run("prettier", ["--check", "."]);
  },
  typecheck() {
    run("turbo", ["run", "typecheck", "--output-logs=errors-only"]);
    run("tsc", ["--project", "tooling"]);
  },
  format() {
    run("prettier", ["--write", "--log-level=warn", "."]);
  },
  bench() {
    build();
    run(process.execPath, ["tooling/bench/dist/main.js", ...rest]);
  },
  "earth-orientation"() {
    build();
    run(process.execPath, [join(ROOT, "tooling/scripts/earth-orientation.js"), ...rest], {
      cwd: here,
    });
  },
  api() {
    build();
    run(process.execPath, ["tooling/scripts/api-reports.js", ...rest]);
  },
  reference() {
    build();
    run(process.execPath, ["tooling/scripts/reference-pages.js"]);
  },
  docs() {
    build();
    run("typedoc", ["--options", "tooling/config/typedoc.js"]);
  },
  pack() {
    build();
    const folder = resolve(here, rest[0] ?? "tarballs");
    const filters = PUBLISHED.flatMap(({ manifest }) => ["--filter", manifest.name]);
    run("pnpm", [...filters, "pack", "--pack-destination", folder], { stdio: ["ignore", "pipe", "pipe"] });
    process.stderr.write(`Packed ${PUBLISHED.length} packages into ${folder}.\n`);
  },
  "test-release"() {
    build();
    run("vitest", ["run", "--config", "tooling/release/vitest.config.js", ...rest]);
  },
  changeset() {
    run("changeset", rest);
  },
};

const chosen = tasks[task];
if (!chosen) throw new Error(`Unknown task "${task}". Use one of: ${Object.keys(tasks).join(", ")}.`);
if (task === "prepare") {
  // pnpm calls this in the midst of install().
  if (process.env.npm_config_user_agent?.startsWith("pnpm/")) process.exit(0);
  const global = process.env.npm_config_global === "true" || process.env.npm_config_location === "global";
  if (global && process.env._PACOTE_NO_PREPARE_ && process.env.npm_config_install_links !== "true") {
    process.stderr.write(
      "npm would leave a broken link. Run `npm install --global --install-links` with the same URL.\n",
    );
    process.exit(1);
  }
}
install();
chosen();
