// The examples in the docs and READMEs run, and print what they say.
import { execFile } from "node:child_process";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { promisify } from "node:util";
import { describe, expect, it } from "vitest";
import { explorer } from "./browser.js";
import { ROOT, sardop, scratch } from "./cli.js";
import { rows } from "./missions.js";

const inside = (folder) => readdirSync(join(ROOT, folder)).map((name) => `${folder}/${name}`);
const PAGES = [
  "README.md",
  ...inside("docs").filter((name) => name.endsWith(".md")),
  ...[...inside("packages"), ...inside("apps")].map((folder) => `${folder}/README.md`),
];

/** A line's words as a shell splits them, without its comment. */
const words = (line) =>
  [...line.replace(/\s+#.*/, "").matchAll(/'([^']*)'|\S+/g)].map(([word, quoted]) => quoted ?? word);

const project = (files) => scratch(files, { packages: true });

describe.each(PAGES)("%s", (page) => {
  const text = readFileSync(join(ROOT, page), "utf8");
  const blocks = (language) =>
    [...text.matchAll(new RegExp(`^\`\`\`${language}\n([^]*?)^\`\`\``, "gm"))].map(([, code]) => code);
  const commands = blocks("sh").flatMap((code) =>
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

  blocks("js").forEach((code, index) =>
    it(`prints what example ${index + 1} says`, async () => {
      const { stdout } = await promisify(execFile)(process.execPath, ["example.mjs"], {
        cwd: project({ "example.mjs": code }),
      });
      expect(stdout).toBe([...code.matchAll(/\/\/ → (.*\n)/g)].map(([, line]) => line).join(""));
    }),
  );

  blocks("yaml").forEach((code, index) =>
    it(`opens scenario ${index + 1}`, async () => {
      expect((await rows("example", [], { example: code }))[0].status).toBe("ok");
    }),
  );

  if (commands.length > 0) {
    it("runs its commands", async () => {
      const folder = project({});
      for (const line of commands) {
        if (line.startsWith("explore")) {
          expect((await fetch(await explorer(words(line).slice(1), { cwd: folder }))).status).toBe(200);
          continue;
        }
        const { status, stderr } = await sardop(words(line), folder);
        expect(status, `${line}\n${stderr}`).toBe(0);
      }
    });
  }
});
