#!/usr/bin/env node
import { isInputError } from "@sardop/core";
import { CommanderError } from "commander";
import { EXIT } from "./exit.js";
import { tell } from "./messages.js";
import { createProgram } from "./program.js";
import { clearProgress } from "./progress.js";

try {
  await createProgram().parseAsync();
} catch (error) {
  if (error instanceof CommanderError) {
    process.exitCode = error.exitCode === 0 ? EXIT.done : EXIT.badInput;
  } else if (isInputError(error)) {
    tell(error.message);
    if (process.env.SARDOP_DEBUG && error.cause) console.error(error.cause);
    process.exitCode = EXIT.badInput;
  } else {
    tell(`sardop or a plugin failed: ${String(error)}. Set SARDOP_DEBUG=1 to see where.`);
    if (process.env.SARDOP_DEBUG) console.error(error);
    process.exitCode = EXIT.fault;
  }
}
clearProgress();
