import { type ImageTiming, SPEED_OF_LIGHT, timingAt } from "@sardop/core";
import { type Clock, toRange } from "../../parsing/annotation.js";
import { inOrderOfTime, inSamples } from "../../parsing/image-timing.js";
import { countIn, positiveIn } from "../../parsing/product-fields.js";
import type { XmlElement } from "../../parsing/xml.js";
import { burstsOf } from "./bursts.js";

/** The timing of an SLC, in bursts or not, or of a GRD. */
export function timingOf(root: XmlElement, points: readonly XmlElement[], clock: Clock): ImageTiming | undefined {
  const information = root.all("imageAnnotation/imageInformation").at(0);
  if (!information?.all("numberOfLines").length) return undefined;
  const firstLineTime = clock(information.one("productFirstLineUtcTime"));
  const lineInterval = information.one("azimuthTimeInterval").number();
  const conversions = root.all("coordinateConversion/coordinateConversionList/coordinateConversion").map((record) => ({
    t: clock(record.one("azimuthTime")),
    coefficients: inSamples(
      record.one("grsrCoefficients").numbers(),
      -record.one("gr0").number(),
      information.one("rangePixelSpacing").number(),
    ),
  }));
  if (conversions.length === 0 && root.one("adsHeader/productType").text.toUpperCase() !== "SLC") return undefined;
  const slant = [
    toRange(information.one("slantRangeTime").number()),
    SPEED_OF_LIGHT / 2 / positiveIn(root.one("generalAnnotation/productInformation/rangeSamplingRate")),
  ];
  const lines = countIn(information.one("numberOfLines"));
  const count = root.all("swathTiming/burstList/burst").length;
  if (count > 0 && root.one("swathTiming/linesPerBurst").number() * count !== lines) return undefined;
  const image: ImageTiming = {
    lines,
    samples: countIn(information.one("numberOfSamples")),
    firstLineTime,
    lineInterval,
    ranges: conversions.length > 0 ? inOrderOfTime(conversions) : [{ t: firstLineTime, coefficients: slant }],
    ...(count > 0 && { bursts: burstsOf(root, (lines / count) * lineInterval, clock) }),
  };
  // No field holds the range time at which the bistatic delay was taken out, but each point of the grid implies it.
  const references = points
    .map((point) => {
      const { t } = timingAt(image, { line: point.one("line").number(), sample: 0 });
      const delay = clock(point.one("azimuthTime")) - t;
      // Old TOPS grids have rows that are whole lines off. The delay itself is a fifth of such a line at most.
      const slip = count > 0 ? lineInterval * Math.round(delay / lineInterval) : 0;
      return point.one("slantRangeTime").number() - 2 * (delay - slip);
    })
    .sort((a, b) => a - b);
  return { ...image, bistaticReference: references[Math.floor(references.length / 2)] };
}
