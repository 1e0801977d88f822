// The libraries, installed from their tarballs into a project outside the checkout.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { expect, inject, it } from "vitest";
import { PUBLISHED, ROOT } from "../scripts/packages.js";
import { scratch } from "../testing/cli.js";
import { blocks } from "../testing/markdown.js";
import { run } from "./shell.js";

const tarballs = inject("tarballs");

async function project(names, files) {
  const folder = scratch({ "package.json": '{ "type": "module" }', ...files });
  await run(folder, "npm", ["install", "--no-audit", ...names.map((name) => tarballs[name])]);
  return folder;
}

const tsconfig = (compilerOptions) =>
  JSON.stringify({
    compilerOptions: { strict: true, module: "nodenext", target: "es2022", types: [], ...compilerOptions },
  });

const SMALLEST = `
import { unsteered } from "@sardop/attitude-none";
import { degrees } from "@sardop/core";
import { createRadar } from "@sardop/doppler";
import { wgs84 } from "@sardop/earth-wgs84";
import { twoBody } from "@sardop/orbit-two-body";

const orbit = twoBody({ semiMajorAxis: 7e6, eccentricity: 0, inclination: 0, raan: 0, argumentOfPerigee: 0, meanAnomaly: 0 });
const radar = createRadar({ orbit, earth: wgs84, attitude: unsteered(), wavelength: 0.03, look: "right" });
const rate: number = radar.batch({ elevation: [degrees(0)] }, { order: 2 }).fill([0]).doppler[1][0];
console.log(rate);
`;

it("serves a project of a few packages, which bundles to under 50 kB", async () => {
  const names = ["core", "kernels", "doppler", "orbit-two-body", "earth-wgs84", "attitude-none"].map(
    (name) => `@sardop/${name}`,
  );
  const folder = await project(names, { "main.ts": SMALLEST, "tsconfig.json": tsconfig({}) });
  await run(folder, "tsc", []);
  const esbuild = join(ROOT, "apps/cli/node_modules/.bin/esbuild");
  await run(folder, esbuild, ["main.ts", "--bundle", "--minify", "--platform=browser", "--outfile=bundle.js"]);

  // Straight down from a circle over the equator, R″ = a·b·ω² / (a − b).
  const [a, b] = [7e6, 6_378_137];
  const turning = Math.sqrt(3.986004418e14 / a ** 3) - 7.292115e-5;
  const expected = ((-2 / 0.03) * a * b * turning ** 2) / (a - b);
  for (const file of ["main.js", "bundle.js"])
    expect(Number(await run(folder, process.execPath, [file])) / expected).toBeCloseTo(1, 7);
  const { length } = gzipSync(readFileSync(join(folder, "bundle.js")));
  console.log(`The bundle is ${length} bytes, gzipped.`);
  expect(length).toBeLessThan(50_000);
});

/** A package with those of ours that it needs. */
const withDependencies = (name) => [
  name,
  ...Object.keys(PUBLISHED.find(({ manifest }) => manifest.name === name).manifest.dependencies ?? {})
    .filter((each) => each in tarballs)
    .flatMap(withDependencies),
];

const ALONE = /^packages\/(effect-.*|terrain|force-(drag|geopotential)|attitude-(pitch-roll|spotlight))$/;

it.each(PUBLISHED.filter(({ folder }) => ALONE.test(folder)))(
  "runs the example of $folder alone",
  async ({ folder, manifest }) => {
    const [example] = blocks(readFileSync(join(ROOT, folder, "README.md"), "utf8"), "js");
    const imported = Array.from(example.matchAll(/from "(@sardop\/[\w-]+)/g), ([, name]) => name);
    const main = `import "${manifest.name}/plugin";\n${example}`;
    const cwd = await project([...new Set([manifest.name, ...imported].flatMap(withDependencies))], {
      "main.js": main,
    });
    expect(await run(cwd, process.execPath, ["main.js"])).toBe(
      Array.from(example.matchAll(/→ (.*\n)/g), ([, line]) => line).join(""),
    );
  },
);

it("imports every entry point, with its types", async () => {
  const libraries = PUBLISHED.map(({ manifest }) => manifest).filter(({ exports }) => exports);
  const entries = libraries.flatMap(({ name, exports }) => Object.keys(exports).map((path) => name + path.slice(1)));
  const folder = await project(
    libraries.map(({ name }) => name),
    {
      "main.ts":
        entries.map((entry) => `console.log(Object.keys(await import("${entry}")).length);\n`).join("") + "export {};",
      "tsconfig.json": tsconfig({ skipLibCheck: true }),
    },
  );
  await run(folder, "tsc", []);
  expect(await run(folder, process.execPath, ["main.js"])).toMatch(new RegExp(`^([1-9]\\d*\\n){${entries.length}}$`));
});
