import { execFile } from "node:child_process";
import { expect } from "vitest";

/** The environment of a user's shell, without what `npm run` has added for this checkout. */
const SHELL = Object.fromEntries(
  Object.entries(process.env).filter(
    ([key]) => !/^(INIT_CWD|npm_(package|lifecycle|config_(local_prefix|loglevel|user_agent)))/.test(key),
  ),
);

export const attempt = (cwd, program, args, env = {}) =>
  new Promise((resolve) => {
    execFile(program, args, { cwd, env: { ...SHELL, ...env }, maxBuffer: 2 ** 28 }, (error, stdout, stderr) =>
      resolve({ failed: Boolean(error), stdout, stderr }),
    );
  });

/** Gives what the program prints, and fails the test unless it ends well. */
export async function run(cwd, program, args, env = {}) {
  const { failed, stdout, stderr } = await attempt(cwd, program, args, env);
  expect(failed, `${program} ${args.join(" ")}\n${stdout}\n${stderr}`).toBe(false);
  return stdout;
}
