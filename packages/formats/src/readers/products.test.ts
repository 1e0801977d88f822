import { rangeAtSample } from "@sardop/core";
import { readFileSync } from "node:fs";
import { expect, it } from "vitest";
import { stamp, tag, target } from "../../../../tooling/testing/annotation.js";
import { folder } from "../../../../tooling/testing/archives.js";
import { dataPath, hasData } from "../../../../tooling/testing/data.js";
import {
  capellaJson,
  gammaParameters,
  iceyeJson,
  iceyeXml,
  radarsatProduct,
  saocomXml,
} from "../../../../tooling/testing/products.js";
import { readMission } from "../index.js";
import { lineTime } from "../parsing/image-timing.js";

const read = (content) => readMission(content, "file");
const [near, middle, far] = [4, 4.25, 4.5].map((latitude) => target(latitude));

it.each([
  [/coordinate_system.type .*"eci", a frame that is not read/, capellaJson().replace('"ecef"', '"eci"')],
  [/coordinate_frame.* a frame that is not read/, iceyeJson().replace('"ecef"', '"teme"')],
  [/^file:\d+ .*"CSI", a layout that is not read/, iceyeXml({ level: "CSI" })],
  [/^file:10 .*GROUND_RANGE, a layout that is not read/, gammaParameters().replace("SLANT_", "GROUND_")],
  [/"RAW", a layout that is not read/, saocomXml({ projection: "RAW" })],
  [/near_range_slc is in "km"/, gammaParameters().replace(/(near_range_slc: \S+) m/, "$1 km")],
  [/cut off/, gammaParameters().replace(/ m\/s m\/s m\/s\n$/, "")],
  [/holds 23 numbers for 8 vectors/, saocomXml().replace(/<val>.*\n/, "")],
  [/has no coefficient number 2/, iceyeXml().replace("<number>2<", "<number>4<")],
  [/_extended.json/, '{"stac_version": "1.0.0", "properties": {"constellation": "capella"}}'],
  [/zip or folder/, "<xemt:xemt/>"],
  [/another acquisition/, folder({ "a.xml": iceyeXml(), "b.xml": iceyeXml().replaceAll("X99", "X98") })],
  [/another acquisition/, folder({ "a.xml": saocomXml(), "b.xml": saocomXml().replaceAll("2024", "2023") })],
])("refuses with %s", async (message, content) => {
  await expect(read(content)).rejects.toThrow(message);
});

it("gives no line times for GAMMA's overlapping bursts", async () => {
  const timingOf = async (text) => (await read(text)).product.image;
  expect(await timingOf(gammaParameters())).toMatchObject({ lines: 1001, lineInterval: 0.03 });
  expect(await timingOf(gammaParameters().replace("azimuth_lines: 1001", "azimuth_lines: 1100"))).toBeUndefined();
});

it.skipIf(!hasData).each([
  ["s1a-iw1-20151127", undefined],
  ["alos-20100117", 27_131],
  ["rs2-20170617", 30_465],
])("times the lines of GAMMA's %s only if they follow one clock", async (name, lines) => {
  const { product } = await read(readFileSync(dataPath(`missions/gamma/${name}.slc.par`)));
  expect(product.image?.lines).toBe(lines);
});

it("finds Capella's frequency among the parameters that may vary, unless it does", async () => {
  const withFrequencies = (...frequencies) => {
    const json = JSON.parse(capellaJson());
    const time_varying_parameters = frequencies.map((center_frequency) => ({ center_frequency }));
    json.collect.radar = { pointing: "right", time_varying_parameters };
    return read(JSON.stringify(json));
  };
  expect((await withFrequencies(9.65e9, 9.65e9)).product.frequency).toBe(9.65e9);
  await expect(withFrequencies(9.65e9, 9.6e9)).rejects.toThrow(/changes during the collect/);
});

it("reads ICEYE's JSON without a frame, and with its frequency in gigahertz", async () => {
  const json = JSON.parse(iceyeJson());
  Object.assign(json.properties, { "iceye:coordinate_frame": undefined, "sar:center_frequency": 9.5 });
  expect(await read(JSON.stringify(json))).toMatchObject({
    segments: [{ frame: "earth-fixed" }],
    product: { frequency: 9.5e9 },
  });
});

it("interpolates between RADARSAT's range polynomials", async () => {
  const record = (t, range) =>
    tag("slantRangeToGroundRange", {
      ...{ zeroDopplerAzimuthTime: stamp(t), groundRangeOrigin: 100, groundToSlantRangeCoefficients: `${range} 0.5` },
    });
  const xml = radarsatProduct().replace(
    /<slantRangeToG.*<\/slantRangeToGroundRange>/s,
    record(85, 800_060) + record(55, 800_000),
  );
  const { nearRange, farRange } = (await read(xml)).product;
  expect([nearRange, farRange]).toEqual([799_980, 824_980]);
});

it("finds the far range of a geocoded RADARSAT-2 product from its incidence angles", async () => {
  expect((await read(radarsatProduct({ type: "SPG" }))).product.farRange).toBeCloseTo(far.range, 3);
});

it("holds the FM rate of a ScanSAR burst to that burst's ranges", async () => {
  const scan = radarsatProduct({ rcm: true, flipped: true })
    .replace("W2", "W1 W2")
    .replace("<dopplerRateEstimate>", '<dopplerRateEstimate burst="3">');
  const validity = async (xml) => Object.values((await read(xml)).product.fmRates[0].validity);
  const burst =
    '<burstAttributes burst="3"><topLeftPixel>0</topLeftPixel><bottomRightPixel>500</bottomRightPixel></burstAttributes>';
  const times = (...targets) => targets.map(({ time }) => expect.closeTo(time, 12));
  expect(await validity(scan.replace("</product>", `<grdBurstMap>${burst}</grdBurstMap>$&`))).toEqual(
    times(middle, far),
  );
  expect(await validity(scan.replace("<imageAttributes>", '<imageAttributes burst="3">'))).toEqual(times(near, far));
  expect(await validity(scan)).toEqual(times(near, near));
});

it("takes GAMMA's side from the scene's centre where the angle names none, and notes a conflict", async () => {
  const left = gammaParameters({ look: "left" });
  expect((await read(left.replace("-90", "0"))).product.look).toBe("left");
  expect((await read(left.replace("-90", "90"))).notes).toEqual([expect.stringMatching(/centre lies to the left/)]);
});

it("dates a GAMMA scene whose raw data began on the day before its first line", async () => {
  const late = gammaParameters().replace("12 31", "12 31 23 59 58.5").replace("86395 s", "1 s");
  const [usual, { epoch, product }] = await Promise.all([gammaParameters(), late].map(read));
  expect([epoch, product.acquisition]).toEqual([usual.epoch, { start: 26, stop: 50 }]);
});

it("merges SAOCOM's sub-swaths, and ends a scene in bursts with its last burst", async () => {
  const bursts = tag(
    "BurstInfo",
    [55, 65].map((t) => ({ Burst: { AzimuthStartTime: stamp(t) } })),
  );
  const inBursts = (swath) => saocomXml({ swath }).replace("1001", "1002").replace("</Channel>", `${bursts}$&`);
  const farther = inBursts("S3").replace(/(?<=<SamplesStart>)[^<]+/, "0.006");
  const { product } = await read(folder({ "a.xml": inBursts("S2"), "b.xml": farther }));
  expect(product).toMatchObject({ acquisition: { start: 20, stop: 45 }, image: undefined, fmRates: { length: 2 } });
  expect([product.nearRange < 850_000, product.farRange > 900_000]).toEqual([true, true]);
});

it("aims at the middle half of a geocoded SAOCOM image", async () => {
  const { acquisition, nearRange } = (await read(saocomXml({ projection: "GEOCODED_ELLIPSOID" }))).product;
  expect(acquisition).toEqual({ start: expect.closeTo(27.5, 0), stop: expect.closeTo(42.5, 0) });
  expect(Math.abs(nearRange - target(4.125, 0).range)).toBeLessThan(200);
});

it.skipIf(!hasData).each(["s1a-s3-slc-20210401-asc", "s1c-s4-grd-20250118-asc"])(
  "meets the times and ranges of the grid of %s from its lines and samples",
  async (name) => {
    const xml = readFileSync(dataPath(`s1-annotation/${name}.xml`), "utf8");
    const { image, geolocationGrid } = (await read(xml)).product;
    const pixels = [...xml.matchAll(/<geolocationGridPoint>.*?<line>(\d+).*?<pixel>(\d+)/gs)];
    const misses = geolocationGrid.map(({ t, slantRange }, index) => {
      const [, line, sample] = pixels[index].map(Number);
      // ESA's grid takes a GRD's nearest conversion, where its schema says to interpolate.
      const nearest = image.ranges.reduce((a, b) => (Math.abs(b.t - t) < Math.abs(a.t - t) ? b : a));
      const delay = ((2 * slantRange) / 299_792_458 - image.bistaticReference) / 2;
      return [lineTime(image, line) + delay - t, rangeAtSample(image, nearest.t, sample) - slantRange].map(Math.abs);
    });
    expect(Math.max(...misses.map(([seconds]) => seconds))).toBeLessThan(3e-6);
    expect(Math.max(...misses.map(([, metres]) => metres))).toBeLessThan(0.005);
  },
);

it.skipIf(!hasData)("ends TerraSAR-X's image at its annotated last time and range", async () => {
  const { image, acquisition, farRange } = (await read(readFileSync(dataPath("more-products/tsx1-sm-20080310.xml.gz"))))
    .product;
  expect(lineTime(image, image.lines - 1)).toBeCloseTo(acquisition.stop, 5);
  expect(rangeAtSample(image, 0, image.samples - 1)).toBeCloseTo(farRange, 2);
});
