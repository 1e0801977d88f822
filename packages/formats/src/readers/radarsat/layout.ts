// Where the image lies in time and range. RADARSAT-2 and RCM keep the same facts under different names.
import {
  degrees,
  EARTH_EQUATORIAL_RADIUS,
  type GeolocationPoint,
  type ImageTiming,
  type Interval,
  rangeAtSample,
} from "@sardop/core";
import type { Clock } from "../../parsing/annotation.js";
import {
  inOrderOfTime,
  inSamples,
  lineTime,
  spanOf,
  type Swath,
  swathAround,
  swathOf,
} from "../../parsing/image-timing.js";
import { countIn, placeIn, positiveIn } from "../../parsing/product-fields.js";
import type { XmlElement } from "../../parsing/xml.js";

export interface Layout {
  readonly acquisition: Interval;
  readonly height: number;
  readonly swath: Swath;
  /** The swath of each burst, by its number. */
  readonly bursts: ReadonlyMap<string | undefined, Swath>;
  readonly image?: ImageTiming;
  readonly tiePoints: readonly GeolocationPoint[];
  readonly unchecked: readonly string[];
}

const PROCESSING = "imageGenerationParameters/sarProcessingInformation";
/** The product types of RADARSAT-2 and of RCM that lie on a map. */
const GEOCODED = ["SSG", "SPG", "GCD", "GCC"];

export function layoutOf(root: XmlElement, clock: Clock): Layout {
  const attributes = root.all("imageReferenceAttributes").at(0) ?? root.one("imageAttributes");
  const geography = attributes.one("geographicInformation");
  const ellipsoid = geography.all("ellipsoidParameters").at(0) ?? geography.one("referenceEllipsoidParameters");
  const ends = ["First", "Last"].map((end) => clock(root.one(`${PROCESSING}/zeroDopplerTime${end}Line`)));
  const common = { acquisition: spanOf(ends), height: ellipsoid.one("geodeticTerrainHeight").measure("m") };

  const images = root.all("sceneAttributes/imageAttributes");
  const type = root.one("imageGenerationParameters/generalProcessingInformation/productType").text.toUpperCase();
  const isGeocoded = GEOCODED.includes(type) || geography.all("mapProjection").length > 0;
  if (isGeocoded || images.some((image) => image.attribute("burst") !== undefined)) {
    const edges = (image: XmlElement): number[] =>
      ["Near", "Far"].map((edge) => image.one(`slantRange${edge}Edge`).measure("m"));
    return {
      ...common,
      swath: images.length > 0 ? swathAround(images.flatMap(edges)) : swathByIncidence(root.one(PROCESSING)),
      bursts: new Map(images.map((image) => [image.attribute("burst"), swathAround(edges(image))])),
      tiePoints: [],
      unchecked: [`Geolocation is not checked: the image is ${isGeocoded ? "on a map" : "in separate bursts"}.`],
    };
  }

  const image = timingOf(root, attributes.one("rasterAttributes"), ends, clock);
  const bursts = ["grd", "mlc"].flatMap((kind) => root.all(`${kind}BurstMap/burstAttributes`));
  const samplesOf = (burst: XmlElement): number[] =>
    ["topLeftPixel", "bottomRightPixel"].map((name) => burst.one(name).number());
  const isWgs84 = ellipsoid
    .all("semiMajorAxis")
    .every((axis) => Math.abs(axis.measure("m") - EARTH_EQUATORIAL_RADIUS) < 0.5);
  return {
    ...common,
    swath: swathOf(image),
    bursts: new Map(bursts.map((burst) => [burst.attribute("burst"), swathOf(image, samplesOf(burst))])),
    image,
    tiePoints: isWgs84 ? geography.all("geolocationGrid/imageTiePoint").map((point) => tiePoint(point, image)) : [],
    unchecked: isWgs84 ? [] : ["Geolocation is not checked: the tie points are on another ellipsoid than WGS84."],
  };
}

function timingOf(root: XmlElement, raster: XmlElement, [first, last]: number[], clock: Clock): ImageTiming {
  const size = root.all("sceneAttributes/imageAttributes").at(0);
  const lines = countIn(size?.one("numLines") ?? raster.one("numberOfLines"));
  const samples = countIn(size?.one("samplesPerLine") ?? raster.one("numberOfSamplesPerLine"));
  const spacing = positiveIn(raster.one("sampledPixelSpacing"));
  const ordering = raster.one("pixelTimeOrdering");
  if (!/^(in|de)creasing$/i.test(ordering.text)) ordering.refuse(`is "${ordering.text}", an unknown order.`);
  // The polynomials count from the nearest sample, which is the last where the image is flipped.
  const [start, step] = /^de/i.test(ordering.text) ? [(samples - 1) * spacing, -spacing] : [0, spacing];
  const ranges = root.some("imageGenerationParameters/slantRangeToGroundRange").map((record) => ({
    t: clock(record.one("zeroDopplerAzimuthTime")),
    coefficients: inSamples(
      record.one("groundToSlantRangeCoefficients").numbers(),
      start - record.one("groundRangeOrigin").measure("m"),
      step,
    ),
  }));
  const lineInterval = (last - first) / Math.max(1, lines - 1);
  return { lines, samples, firstLineTime: first, lineInterval, ranges: inOrderOfTime(ranges) };
}

function tiePoint(point: XmlElement, image: ImageTiming): GeolocationPoint {
  const [line, sample] = ["line", "pixel"].map((name) => point.one(`imageCoordinate/${name}`).number());
  const t = lineTime(image, line);
  const ground = point.one("geodeticCoordinate");
  return {
    t,
    slantRange: rangeAtSample(image, t, sample),
    pixel: { line, sample },
    target: placeIn(ground.one("latitude"), ground.one("longitude"), ground.one("height").measure("m")),
  };
}

/** A geocoded RADARSAT-2 product gives only its near range. The width follows from its incidence angles, on a sphere. */
function swathByIncidence(processing: XmlElement): Swath {
  const radius = EARTH_EQUATORIAL_RADIUS;
  const orbitRadius = radius + positiveIn(processing.one("satelliteHeight"));
  const [near, far] = ["Near", "Far"].map((edge) => {
    const incidence = degrees(processing.one(`incidenceAngle${edge}Range`).number());
    return Math.sqrt(orbitRadius ** 2 - (radius * Math.sin(incidence)) ** 2) - radius * Math.cos(incidence);
  });
  const nearRange = processing.one("slantRangeNearEdge").measure("m");
  return swathAround([nearRange, nearRange + far - near]);
}
