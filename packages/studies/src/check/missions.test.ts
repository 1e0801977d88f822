import { readFileSync } from "node:fs";
import { gunzipSync } from "node:zlib";
import { describe, expect, it } from "vitest";
import { HEIGHT, target } from "../../../../tooling/testing/annotation.js";
import { zip } from "../../../../tooling/testing/archives.js";
import { dataPath, hasData } from "../../../../tooling/testing/data.js";
import { open, rows } from "../../../../tooling/testing/missions.js";
import {
  capellaJson,
  gammaParameters,
  iceyeJson,
  iceyeXml,
  longitudeAt,
  radarsatProduct,
  saocomXml,
} from "../../../../tooling/testing/products.js";
import { checkTable } from "../index.js";

const check = (file) => rows("file", [], { file }, checkTable);
const quantities = (found) => found.map(({ quantity, verdict }) => `${quantity} ${verdict}`);
const BOTH = ["fm_rate", "geolocation"];

describe.each(["right", "left"])("a scene to the %s that is known in closed form", (look) => {
  it.each([
    ["RADARSAT-2", radarsatProduct, {}, HEIGHT],
    ["RCM", radarsatProduct, { rcm: true, flipped: true }, HEIGHT],
    ["ICEYE's GRD", iceyeXml, {}, HEIGHT],
    ["ICEYE's SLC", iceyeXml, { level: "SLC" }, HEIGHT],
    ["ICEYE's JSON", iceyeJson, {}, HEIGHT],
    ["GAMMA", gammaParameters, {}, 0],
    ["SAOCOM's SLC", saocomXml, {}, 0],
    ["SAOCOM's ground range", saocomXml, { projection: "GROUND RANGE" }, 0],
  ])("has its corners and FM rate from %s", async (_, write, options, height) => {
    const found = await rows("file", ["time.count=2"], { file: write({ look, ...options }) });
    const corner = (latitude, t, time_utc) => ({
      time_utc,
      lat_deg: expect.closeTo(look === "left" ? latitude : -latitude, 7),
      lon_deg: expect.closeTo(longitudeAt(t), 7),
      f_1r_hz_s: expect.closeTo(target(latitude, height).fmRate, 2),
    });
    expect([found[0], found.at(-1)]).toMatchObject([
      corner(4, 55, expect.stringMatching(/^2024-12-31T23:59:55/)),
      corner(4.5, 85, expect.stringMatching(/^2025-01-01T00:00:25/)),
    ]);
  });

  it.each([
    ["RADARSAT-2", radarsatProduct, { flipped: true }, [...BOTH, "line_and_sample"]],
    ["RCM", radarsatProduct, { rcm: true }, [...BOTH, "line_and_sample"]],
    ["a geocoded RCM product", radarsatProduct, { rcm: true, type: "GCD" }, ["fm_rate"]],
    ["a geocoded RADARSAT-2 product", radarsatProduct, { type: "SSG" }, ["fm_rate"]],
    ["Capella", capellaJson, {}, ["geolocation", "line_and_sample"]],
    ["ICEYE", iceyeXml, {}, ["fm_rate"]],
    ["SAOCOM", saocomXml, {}, ["fm_rate"]],
  ])("is met in %s, and not once it is 400 ppm and 5 m off", async (_, write, options, expected) => {
    const found = await check(write({ look, ...options }));
    expect(found.map(({ quantity }) => quantity)).toEqual(expected);
    // A parabola misses the FM rate by a few ppm between its three points.
    for (const { quantity, max } of found) expect(max).toBeLessThan(quantity === "fm_rate" ? 5 : 0.001);
    const falsified = await check(write({ look, ...options, fmRateScale: 1.0004, slip: 5 / 111_000 }));
    expect(quantities(falsified)).toEqual(expected.map((quantity) => `${quantity} exceeded`));
  });
});

it.each([
  [/no FM rate, .* without its height/, gammaParameters()],
  [/"pfa" has no line times/, capellaJson({ type: "pfa" })],
  [/not laid out at zero Doppler/, capellaJson().replace(/(?<="coefficients": \[\s*\[\s*)0/, "900")],
  [/has no FM rate/, saocomXml({ projection: "GEOCODED_TERRAIN" })],
  [/placeholders/, iceyeXml({ fmRateScale: 0 })],
  [/ICEYE's JSON/, iceyeJson()],
])("says that there is nothing to check, and why: %s", async (reason, file) => {
  const { message } = await check(file).catch((error) => error);
  expect(message).toMatch(/annotates nothing that can be checked/);
  expect(message).toMatch(reason);
});

it("keeps the default instants within an orbit that ends before the scene", async () => {
  const file = capellaJson({ type: "pfa" }).replace("00:00:25.000000Z", "00:00:46.300000Z");
  const found = await rows("file", ["time.count=2"], { file });
  expect(found.at(-1)).toMatchObject({ status: "ok", time_utc: expect.stringMatching(/T00:00:45/) });
  expect(found[1]).toMatchObject({ lat_deg: expect.closeTo(-4.25, 1), height_m: expect.closeTo(HEIGHT, 3) });
});

it("moves the image's timing to the scenario's epoch", async () => {
  const { product } = await open("file", ["epoch=2024-12-31T23:59:00Z"], { file: radarsatProduct() });
  expect(product.image).toMatchObject({ firstLineTime: 55, ranges: [{ t: 70 }] });
});

it.each([
  ["RADARSAT-2", { "RS2/product.xml": radarsatProduct(), "RS2/lutBeta.xml": "<lut/>", "RS2/imagery_HH.tif": "II*" }],
  ["Capella", { "a.json": '{"stac_version": "1.0.0", "platform": "capella-99"}', "a_extended.json": capellaJson() }],
  ["ICEYE", { "grd.xml": iceyeXml(), "slc.xml": iceyeXml({ level: "SLC" }), "grd.json": iceyeJson() }],
  ["SAOCOM", { "Data/hh.xml": saocomXml(), "Data/hv.xml": saocomXml(), "Data/hh": "II*\0" }],
])("takes a product of %s as a folder and as a zip", async (_, files) => {
  for (const file of [files, await zip(files)]) expect((await check(file))[0].verdict).toBe("ok");
});

const real = (name) => {
  const bytes = readFileSync(dataPath(`missions/${name}`));
  return String(name.endsWith(".gz") ? gunzipSync(bytes) : bytes);
};
const shifting = (pattern, change) => (text) =>
  text.replace(pattern, (_, before, value) => before + change(Number(value)));
const falsifications = [
  shifting(
    /(<dopplerRate\w*Coefficients>|<Doppler_Rate>.*?<value>|<DopplerRate .*?<val[^>]*>)([^\s<]+)/gs,
    (rate) => 1.0005 * rate,
  ),
  shifting(/(<latitude [^>]*>)([^<]+)/g, (degrees) => degrees + 30 / 111_200),
  shifting(/("range_to_first_sample": )([\d.]+)/, (metres) => metres + 5),
];

it.skipIf(!hasData).each([
  ["radarsat/rs2-f0w2-20170617-product.xml.gz", { fm_rate: 60, geolocation: 0.05, line_and_sample: 0.02 }],
  ["radarsat/rcm2-16m5-20220605-product.xml.gz", { fm_rate: 3, geolocation: 0.75, line_and_sample: 0.2 }],
  ["radarsat/rcm3-fsl27-20200215-product.xml", { fm_rate: 8, geolocation: 7, line_and_sample: 7 / 0.33 }],
  ["capella/c17-sm-slc-20251103.json", { geolocation: 0.001, line_and_sample: 0.01 }],
  ["iceye/x4-sm-grd-20201206.xml", { fm_rate: 20 }],
  ["saocom/1a-sm5-slc-20211114.xml", { fm_rate: 30 }],
])("accepts %s as it is, and not once it is falsified", async (name, reached) => {
  const [text, names] = [real(name), Object.keys(reached)];
  const found = await check(text);
  expect(quantities(found)).toEqual(names.map((quantity) => `${quantity} ok`));
  for (const { quantity, max } of found) expect(max).toBeLessThan(reached[quantity]);
  const falsified = await check(falsifications.reduce((changed, falsify) => falsify(changed), text));
  expect(quantities(falsified)).toEqual(names.map((quantity) => `${quantity} exceeded`));
});

it.skipIf(!hasData)("sees one scene alike in RADARSAT-2's product and in GAMMA's file", async () => {
  const corners = async (name) =>
    (await rows("file", ["time.count=2", "aim.height_m=0"], { file: real(name) })).flatMap((row) => [
      row.lat_deg,
      row.lon_deg,
    ]);
  const theirs = await corners("radarsat/rs2-f0w2-20170617-product.xml.gz");
  expect(await corners("gamma/rs2-20170617.slc.par")).toEqual(theirs.map((angle) => expect.closeTo(angle, 5)));
});
