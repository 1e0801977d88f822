// Every root npm script comes through here, so that a fresh clone needs only Node and npm.
import { spawnSync } from "node:child_process";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { fileURLToPath } from "node:url";

const root = fileURLToPath(new URL("../..", import.meta.url));
const [task = "", ...rest] = process.argv.slice(2);

const pathKey = Object.keys(process.env).find((key) => key.toUpperCase() === "PATH") ?? "PATH";
const env = {
  ...process.env,
  [pathKey]: join(root, "node_modules", ".bin") + delimiter + (process.env[pathKey] ?? ""),
  // The project's .npmrc silences npm; the tools that it starts must still report their failures.
  npm_config_loglevel: "warn",
  TURBO_TELEMETRY_DISABLED: "1",
};

/** @param {string} path */
const read = (path) => (existsSync(join(root, path)) ? readFileSync(join(root, path), "utf8") : "");

/**
 * Runs a command, and ends this process with its status if it fails.
 * @param {string} command
 * @param {string[]} args
 * @param {import("node:child_process").SpawnSyncOptions} [options]
 */
function run(command, args, options = {}) {
  const shell = process.platform === "win32" && command !== process.execPath;
  const result = spawnSync(command, args, { cwd: root, env, stdio: "inherit", shell, ...options });
  if (result.status === 0) return;
  for (const held of [result.stdout, result.stderr]) if (held) process.stderr.write(held);
  if (result.error) process.stderr.write(`Could not run ${command}: ${result.error.message}\n`);
  if (result.signal) process.kill(process.pid, result.signal);
  process.exit(result.status ?? 1);
}

/** Every source folder of the packages and apps. */
const sources = () =>
  ["packages", "apps"].flatMap((group) => readdirSync(join(root, group)).map((name) => `${group}/${name}/src`));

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
  start() {
    build();
    run(process.execPath, [join(root, "apps/cli/dist/sardop.js"), ...rest], { cwd: process.env.INIT_CWD ?? root });
  },
  test() {
    build();
    run("vitest", ["run", ...rest]);
  },
  lint() {
    build();
    run("eslint", ["--max-warnings=0", "."]);
    run("depcruise", ["--config", "tooling/config/layers.js", ...sources()]);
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
    run(process.execPath, [join(root, "tooling/scripts/earth-orientation.js"), ...rest], {
      cwd: process.env.INIT_CWD ?? root,
    });
  },
  changeset() {
    run("changeset", rest);
  },
};

const chosen = tasks[task];
if (!chosen) throw new Error(`Unknown task "${task}". Use one of: ${Object.keys(tasks).join(", ")}.`);
install();
chosen();
