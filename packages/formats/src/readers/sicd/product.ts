// A SICD's collection geometry, which has kept its place in the XML since version 0.4.
import { type Geodetic, type Interval, type Product, type Reading, vector } from "@sardop/core";
import { wgs84 } from "@sardop/earth-wgs84";
import { frequencyIn, triple } from "../../parsing/annotation.js";
import { missionNamed } from "../../parsing/designators.js";
import { placeIn, positiveIn, pulseAmong } from "../../parsing/product-fields.js";
import type { XmlElement } from "../../parsing/xml.js";
import { closestApproach, type Scene } from "./closest-approach.js";
import type { SicdDocument } from "./document.js";
import { axisOf } from "./pixels.js";
import { pathIn } from "./polynomials.js";
import { vectorsAlong } from "./vectors.js";

const XYZ = ["X", "Y", "Z"];
/** A polynomial of a lower degree lacks derivatives that the usual order 4 needs. */
const LEAST_DEGREE = 4;
/** Metres between two statements of one position. They agree to rounding. */
const SAME_POSITION = 1;
/** Degrees from zero Doppler, beyond which a beam misses the scene by ten kilometres or so. */
const SQUINTED = 1;

export function readSicd({ root, derived }: SicdDocument): Reading {
  requireMonostatic(root);
  const path = pathIn(root.one("Position/ARPPoly"));
  const { span, acquisition } = timesOf(root);
  const vectors = vectorsAlong(path, span);
  if (!vectors.every(({ position, velocity }) => [...position, ...velocity].every(Number.isFinite)))
    root.one("Position/ARPPoly").refuse("overflows within the times of the collection.");

  const [frequency, centre] = [frequencyOf(root), centreOf(root)];
  const scene = { path, span, frequency, centre, rows: axisOf(root, "Row"), columns: axisOf(root, "Col") };
  const inca = root.all("RMA/INCA").at(0);
  const side = root.one("SCPCOA/SideOfTrack");
  const collector = root.one("CollectionInfo/CollectorName").text;
  return {
    epoch: root.one("Timeline/CollectStart").timestamp(),
    ...missionNamed(collector),
    segments: [{ frame: "earth-fixed", frameIsDefined: true, usable: span, vectors }],
    product: {
      name: `${collector} SICD`.trim(),
      frequency,
      look: /^L$/i.test(side.text) ? "left" : /^R$/i.test(side.text) ? "right" : side.refuse("is neither L nor R."),
      acquisition,
      meanHeight: centre.height,
      pulse: pulseAmong(root.all("RadarCollection/Waveform/WFParameters/TxPulseLength")),
      ...(inca ? closestApproach(inca, scene) : otherFormation(root, scene)),
      ...(derived && { image: undefined }),
    },
    notes: [
      ...(derived ? ["The image is a SIDD. Its geometry is taken from the SICD that it was made from."] : []),
      ...doubtsAbout(root, scene),
    ],
  };
}

function requireMonostatic(root: XmlElement): void {
  const type = root.all("CollectionInfo/CollectType").at(0);
  if (!type || /^monostatic$/i.test(type.text)) return;
  if (!/^bistatic$/i.test(type.text)) type.refuse("is neither MONOSTATIC nor BISTATIC.");
  type.refuse(
    "says that the collection is bistatic, so its orbit is that of no real platform.",
    "sardop's geometry is monostatic. Give a monostatic product.",
  );
}

/** The orbit holds over the collection, and at any other time at which the file itself uses it. */
function timesOf(root: XmlElement): { span: Interval; acquisition: Interval } {
  const duration = positiveIn(root.one("Timeline/CollectDuration"));
  const [start, stop] = ["TStartProc", "TEndProc"].map((name) => root.all(`ImageFormation/${name}`).at(0)?.number());
  const acquisition =
    start !== undefined && stop !== undefined && start < stop ? { start, stop } : { start: 0, stop: duration };
  const used = [0, duration, acquisition.start, acquisition.stop, root.one("SCPCOA/SCPTime").number()];
  return { span: { start: Math.min(...used), stop: Math.max(...used) }, acquisition };
}

/** The middle of the band that was processed. */
function frequencyOf(root: XmlElement): number {
  const reference = root.all("RadarCollection/RefFreqIndex").at(0);
  if (reference && reference.number() !== 0) {
    reference.refuse(
      "says that the frequencies are offsets from one that the file withholds.",
      "Add that frequency to MinProc and MaxProc, and remove this element.",
    );
  }
  const band = root.one("ImageFormation/TxFrequencyProc");
  return (frequencyIn(band.one("MinProc")) + frequencyIn(band.one("MaxProc"))) / 2;
}

function centreOf(root: XmlElement): Geodetic {
  const place = root.one("GeoData/SCP/LLH");
  return placeIn(place.one("Lat"), place.one("Lon"), place.one("HAE").number());
}

/** The swath is that of the image's corners, projected on the line of sight to the scene centre. */
function otherFormation(
  root: XmlElement,
  { rows, columns }: Scene,
): Pick<Product, "nearRange" | "farRange" | "unchecked"> {
  const range = positiveIn(root.one("SCPCOA/SlantRange"));
  const sight = vector.addScaled(triple(root.one("GeoData/SCP/ECF"), XYZ), triple(root.one("SCPCOA/ARPPos"), XYZ), -1);
  const [perX, perY] = ["Row", "Col"].map(
    (axis) => vector.dot(triple(root.one(`Grid/${axis}/UVectECF`), XYZ), sight) / range,
  );
  const ranges = rows.own.flatMap((x) => columns.own.map((y) => range + x * perX + y * perY));
  const kind = [...root.all("RMA/ImageType"), root.one("ImageFormation/ImageFormAlgo")][0].text;
  return {
    nearRange: Math.min(...ranges),
    farRange: Math.max(...ranges),
    unchecked: [`A SICD formed by ${kind} is not in zero-Doppler geometry, and annotates no FM rate.`],
  };
}

function doubtsAbout(root: XmlElement, { path, centre }: Scene): string[] {
  const aperture = root.one("SCPCOA");
  const [latitude, longitude] = ["Lat", "Lon"].map((name) => root.one(`GeoData/SCP/LLH/${name}`).number());
  const squint = 90 - (aperture.all("DopplerConeAng").at(0)?.number() ?? 90);
  const centres = vector.distance(wgs84.toCartesian(centre), triple(root.one("GeoData/SCP/ECF"), XYZ));
  const { position } = path.stateAt(aperture.one("SCPTime").number());
  const apart = vector.distance(position, triple(aperture.one("ARPPos"), XYZ));
  return [
    Math.abs(squint) > SQUINTED &&
      `The collection looks ${Math.abs(squint).toFixed(1)}° ${squint > 0 ? "ahead of" : "behind"} zero Doppler, so the default aims miss its scene. ` +
        `To follow the scene's centre, give it in aim.targets: lat_deg ${latitude}, lon_deg ${longitude}.`,
    path.degree < LEAST_DEGREE &&
      `The orbit is a polynomial of degree ${path.degree}, which says nothing of derivatives of a higher order.`,
    apart > SAME_POSITION &&
      `The orbit, ARPPoly, misses the file's own position at the centre of aperture by ${apart.toPrecision(3)} m.`,
    centres > SAME_POSITION && `The scene centre's ECF and LLH lie ${centres.toPrecision(3)} m apart. LLH is used.`,
  ].filter((note) => note !== false);
}
