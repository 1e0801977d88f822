// The programs that run the docs' examples in other languages, and read our files. Each is undefined where it is missing.
import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";

const first = (programs, args) => programs.find((program) => spawnSync(program, args).status === 0);
const installed = (program) =>
  (process.env.PATH ?? "").split(delimiter).some((folder) => existsSync(join(folder, program))) ? program : undefined;

/** They are looked for and not imported, which would take seconds. */
const HAS_MODULES = `import importlib.util as u, sys
sys.exit(not all(map(u.find_spec, ["numpy", "scipy", "xarray", "matplotlib"])))`;

export const PYTHON = first(["python3", "/usr/bin/python3"], ["-c", HAS_MODULES]);
export const OCTAVE = first(["octave-cli"], ["--version"]);
export const NCDUMP = installed("ncdump");
export const OGRINFO = installed("ogrinfo");
