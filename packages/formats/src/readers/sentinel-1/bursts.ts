import { type Burst, degrees, SPEED_OF_LIGHT } from "@sardop/core";
import { type Clock, triple } from "../../parsing/annotation.js";
import type { XmlElement } from "../../parsing/xml.js";

type Sweep = NonNullable<Burst["sweep"]>;

/** A TOPS SLC's bursts, each of which lasts `duration`. Any other image has none. */
export function burstsOf(root: XmlElement, duration: number, clock: Clock): Burst[] {
  return root.all("swathTiming/burstList/burst").map((burst) => {
    const t = clock(burst.one("azimuthTime"));
    return { t, ...validPart(burst), sweep: sweepAt(root, t + duration / 2, clock) };
  });
}

/** The first processors wrote an FM rate's terms as elements of their own. */
export function coefficientsIn(record: XmlElement, name: string): number[] {
  return record.all("c0").length > 0 ? [...triple(record, ["c0", "c1", "c2"])] : record.one(name).numbers();
}

/** Each line has its first and last sample with data, which are −1 where it has none. */
function validPart(burst: XmlElement): Pick<Burst, "validLines" | "validSamples"> {
  const [firsts, lasts] = ["first", "last"].map((end) => burst.all(`${end}ValidSample`).at(0)?.numbers());
  if (!firsts || !lasts) return {};
  const isFilled = (sample: number): boolean => sample >= 0;
  const [from, to] = [firsts.findIndex(isFilled), firsts.findLastIndex(isFilled)];
  if (from < 0) return { validLines: [0, -1] };
  const last = lasts.filter(isFilled).reduce((a, b) => Math.min(a, b), Number.MAX_SAFE_INTEGER);
  return { validLines: [from, to], validSamples: [firsts.reduce((a, b) => Math.max(a, b)), last] };
}

/** From the records nearest to the burst's middle. */
function sweepAt(root: XmlElement, middle: number, clock: Clock): Sweep | undefined {
  const nearest = (path: string, date: string): XmlElement | undefined =>
    root
      .all(path)
      .map((record) => ({ record, distance: Math.abs(clock(record.one(date)) - middle) }))
      .sort((a, b) => a.distance - b.distance)
      .at(0)?.record;
  const information = root.one("generalAnnotation/productInformation");
  const steering = information.all("azimuthSteeringRate").at(0);
  const fmRate = nearest("generalAnnotation/azimuthFmRateList/azimuthFmRate", "azimuthTime");
  const centroid = nearest("dopplerCentroid/dcEstimateList/dcEstimate", "azimuthTime");
  // The speed changes by parts in a million between two vectors.
  const state = nearest("generalAnnotation/orbitList/orbit", "time");
  if (!steering || !fmRate || !state || !centroid?.all("dataDcPolynomial").length) return undefined;
  const speed = Math.hypot(...triple(state.one("velocity"), ["x", "y", "z"]));
  const wavelength = SPEED_OF_LIGHT / information.one("radarFrequency").number();
  const polynomial = (record: XmlElement, name: string): Sweep["fmRate"] => ({
    origin: record.one("t0").number(),
    coefficients: coefficientsIn(record, name),
  });
  return {
    rate: (2 * speed * degrees(steering.number())) / wavelength,
    fmRate: polynomial(fmRate, "azimuthFmRatePolynomial"),
    centroid: polynomial(centroid, "dataDcPolynomial"),
  };
}
