// The command line, installed outside the checkout in each way that the docs offer.
import { cpSync, existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, inject, it } from "vitest";
import { explorer, hasBrowser, visit } from "../testing/browser.js";
import { ROOT, sardop, scratch } from "../testing/cli.js";
import { geotiffOf, gridIn } from "../testing/ground.js";
import { namedBlocks } from "../testing/markdown.js";
import { rslc } from "../testing/rslc.js";
import { attempt, run } from "./shell.js";

const PLUGINS = namedBlocks(readFileSync(join(ROOT, "docs/plugins.md"), "utf8"));

/** It must do as the checkout's does. */
async function expectWorking(entry) {
  const dem = geotiffOf(gridIn({ south: -80, west: -180, step: 5, rows: 33, columns: 73 }, (row) => 30 * row));
  const cwd = scratch({ ...PLUGINS, "scene.h5": rslc(), "dem.tif": dem });
  const installed = (line) => run(cwd, entry, line.split(" "));
  const same = async (line, more = "") =>
    expect((await installed(line + more)) === (await sardop(line.split(" "), cwd)).stdout, line).toBe(true);

  await same("doppler geo-sar --format csv");
  await same("doppler scene.h5 --format csv");
  await same("doppler geo-sar --set terrain.file=dem.tif --set time.count=9 --format csv");
  await installed("doppler geo-sar --plot chart.png");
  expect(readFileSync(join(cwd, "chart.png"), "latin1").slice(1, 4)).toBe("PNG");
  const schema = new URL(/\$schema=(\S+)/.exec(await installed("init"))[1]);
  expect(readFileSync(schema, "utf8")).toBe(await installed("schema"));
  const swath = "--set aim.elevation_deg.from=1 --set aim.elevation_deg.to=7 --set aim.elevation_deg.count=500";
  await same(`doppler geo-sar ${swath} --columns f_1r_hz_s --format csv`, " --threads 2");
  for (const plugin of [
    "--plugin ./limited-yaw.mjs --attitude limited-yaw",
    "--plugin ./drag.mjs --orbit numerical --set orbit.forces[1].model=drag --set orbit.forces[1].ballistic_m2_kg=0.01",
  ])
    await same(`doppler leo-sar ${swath} --columns f_1r_hz_s --format csv ${plugin}`, " --threads 2");

  await installed("paper --out paper");
  expect(readFileSync(join(cwd, "paper/index.html"), "utf8")).toContain("<svg");

  const address = await explorer([], { cwd, entry });
  expect(await (await fetch(address)).text()).toContain("sardop explorer");
  if (hasBrowser) expect(await (await visit(address)).row()).toMatchObject({ f_1r_hz_s: expect.any(Number) });
}

/** A repository of the working tree, so that what is tested need not be committed. */
async function repository() {
  const folder = scratch();
  const files = (await run(ROOT, "git", ["ls-files", "-z", "--cached", "--others", "--exclude-standard"])).split("\0");
  for (const file of files) if (file && existsSync(join(ROOT, file))) cpSync(join(ROOT, file), join(folder, file));
  const author = ["-c", "user.name=sardop", "-c", "user.email="];
  for (const args of [["init"], ["add", "."], [...author, "commit", "-m", "Copy"]]) await run(folder, "git", args);
  return `git+${pathToFileURL(folder)}`;
}

it("works from its tarball", async () => {
  const folder = scratch({ "package.json": "{}" });
  await run(folder, "npm", ["install", "--no-audit", inject("tarballs").sardop]);
  await expectWorking(join(folder, "node_modules/.bin/sardop"));
});

it("works from a git URL, and stops npm from leaving a broken link", async () => {
  const install = ["install", "--global", "--no-audit", await repository(), "--prefix"];
  const [refused, prefix] = [scratch(), scratch()];
  expect(await attempt(refused, "npm", [...install, refused])).toMatchObject({
    failed: true,
    stderr: expect.stringContaining("--install-links"),
  });
  // The same sources were just built here.
  await run(prefix, "npm", [...install, prefix, "--install-links"], { TURBO_CACHE_DIR: join(ROOT, ".turbo/cache") });
  await expectWorking(join(prefix, "bin/sardop"));
});
