import { BUILT_IN_READERS } from "@sardop/formats";
import { expect, it } from "vitest";
import { annotation, terrasarAnnotation } from "../../../tooling/testing/annotation.js";
import { folder } from "../../../tooling/testing/archives.js";
import { ELEMENT_SET_FILES } from "../../../tooling/testing/element-sets.js";
import { AEM_FILES, INERTIAL_ORBIT_FILES } from "../../../tooling/testing/orbit-messages.js";
import { PRODUCT_FILES } from "../../../tooling/testing/products.js";
import { rslc } from "../../../tooling/testing/rslc.js";
import { nitf } from "../../../tooling/testing/sicd.js";
import { ATTITUDE_CSV, FINALS, ORBIT_FILES } from "../../../tooling/testing/state-vectors.js";
import { geotiffOf, GRAVITY_FILE, gtxOf, hgtOf, hill, TARGET_FILES } from "../../../tooling/testing/ground.js";
import { verifyReader } from "./index.js";

const SAMPLES = [
  ...Object.values({ ...INERTIAL_ORBIT_FILES, ...AEM_FILES }),
  ...[...Object.values(PRODUCT_FILES), nitf(), rslc()],
  ...[...Object.values(ORBIT_FILES), ...Object.values(ELEMENT_SET_FILES), ATTITUDE_CSV, FINALS],
  ...[folder({ "annotation/a.xml": annotation(), "manifest.safe": "<XFDU/>" }), terrasarAnnotation("left")],
  ...[GRAVITY_FILE, ...Object.values(TARGET_FILES), geotiffOf(hill(5, 7))],
];
/** These formats are known by their endings. */
const NAMED = [
  ["N47E010.hgt", hgtOf(hill(1201, 1201))],
  ["geoid.gtx", gtxOf(hill(5, 7))],
];

it.each(BUILT_IN_READERS.map((reader) => [reader.name, reader]))("finds %s to conform", async (_, reader) => {
  // A product's GeoJSON is claimed by the reader of targets too, where its own reader is not there to come first.
  const samples = [
    ...SAMPLES.filter((sample) => reader.holds !== "targets" || !/"Feature",\s*"properties": /.test(sample)).map(
      (sample) => ["sample", sample],
    ),
    ...NAMED,
  ];
  const verdicts = (
    await Promise.all(samples.map(([source, sample]) => verifyReader(reader, sample, { source })))
  ).filter(Boolean);
  expect([verdicts.length > 0, verdicts.flat()]).toEqual([true, []]);
});

const SAMPLE = "TOY\n0 7000000 0 0 0 7500 0\n1 6999996 7500 0 -8 7500 0\nEND\n";
const vectorsIn = (text, [length, speed] = [1, 1]) =>
  Array.from(text.matchAll(/^\d.*/gm), ([line]) => {
    const [t, ...state] = line.split(" ").map(Number);
    return { t, position: state.slice(0, 3).map((x) => x * length), velocity: state.slice(3).map((v) => v * speed) };
  });
const reading = (scales, product) => ({
  read: ({ text }) => ({ segments: [{ vectors: vectorsIn(text, scales) }], product }),
});
const toy = (parts) => ({
  ...{ kind: "reader", name: "toy", description: "", holds: "state vectors" },
  recognises: ({ head }) => head.startsWith("TOY"),
  ...reading(),
  ...parts,
});
const PRODUCT = {
  name: "",
  frequency: 1e9,
  look: "left",
  acquisition: { start: 0, stop: 1 },
  nearRange: 8e5,
  farRange: 9e5,
  meanHeight: 0,
};
let calls = 0;

it.each([
  [/^$/, reading([1, 1], PRODUCT)],
  [/no orbit in metres/, reading([1e-3, 1e-3])],
  [/first speed is 7.5, but .* 7500 m\/s/, reading([1, 1e-3])],
  [/not in hertz/, reading([1, 1], { ...PRODUCT, frequency: 9.6 })],
  [/not a near and a far one/, reading([1, 1], { ...PRODUCT, nearRange: 0.005 })],
  [/acquisition lies outside/, reading([1, 1], { ...PRODUCT, acquisition: { start: 43200, stop: 43210 } })],
  [/claims a line of prose/, { recognises: ({ head }) => head.includes("\n") }],
  [/recognises throws for an empty file/, { recognises: ({ head }) => head[0].includes("T") }],
  [/depends on what it was asked before/, { read: (file) => ({ ...reading().read(file), names: [`${calls++}`] }) }],
  [
    /throws TypeError for a file that is cut off/,
    { read: (file) => reading().read({ text: /[^]*END/.exec(file.text)[0] }) },
  ],
  [/gave no segments/, { read: () => ({}) }],
])("finds %s", async (problem, parts) => {
  expect((await verifyReader(toy(parts), SAMPLE)).join()).toMatch(problem);
});

it("does not try a reader on a sample of another format", async () => {
  expect(await verifyReader(toy(), FINALS)).toBeUndefined();
});
