// How closely a Sentinel-1 product's own values can be met, and why.
import { type AgreementLimits, isInputError, type ReaderFile } from "@sardop/core";
import { elapsed, parseUtc } from "@sardop/frames";
import { FM_RATE_PER_METRE } from "../../parsing/annotation.js";
import { parseXml, type XmlElement } from "../../parsing/xml.js";

/**
 * The oldest processor whose grid has been seen to meet its own orbit to centimetres, and a date by which it was in use.
 * Versions up to 2.71 are known not to, and those between are given the benefit of the doubt.
 */
const EXACT_GRID = { version: 3.31, from: "2020-07-01" };
/** Older grids lie up to 3.4 m along track from their orbit, whose times may be rounded to milliseconds. One is 7 m. */
const OLD_GRID_METRES = 7;
/**
 * Pixels by which the grid's lines and samples miss the image's own timing. Its times are rounded, and the last line of some
 * files is 12 µs off. A GRD's grid takes the nearest conversion record. Old TOPS grids have rows that are whole lines off.
 */
const GRID_PIXELS = { timing: 0.02, conversion: 3, oldBursts: 2 };
/** The most by which the mean terrain of two sub-swaths differs, as at the foot of the Himalaya. */
const UNKNOWN_TERRAIN_METRES = 5000;

/** A manifest that is damaged, or is another product's, tells nothing. */
export function manifestOf(file: ReaderFile | undefined, annotation: XmlElement): XmlElement | undefined {
  try {
    const manifest = file && parseXml(file.text, file.source);
    const takes = [manifest, annotation.one("adsHeader")].map(
      (each) => each?.descendants("missionDataTakeId").at(0)?.text,
    );
    return takes[0] && takes[1] && takes[0] !== takes[1] ? undefined : manifest;
  } catch (error) {
    if (isInputError(error)) return undefined;
    throw error;
  }
}

/** `unsureTerrain` names the sub-swaths for whose FM rate the terrain is not known. */
export function expectations(
  roots: readonly XmlElement[],
  manifest: XmlElement | undefined,
  unsureTerrain: readonly string[],
): AgreementLimits {
  const downlinked = roots
    .flatMap((root) => root.all("imageAnnotation/processingInformation/orbitSource"))
    .some(({ text }) => /^downlink$/i.test(text));
  const oldGrid = whyOld(roots[0], manifest);
  const first = unsureTerrain.at(0)?.replace(/\d$/, "1");
  const isGroundRange = roots[0].all("coordinateConversion/coordinateConversionList/coordinateConversion").length > 0;
  const hasBursts = roots[0].all("swathTiming/burstList/burst").length > 0;
  return {
    pixels:
      GRID_PIXELS.timing +
      (isGroundRange ? GRID_PIXELS.conversion : 0) +
      (oldGrid && hasBursts ? GRID_PIXELS.oldBursts : 0),
    fmRate: 120e-6 + (first ? FM_RATE_PER_METRE * UNKNOWN_TERRAIN_METRES : 0),
    centroid: downlinked ? 3 : 1.2,
    geolocation: oldGrid ? OLD_GRID_METRES : 0.02,
    // An allowance for the error of the orbit with which the product was made.
    otherOrbit: downlinked ? 20 : 1,
    reasons: [
      oldGrid && `${oldGrid}, so its grid may lie some metres along track from its own orbit.`,
      isGroundRange &&
        "ESA's grid takes the nearest conversion from ground range, where we interpolate as its schema says, so samples are allowed more.",
      first === "IW1"
        ? "ESA's FM rate follows IW1's terrain, which is not at hand, so its limit allows for any. The whole product is held more tightly."
        : first && `ESA's FM rate may follow ${first}'s terrain in the other sub-swaths, so its limit allows for any.`,
    ].filter((reason): reason is string => Boolean(reason)),
  };
}

/** A product is never made before it is acquired, so a late date rules out an old processor. */
function whyOld(root: XmlElement, manifest: XmlElement | undefined): string | undefined {
  const versions = (manifest?.descendants("software") ?? [])
    .filter((software) => /IPF/i.test(software.attribute("name") ?? ""))
    .map((software) => parseFloat(software.attribute("version") ?? ""))
    .filter((version) => version > 0);
  if (versions.length > 0) {
    const oldest = versions.reduce((least, version) => Math.min(least, version));
    return oldest < EXACT_GRID.version ? `The product is from processor ${oldest.toFixed(2)}` : undefined;
  }
  const isEarly = elapsed(parseUtc(EXACT_GRID.from), root.one("adsHeader/startTime").timestamp()) < 0;
  return isEarly ? `No manifest names the processor, and the product dates from before ${EXACT_GRID.from}` : undefined;
}
