import { expect, it } from "vitest";
import { annotation } from "../../../tooling/testing/annotation.js";
import { result, sardop, scratch } from "../../../tooling/testing/cli.js";
import { tle } from "../../../tooling/testing/element-sets.js";
import { geotiffOf, hill, TARGET_FILES } from "../../../tooling/testing/ground.js";
import { csv, eof, stampAt } from "../../../tooling/testing/orbit-files.js";

const rowsOf = async (content, ...flags) => (await result(["info", "a", ...flags], scratch({ a: content }))).rows;
const sameTime = (t) => expect.toSatisfy((text) => Date.parse(text) === Date.parse(stampAt(t)));

it("gives an orbit file's span, frame and step", async () => {
  expect(await rowsOf(eof(0, 600))).toMatchObject([
    {
      format: "eof",
      kind: "state vectors",
      frame: "earth-fixed",
      start: sameTime(0),
      stop: sameTime(600),
      gaps: "none",
    },
  ]);
});

it("finds a gap", async () => {
  const [{ gaps }] = await rowsOf(csv(0, 600) + csv(9000, 9600).replace(/.*\n/, ""));
  expect(gaps.split(" to ")).toEqual([sameTime(600), sameTime(9000)]);
});

it("lists every satellite, however many, and describes the one that is asked for", async () => {
  const catalogue = (count) =>
    Array.from({ length: count }, (_, k) => `SAT ${k}\n${tle(String(90_000 + k))}\n`).join("");
  expect(await rowsOf(catalogue(3))).toMatchObject(
    [0, 1, 2].map((k) => ({ satellite: expect.stringContaining(`SAT ${k}`), frame: "TEME" })),
  );
  const { stdout } = await sardop(["info", "a"], scratch({ a: catalogue(200) }));
  expect(stdout.match(/SAT \d+/g)).toHaveLength(200);
  expect(await rowsOf(catalogue(200), "--satellite", "90077")).toMatchObject([
    { details: expect.stringMatching(/revolutions a day/) },
  ]);
});

it("says what each file of a folder holds, or why it cannot tell", async () => {
  const folder = scratch({
    "dem.tif": geotiffOf(hill(5, 7)),
    "sites.csv": TARGET_FILES.csv,
    "cut.EOF": eof(0, 600).slice(0, 2000),
  });
  const { rows } = await result(["info", "."], folder);
  expect(Object.fromEntries(rows.map(({ kind, records, details }) => [kind, [records, details]]))).toEqual({
    terrain: [35, expect.stringMatching(/^7 × 5 posts; latitudes 47° to 47.0033°.*egm96/)],
    targets: [2, null],
    "state vectors": [null, expect.stringMatching(/cut off/)],
  });
  expect(await rowsOf(annotation())).toMatchObject([
    { kind: "product", details: expect.stringMatching(/right at 5.405 GHz/) },
  ]);
});

it("refuses a file in no known format", async () => {
  expect(await sardop(["info", "a"], scratch({ a: "hello" }))).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/no format/),
  });
});
