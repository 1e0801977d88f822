// A page's `console` blocks: each command after a $ runs, and what follows it is what it prints. Those of one page share
// a folder. With SARDOP_UPDATE set, the page and its figures are rewritten, and otherwise they are compared.
import { execFile } from "node:child_process";
import { copyFileSync, existsSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { promisify } from "node:util";
import { expect } from "vitest";
import { dataPath } from "./data.js";

const BLOCK = /(?<=^```console\n)[^]*?(?=^```$)/gm;
const COMMAND = /^\$ (?:.*\\\n)*.*\n/gm;
const NUMBER = /-?\d+(?:\.\d+)?(?:e-?\d+)?/g;

export const hasSessions = (text) => text.includes("```console\n");

/** A comment such as <!-- data: a.xml is folder/b.xml --> lends the page one of the real files. */
export const lentFiles = (text) =>
  Array.from(text.matchAll(/<!-- data: (\S+) is (\S+) -->/g), ([, name, path]) => [name, path]);

export async function holdSessions(path, cwd, env) {
  const text = readFileSync(path, "utf8");
  for (const [name, source] of lentFiles(text)) copyFileSync(dataPath(source), join(cwd, name));
  const fresh = [];
  for (const [block] of text.matchAll(BLOCK)) {
    let session = "";
    for (const [line] of block.matchAll(COMMAND)) {
      const command = line.slice(2).replace(/^npm start --/, "sardop");
      const { stdout } = await promisify(execFile)("sh", ["-c", `exec 2>&1; ${command}`], { cwd, env }).catch(
        (error) => {
          throw new Error(`${line}${error.stdout}`);
        },
      );
      session += line + stdout;
    }
    fresh.push(session);
  }
  const page = text.replace(BLOCK, () => fresh.shift());
  const drawn = Array.from(text.matchAll(/\]\((.*images\/(.+?))\)/g), ([, link, name]) => [
    join(cwd, name),
    join(dirname(path), link),
  ]).filter(([made]) => existsSync(made));
  if (process.env.SARDOP_UPDATE) {
    writeFileSync(path, page);
    for (const [made, kept] of drawn) copyFileSync(made, kept);
    return;
  }
  expect(text).toBe(page);
  for (const pair of drawn.filter(([made]) => made.endsWith(".svg"))) {
    const [made, kept] = pair.map((each) => readFileSync(each, "utf8"));
    // Machines round differently, by far less than a tenth of a pixel.
    const numbers = kept.match(NUMBER).map(Number);
    expect(made.replace(NUMBER, ""), pair[1]).toBe(kept.replace(NUMBER, ""));
    expect(
      made.match(NUMBER).filter((each, k) => Math.abs(Number(each) - numbers[k]) > 0.1),
      pair[1],
    ).toEqual([]);
  }
}
