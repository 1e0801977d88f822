// What every release wrote still opens, and gives the same numbers.
import { cpSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { csvRows, explorer, hasBrowser, visit } from "../testing/browser.js";
import { result, ROOT, scratch } from "../testing/cli.js";
import { surface } from "./surface.js";

const HOME = join(ROOT, "tooling/frozen");

/** Of the Doppler parameters, only these are ever zero here. The higher ones are too small to be given any room. */
const FLOORS = { f_dc_hz: 1e-7, f_2r_hz_s2: 1e-10 };

/** Later releases may add columns, and round differently: by 1e-6 of a value, or a little where it is zero. */
const like = (rows) =>
  rows.map((row) =>
    Object.fromEntries(
      Object.entries(row).map(([name, value]) => {
        if (typeof value !== "number") return [name, value];
        const allowed = 1e-6 * Math.abs(value) + (FLOORS[name] ?? (name.startsWith("f_") ? 0 : 1e-7));
        return [name, expect.toSatisfy((found) => found !== null && Math.abs(found - value) <= allowed, `≈ ${value}`)];
      }),
    ),
  );

describe.each(readdirSync(HOME).filter((name) => /^\d/.test(name)))("release %s", (release) => {
  const text = (name) => readFileSync(join(HOME, release, name), "utf8");

  it.each(Object.entries(JSON.parse(text("commands.json"))))("reruns %s, and its result", async (name, line) => {
    const folder = scratch();
    cpSync(join(HOME, release), folder, { recursive: true });
    const stored = text(`results/${name}.json`);
    writeFileSync(join(folder, "stored.json"), stored);
    const { rows, options = {}, study = "" } = JSON.parse(stored);
    expect(rows.length).toBeGreaterThan(0);
    // A study of another study takes two words.
    const command = line.split(" ").slice(0, study.split(" ").length);
    const [source, ...flags] = line.split(" ").slice(command.length);
    // A result holds its scenario, so it needs only the flags that are not part of one.
    const own =
      flags
        .join(" ")
        .replace(/--(set|orbit|earth|attitude|order) \S+/g, "")
        .match(/\S+/g) ?? [];
    const reruns = [
      [source, ...flags],
      ["stored.json", ...own],
    ].map((args) => result([...command, ...args], folder));
    for (const rerun of await Promise.all(reruns))
      expect({ options: {}, ...rerun }).toMatchObject({ rows: like(rows), options });
  });

  it("keeps every flag, key and choice", async () => {
    const [then, now] = [JSON.parse(text("surface.json")), await surface()];
    expect(then).toEqual(expect.arrayContaining(["focus --oversample", "orbit.kozai.elements=mean"]));
    expect(then.filter((name) => !now.includes(name))).toEqual([]);
  });

  it.skipIf(!hasBrowser).each(JSON.parse(text("links.json")))(
    "opens a link to $view",
    async ({ fragment, row, study }) => {
      const user = await visit((await explorer()) + fragment);
      expect([await user.row()]).toMatchObject(like([row]));
      if (study) expect(csvRows(await user.download(study.button))).toMatchObject(like(study.rows));
      // Nothing of it was dropped.
      const parts = (link) => Object.fromEntries(new URLSearchParams(link.slice(link.indexOf("#") + 1)));
      expect(parts(await user.link())).toMatchObject(parts(fragment));
    },
  );
});
