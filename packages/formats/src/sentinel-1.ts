// The product annotation of a Sentinel-1 Level-1 SLC or GRD product.
import {
  degrees,
  type GeolocationPoint,
  type Interval,
  type MissionData,
  type Product,
  type RangePolynomial,
  SPEED_OF_LIGHT,
  type StateVector,
  type Vec3,
} from "@sardop/core";
import { elapsed } from "@sardop/frames";
import type { XmlElement } from "./xml.js";

/** Seconds from the file's epoch to the timestamp that an element holds. */
type Clock = (element: XmlElement) => number;

const GRID_POINTS = "geolocationGrid/geolocationGridPointList/geolocationGridPoint";
const FM_RATES = "generalAnnotation/azimuthFmRateList/azimuthFmRate";

export function isSentinel1Annotation(root: XmlElement): boolean {
  return root.name === "product" && root.all("adsHeader").length > 0;
}

export function readSentinel1Annotation(root: XmlElement): MissionData {
  const orbits = atLeastOne(root, "generalAnnotation/orbitList/orbit");
  const epoch = orbits
    .map((orbit) => orbit.one("time").timestamp())
    .reduce((first, next) => (elapsed(first, next) < 0 ? next : first));
  const clock: Clock = (element) => elapsed(epoch, element.timestamp());
  const vectors = orbits.map((orbit) => stateVector(orbit, clock));
  return { epoch, orbit: { frame: "earth-fixed", vectors }, product: product(root, clock), notes: [] };
}

function stateVector(orbit: XmlElement, clock: Clock): StateVector {
  const frame = orbit.one("frame");
  if (frame.text.toLowerCase() !== "earth fixed") frame.refuse(`is "${frame.text}", where "Earth Fixed" is expected.`);
  const xyz = (name: string): Vec3 => {
    const parent = orbit.one(name);
    return [parent.one("x").number(), parent.one("y").number(), parent.one("z").number()];
  };
  return { t: clock(orbit.one("time")), position: xyz("position"), velocity: xyz("velocity"), line: orbit.place.line };
}

function product(root: XmlElement, clock: Clock): Product {
  const header = root.one("adsHeader");
  const points = atLeastOne(root, GRID_POINTS);
  const swath = rangeTimes(points);
  const validity = fmRateValidity(root, points, swath);
  const frequency = root.one("generalAnnotation/productInformation/radarFrequency");
  if (!(frequency.number() > 0)) frequency.refuse(`is ${frequency.text}, which is not a frequency.`);

  return {
    name: ["missionId", "swath", "productType", "polarisation"]
      .flatMap((name) => header.all(name).map((element) => element.text))
      .join(" "),
    frequency: frequency.number(),
    look: "right",
    acquisition: { start: clock(header.one("startTime")), stop: clock(header.one("stopTime")) },
    nearRange: toRange(swath.start),
    farRange: toRange(swath.stop),
    terrain: atLeastOne(root, "generalAnnotation/terrainHeightList/terrainHeight")
      .map((entry) => ({ t: clock(entry.one("azimuthTime")), height: entry.one("value").number() }))
      .sort((a, b) => a.t - b.t),
    fmRates: root.all(FM_RATES).map((entry) => fmRate(entry, clock, validity)),
    geolocationGrid: points.map((point) => gridPoint(point, clock)),
    // An annotation does not name its processor's version, but version 2.36 shows in the form of the FM rate.
    agreement: { fmRate: 120e-6, geolocation: root.all(`${FM_RATES}/c0`).length > 0 ? 3.5 : 0.02 },
  };
}

function fmRate(entry: XmlElement, clock: Clock, validity: Interval): RangePolynomial {
  const coefficients =
    entry.all("c0").length > 0
      ? ["c0", "c1", "c2"].map((name) => entry.one(name).number())
      : entry.one("azimuthFmRatePolynomial").numbers();
  return { t: clock(entry.one("azimuthTime")), origin: entry.one("t0").number(), coefficients, validity };
}

/** A GRD product merges its sub-swaths, but annotates the FM rate of the nearest one alone. */
function fmRateValidity(root: XmlElement, points: XmlElement[], swath: Interval): Interval {
  const merges = root.all("swathMerging/swathMergeList/swathMerge");
  if (merges.length < 2) return swath;
  const lastSample = Math.min(
    ...merges.flatMap((merge) => merge.all("swathBoundsList/swathBounds/lastRangeSample").map((last) => last.number())),
  );
  const inside = points.filter((point) => point.one("pixel").number() <= lastSample);
  return inside.length > 0 ? rangeTimes(inside) : { start: swath.start, stop: swath.start };
}

function gridPoint(point: XmlElement, clock: Clock): GeolocationPoint {
  const latitude = point.one("latitude");
  if (Math.abs(latitude.number()) > 90) latitude.refuse(`is ${latitude.text}, which is beyond the pole.`);
  return {
    t: clock(point.one("azimuthTime")),
    slantRange: toRange(point.one("slantRangeTime").number()),
    target: {
      latitude: degrees(latitude.number()),
      longitude: degrees(point.one("longitude").number()),
      height: point.one("height").number(),
    },
  };
}

function rangeTimes(points: XmlElement[]): Interval {
  const times = points.map((point) => point.one("slantRangeTime").number()).sort((a, b) => a - b);
  return { start: times[0], stop: times[times.length - 1] };
}

function toRange(twoWayTime: number): number {
  return (twoWayTime * SPEED_OF_LIGHT) / 2;
}

function atLeastOne(root: XmlElement, path: string): XmlElement[] {
  const found = root.all(path);
  return found.length > 0 ? found : root.refuse(`has no <${path}>.`);
}
