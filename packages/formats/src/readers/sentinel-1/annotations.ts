import {
  degrees,
  type GeolocationPoint,
  type Interval,
  type MissionData,
  type Product,
  type RangePolynomial,
  type ReaderFile,
  type StateVector,
} from "@sardop/core";
import { frameNamed } from "@sardop/core/internal";
import { missionNamed } from "../../parsing/designators.js";
import { earliest } from "../../parsing/timestamp.js";
import { parseXml, type XmlElement } from "../../parsing/xml.js";
import {
  axesFrom,
  type Clock,
  clockFrom,
  frequencyIn,
  type Mounting,
  toRange,
  triple,
} from "../../parsing/annotation.js";
import { coefficientsIn } from "./bursts.js";
import { expectations, manifestOf } from "./expectations.js";
import { timingOf } from "./image.js";
import { mergedPulses, pulsesOf } from "./pulses.js";

const GRID_POINTS = "geolocationGrid/geolocationGridPointList/geolocationGridPoint";
const FM_RATES = "generalAnnotation/azimuthFmRateList/azimuthFmRate";
const XYZ = ["x", "y", "z"];

/** The boresight is the body's −Z. Roll steering swings it by 0.8° about this tilt. */
const MOUNTING: Mounting = {
  parts: ["q0", "q1", "q2", "q3"],
  forward: [0, -1, 0],
  down: [0, 0, -1],
  tilt: degrees(29.45),
};

/** What an annotation gives by itself. */
type Part = Omit<Product, "agreement">;
type Terrain = readonly { readonly t: number; readonly height: number }[];

/** Several annotations are the sub-swaths of one product, and are read as one. */
export function readAnnotations(files: readonly ReaderFile[], manifest: ReaderFile | undefined): MissionData {
  const swaths = new Map<string, XmlElement>();
  let wrapped: XmlElement | undefined;
  for (const { text, source } of files) {
    const document = parseXml(text, source);
    wrapped ??= document.all("manifest").at(0);
    for (const root of document.is("burst") ? document.some("metadata/product/content") : [document]) {
      root.one("adsHeader");
      // The polarisations of a sub-swath share their geometry.
      const swath = headerText(root, ["missionId", "productType", "swath", "startTime"]);
      if (!swaths.has(swath)) swaths.set(swath, root);
    }
  }
  const roots = [...swaths.values()];
  return read(roots, wrapped ?? manifestOf(manifest, roots[0]));
}

function read(roots: XmlElement[], manifest: XmlElement | undefined): MissionData {
  const take = (root: XmlElement): string => headerText(root, ["missionId", "productType", "missionDataTakeId"]);
  roots
    .find((root) => take(root) !== take(roots[0]))
    ?.refuse("belongs to another product than the annotation before it.", "Give one product.");
  const orbits = roots.flatMap((root) => root.some("generalAnnotation/orbitList/orbit"));
  const epoch = earliest(orbits.map((orbit) => orbit.one("time").timestamp()));
  const clock = clockFrom(epoch);
  const samples = roots
    .flatMap((root) => root.all("generalAnnotation/attitudeList/attitude"))
    .map((record) => {
      requireFrame(record, "GM2000");
      return { t: clock(record.one("time")), axes: axesFrom(record, MOUNTING), line: record.place.line };
    });
  const leaders = roots.map((root) => terrainLeader(root, roots, clock));
  const parts = roots.map((root, index) => partOf(root, terrainOf(leaders[index] ?? root, clock), clock));
  const unsure = roots.filter((_, index) => !leaders[index]).map((root) => headerText(root, ["swath"]).toUpperCase());
  return {
    epoch,
    ...missionNamed(headerText(roots[0], ["missionId"])),
    segments: [{ frame: "earth-fixed", vectors: orbits.map((orbit) => stateVector(orbit, clock)) }],
    attitude: samples.length > 0 ? { frame: "EME2000", samples } : undefined,
    product: {
      ...merged(parts, swathNames(roots), headerText(roots[0], ["missionId", "mode", "productType"])),
      ...mergedPulses(
        parts,
        roots.map((root) => headerText(root, ["swath"]).toUpperCase()),
      ),
      agreement: expectations(roots, manifest, unsure),
    },
    notes: [],
  };
}

function headerText(root: XmlElement, names: string[]): string {
  return names.flatMap((name) => root.all(`adsHeader/${name}`).map((element) => element.text)).join(" ");
}

function requireFrame(record: XmlElement, expected: string): void {
  const frame = record.one("frame");
  if (frameNamed(frame.text) !== frameNamed(expected))
    frame.refuse(`is "${frame.text}", where "${expected}" is expected.`);
}

function stateVector(orbit: XmlElement, clock: Clock): StateVector {
  requireFrame(orbit, "Earth Fixed");
  const [position, velocity] = ["position", "velocity"].map((name) => triple(orbit.one(name), XYZ));
  return { t: clock(orbit.one("time")), position, velocity, line: orbit.place.line };
}

/**
 * The annotation whose terrain this one's FM rate follows, which for IW2 and IW3 is IW1's. Undefined where that is not at
 * hand, and for EW2 to EW5, on which it has not been tried.
 */
function terrainLeader(root: XmlElement, all: readonly XmlElement[], clock: Clock): XmlElement | undefined {
  const swathOf = (each: XmlElement): string => headerText(each, ["swath"]).toUpperCase();
  if (!/^[IE]W[2-5]$/.test(swathOf(root))) return root;
  // A folder may hold several slices of one take. The sub-swaths of a slice start within a cycle of bursts.
  const startOf = (each: XmlElement): number => clock(each.one("adsHeader/startTime"));
  return all.find((other) => swathOf(other) === "IW1" && Math.abs(startOf(other) - startOf(root)) < 10);
}

function terrainOf(root: XmlElement, clock: Clock): Terrain {
  return root
    .some("generalAnnotation/terrainHeightList/terrainHeight")
    .map((entry) => ({ t: clock(entry.one("azimuthTime")), height: entry.one("value").number() }))
    .sort((a, b) => a.t - b.t);
}

function partOf(root: XmlElement, fmRateTerrain: Terrain, clock: Clock): Part {
  const points = root.some(GRID_POINTS);
  const swath = rangeTimes(points.map((point) => point.one("slantRangeTime")));
  const terrain = terrainOf(root, clock);
  const polynomial = (entry: XmlElement, name: string, validity: Interval, ground: Terrain): RangePolynomial => {
    const t = clock(entry.one("azimuthTime"));
    const coefficients = coefficientsIn(entry, name);
    return { t, origin: entry.one("t0").number(), coefficients, validity, height: heightAt(ground, t) };
  };
  const nearest = nearestSubSwath(root, points, swath);
  const image = timingOf(root, points, clock);

  return {
    name: headerText(root, ["missionId", "swath", "productType", "polarisation"]),
    frequency: frequencyIn(root.one("generalAnnotation/productInformation/radarFrequency")),
    look: "right",
    acquisition: { start: clock(root.one("adsHeader/startTime")), stop: clock(root.one("adsHeader/stopTime")) },
    nearRange: toRange(swath.start),
    farRange: toRange(swath.stop),
    meanHeight: terrain.reduce((sum, entry) => sum + entry.height, 0) / terrain.length,
    fmRates: root.all(FM_RATES).map((entry) => polynomial(entry, "azimuthFmRatePolynomial", nearest, fmRateTerrain)),
    centroids: root
      .all("dopplerCentroid/dcEstimateList/dcEstimate")
      .map((entry) => polynomial(entry, "geometryDcPolynomial", swath, terrain)),
    geolocationGrid: points.map((point) => gridPoint(point, clock)),
    image,
    ...pulsesOf(root, image),
  };
}

/** Where a folder holds several slices of one take, each name has the number of its slice, in order of time. */
function swathNames(roots: readonly XmlElement[]): string[] {
  const named = roots.map((root) => ({
    swath: headerText(root, ["swath"]).toUpperCase(),
    start: headerText(root, ["startTime"]),
  }));
  return named.map(({ swath, start }) => {
    const slices = named.filter((other) => other.swath === swath);
    return slices.length > 1 ? `${swath}-${slices.filter((other) => other.start <= start).length}` : swath;
  });
}

function merged(parts: Part[], swaths: readonly string[], name: string): Part {
  const images = parts.flatMap(({ image }, index) => (image ? { ...image, swath: swaths[index] } : []));
  if (parts.length === 1) return { ...parts[0], image: images.at(0) };
  const each = (value: (one: Part) => number): number[] => parts.map(value);
  return {
    ...parts[0],
    name,
    acquisition: {
      start: Math.min(...each((part) => part.acquisition.start)),
      stop: Math.max(...each((part) => part.acquisition.stop)),
    },
    nearRange: Math.min(...each((part) => part.nearRange)),
    farRange: Math.max(...each((part) => part.farRange)),
    meanHeight: parts.reduce((sum, part) => sum + part.meanHeight, 0) / parts.length,
    fmRates: parts.flatMap((part) => part.fmRates),
    centroids: parts.flatMap((part) => part.centroids),
    geolocationGrid: parts.flatMap(({ geolocationGrid }, index) =>
      geolocationGrid.map((point) => ({ ...point, pixel: point.pixel && { ...point.pixel, swath: swaths[index] } })),
    ),
    image: undefined,
    images: images.length === parts.length ? images.sort((a, b) => a.swath.localeCompare(b.swath)) : undefined,
  };
}

/** A GRD product merges its sub-swaths, but annotates the FM rate of the nearest one alone. */
function nearestSubSwath(root: XmlElement, points: XmlElement[], swath: Interval): Interval {
  const merges = root.all("swathMerging/swathMergeList/swathMerge");
  if (merges.length < 2) return swath;
  const lastSample = Math.min(
    ...merges.flatMap((merge) => merge.all("swathBoundsList/swathBounds/lastRangeSample").map((last) => last.number())),
  );
  const inside = points.filter((point) => point.one("pixel").number() <= lastSample);
  return inside.length > 0
    ? rangeTimes(inside.map((point) => point.one("slantRangeTime")))
    : { start: swath.start, stop: swath.start };
}

function gridPoint(point: XmlElement, clock: Clock): GeolocationPoint {
  const [latitude, longitude, height] = triple(point, ["latitude", "longitude", "height"]);
  const [line, sample] = ["line", "pixel"].map((name) => point.all(name).at(0));
  if (Math.abs(latitude) > 90) point.one("latitude").refuse(`is ${latitude}, which is beyond the pole.`);
  return {
    t: clock(point.one("azimuthTime")),
    slantRange: toRange(point.one("slantRangeTime").number()),
    target: { latitude: degrees(latitude), longitude: degrees(longitude), height },
    pixel: line && sample && { line: line.number(), sample: sample.number() },
  };
}

function rangeTimes(elements: XmlElement[]): Interval {
  const times = elements.map((element) => element.number()).sort((a, b) => a - b);
  return { start: times[0], stop: times[times.length - 1] };
}

/** Linear between the annotated heights, and level beyond them. */
function heightAt(terrain: Terrain, t: number): number {
  const next = terrain.findIndex((entry) => entry.t > t);
  if (next <= 0) return terrain[next === 0 ? 0 : terrain.length - 1].height;
  const [before, after] = [terrain[next - 1], terrain[next]];
  return before.height + ((after.height - before.height) * (t - before.t)) / (after.t - before.t);
}
