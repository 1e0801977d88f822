// The examples in the docs and READMEs run, and print what they say.
import { execFile } from "node:child_process";
import { chmodSync, existsSync, readdirSync, readFileSync } from "node:fs";
import { delimiter, dirname, join } from "node:path";
import { promisify } from "node:util";
import { describe, expect, it } from "vitest";
import { explorer } from "./browser.js";
import { ENTRY, ROOT, sardop, scratch } from "./cli.js";
import { hasData } from "./data.js";
import { OCTAVE, PYTHON } from "./interpreters.js";
import { blocks, namedBlocks } from "./markdown.js";
import { rows } from "./missions.js";
import { hasSessions, holdSessions, lentFiles } from "./sessions.js";

const inside = (folder) => readdirSync(join(ROOT, folder)).map((name) => `${folder}/${name}`);
const PAGES = [
  "README.md",
  "CONTRIBUTING.md",
  ...inside("docs").filter((name) => name.endsWith(".md")),
  ...[...inside("packages"), ...inside("apps")].map((folder) => `${folder}/README.md`),
];

/** A line's words as a shell splits them, without its comment. */
const words = (line) =>
  [...line.replace(/\s+#.*/, "").matchAll(/'([^']*)'|\S+/g)].map(([word, quoted]) => quoted ?? word);

function sardopOnPath() {
  const programs = {
    sardop: `"${process.execPath}" "${ENTRY}"`,
    python3: `env PATH="${process.env.PATH}:$PATH" ${PYTHON}`,
  };
  const folder = scratch(
    Object.fromEntries(Object.entries(programs).map(([name, line]) => [name, `#!/bin/sh\nexec ${line} "$@"\n`])),
  );
  for (const name of Object.keys(programs)) chmodSync(join(folder, name), 0o755);
  return folder + delimiter + process.env.PATH;
}

/** Each of these languages' examples runs as a file, with `sardop` on the PATH. */
const RUNNERS = {
  js: ["example.mjs", process.execPath, []],
  python: ["example.py", PYTHON, []],
  matlab: ["example.m", OCTAVE, ["--quiet", "--no-history"]],
};

describe.each(PAGES)("%s", (page) => {
  const text = readFileSync(join(ROOT, page), "utf8");
  const files = namedBlocks(text);
  const examples = (language) => blocks(text, language).filter((code) => !Object.values(files).includes(code));
  const commands = examples("sh").flatMap((code) =>
    [...code.matchAll(/^(?:sardop|npm start --) (.*)/gm)].map(([, line]) => line),
  );

  it("has no link to a file or heading that is missing", () => {
    const broken = [...text.matchAll(/\]\((?!https?:)([^)#]*)(?:#([^)]*))?\)/g)].filter(([, file, heading]) => {
      const path = join(ROOT, file ? join(dirname(page), file) : page);
      return (
        !existsSync(path) ||
        (heading && !new RegExp(`^#+ ${heading.replaceAll("-", "[- ]")}$`, "im").test(readFileSync(path, "utf8")))
      );
    });
    expect(broken.map(([link]) => link)).toEqual([]);
  });

  if (commands.length > 0)
    it("runs its commands", async () => {
      const folder = scratch(files);
      for (const line of commands) {
        if (line.startsWith("explore")) {
          expect((await fetch(await explorer(words(line).slice(1), { cwd: folder }))).status).toBe(200);
          continue;
        }
        const { status, stderr } = await sardop(words(line), folder);
        expect(status, `${line}\n${stderr}`).toBe(0);
      }
    });

  if (hasSessions(text))
    it.skipIf((text.includes("$ python3") && !PYTHON) || (lentFiles(text).length > 0 && !hasData))(
      "shows what its commands print and draw; `SARDOP_UPDATE=1 npm run test-manual` renews that",
      () => holdSessions(join(ROOT, page), scratch(files), { ...process.env, PATH: sardopOnPath() }),
    );

  for (const [language, [name, program, flags]] of Object.entries(RUNNERS)) {
    examples(language).forEach((code, index) =>
      it.skipIf(!program)(`prints what ${language} example ${index + 1} says`, async () => {
        const cwd = scratch({ ...files, [name]: code }, { packages: true });
        const env = { ...process.env, PATH: sardopOnPath() };
        const { stdout } = await promisify(execFile)(program, [...flags, name], { cwd, env });
        expect(stdout).toBe([...code.matchAll(/(?:\/\/|#|%) → (.*\n)/g)].map(([, line]) => line).join(""));
      }),
    );
  }

  examples("yaml").forEach((code, index) =>
    it(`opens scenario ${index + 1}`, async () => {
      expect((await rows("example", [], { example: code }))[0].status).toBe("ok");
    }),
  );
});
