// The programs that run the docs' examples in other languages. Each is undefined where it is missing.
import { spawnSync } from "node:child_process";

const first = (programs, args) => programs.find((program) => spawnSync(program, args).status === 0);

export const PYTHON = first(["python3", "/usr/bin/python3"], ["-c", "import numpy"]);
export const OCTAVE = first(["octave-cli"], ["--version"]);
