import type { ImageTiming, RangePolynomial, ReaderFile } from "@sardop/core";
import { frequencyIn, toRange, triple } from "../../parsing/annotation.js";
import { missionNamed } from "../../parsing/designators.js";
import { inSamples, lineTime, rangeTimesOf, spanOf, swathOf } from "../../parsing/image-timing.js";
import type { Acquired } from "../../parsing/one-acquisition.js";
import { countIn, positiveIn, pulseAmong, sideIn, timedVectors } from "../../parsing/product-fields.js";
import { parseXml, type XmlElement } from "../../parsing/xml.js";

/** One undated polynomial serves the whole scene. Genuine ones stray up to 234 ppm at its corners. */
const FM_RATE_LIMIT = 300e-6;

export function readXml({ text, source }: ReaderFile): Acquired {
  const root = parseXml(text, source);
  const { epoch, vectors, clock } = timedVectors(
    root.some("Orbit_State_Vectors/orbit_vector").map((record) => ({
      date: record.one("time").timestamp(),
      position: triple(record, ["posX", "posY", "posZ"]),
      velocity: triple(record, ["velX", "velY", "velZ"]),
      line: record.place.line,
    })),
  );
  const ends = ["start", "end"].map((end) => clock(root.one(`zerodoppler_${end}_utc`)));
  const image = timingOf(root, ends);
  const height = root.one("avg_scene_height").number();
  const fmRates = root.all("Doppler_Rate").map((rate): RangePolynomial => ({
    t: lineTime(image, (image.lines - 1) / 2),
    origin: rate.one("reference_pixel_time").number(),
    coefficients: coefficientsOf(rate),
    validity: rangeTimesOf(swathOf(image)),
    height,
  }));
  const texts = (...names: string[]): string[] => names.flatMap((name) => root.all(name)).map(({ text }) => text);
  return {
    epoch,
    ...missionNamed(root.one("satellite_name").text),
    segments: [{ frame: "earth-fixed", vectors }],
    product: {
      name: texts("satellite_name", "acquisition_mode", "product_level").join(" "),
      frequency: frequencyIn(root.one("carrier_frequency")),
      look: sideIn(root.one("look_side")),
      acquisition: spanOf(ends),
      ...swathOf(image),
      meanHeight: height,
      pulse: pulseAmong(root.all("chirp_duration")),
      image: texts("data_orientation").every((orientation) => /^native$/i.test(orientation)) ? image : undefined,
      fmRates,
      agreement: {
        ...{ fmRate: FM_RATE_LIMIT, centroid: 0, geolocation: 0, otherOrbit: 0 },
        reasons: ["ICEYE gives one undated FM rate for the whole scene, and its limit allows for that."],
      },
      unchecked: [
        "Geolocation is not checked: the corners lie on terrain whose height is not given.",
        "The centroid is not checked: it is estimated from the echoes.",
      ],
    },
  };
}

function timingOf(root: XmlElement, [first, last]: number[]): ImageTiming {
  const lines = countIn(root.one("number_of_azimuth_samples"));
  const annotated = root.one("azimuth_time_interval").number();
  // The interval has more digits than the two dates, but is trusted only where it leads from one to the other.
  const fits = Math.abs(first + (lines - 1) * annotated - last) <= 1.5 * Math.abs(annotated);
  return {
    lines,
    samples: countIn(root.one("number_of_range_samples")),
    firstLineTime: first,
    lineInterval: fits ? annotated : (last - first) / Math.max(1, lines - 1),
    ranges: [{ t: first, coefficients: rangeBySample(root) }],
  };
}

function rangeBySample(root: XmlElement): number[] {
  const level = root.one("product_level");
  if (level.text.toUpperCase() === "GRD") {
    const conversion = root.one("GRSR_Coefficients");
    const origin = conversion.all("ground_range_origin").at(0)?.number() ?? 0;
    return inSamples(coefficientsOf(conversion), -origin, positiveIn(root.one("range_spacing")));
  }
  if (level.text.toUpperCase() !== "SLC")
    level.refuse(`is "${level.text}", a layout that is not read.`, "Give the XML of the SLC or of the GRD.");
  const spacing = root.all("slant_range_spacing").at(0);
  return [
    toRange(positiveIn(root.one("first_pixel_time"))),
    spacing ? positiveIn(spacing) : toRange(1 / positiveIn(root.one("range_sampling_rate"))),
  ];
}

/** Each has a number, by which they rise in power. */
function coefficientsOf(polynomial: XmlElement): number[] {
  const terms = polynomial.some("coefficient").toSorted((a, b) => a.one("number").number() - b.one("number").number());
  const first = Math.min(1, terms[0].one("number").number());
  return terms.map((term, power) =>
    term.one("number").number() === first + power
      ? term.one("value").number()
      : polynomial.refuse(`has no coefficient number ${first + power}.`),
  );
}
