import { inspect } from "node:util";
import { isInputError } from "@sardop/core";
import { CommanderError } from "commander";
import { EXIT } from "./exit.js";
import { createProgram } from "./program.js";
import { openSession } from "./session.js";
import { type Stream, Terminal } from "./terminal.js";

export interface Surroundings {
  /** Where relative paths count from. */
  readonly cwd: string;
  readonly stdout: Stream;
  readonly stderr: Stream;
  readonly env?: Readonly<Partial<Record<string, string>>>;
}

/** Runs one command line in this process, and gives its exit status. Several may run at once. */
export async function main(args: readonly string[], { cwd, stdout, stderr, env = {} }: Surroundings): Promise<number> {
  const terminal = new Terminal(stdout, stderr);
  try {
    // A plugin may add commands, so it loads before the rest is read.
    const { plugins, rest } = splitPluginFlags(args);
    const session = await openSession({ cwd, terminal, plugins });
    await createProgram(session, rest).parseAsync(rest, { from: "user" });
    return session.checkFailed ? EXIT.checkFailed : EXIT.done;
  } catch (error) {
    if (error instanceof CommanderError) return error.exitCode === 0 ? EXIT.done : EXIT.badInput;
    const isInput = isInputError(error);
    terminal.tell(
      isInput ? error.message : `sardop or a plugin failed: ${String(error)}. Set SARDOP_DEBUG=1 to see where.`,
    );
    const cause = isInput ? error.cause : error;
    if (env.SARDOP_DEBUG && cause) stderr.write(`${inspect(cause)}\n`);
    return isInput ? EXIT.badInput : EXIT.fault;
  } finally {
    terminal.clearProgress();
  }
}

function splitPluginFlags(args: readonly string[]): { plugins: string[]; rest: string[] } {
  const [plugins, rest]: string[][] = [[], []];
  for (let at = 0; at < args.length; at++) {
    if (args[at] === "--") return { plugins, rest: [...rest, ...args.slice(at)] };
    if (args[at].startsWith("--plugin=")) plugins.push(args[at].slice("--plugin=".length));
    else if (args[at] === "--plugin" && at + 1 < args.length) plugins.push(args[++at]);
    else rest.push(args[at]);
  }
  return { plugins, rest };
}
