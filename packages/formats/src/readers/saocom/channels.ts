import type { Epoch, RangePolynomial, ReaderFile, Reading, StateVector, Vec3 } from "@sardop/core";
import { type Clock, clockFrom, FM_RATE_PER_METRE, frequencyIn } from "../../parsing/annotation.js";
import { missionNamed } from "../../parsing/designators.js";
import { rangeTimesOf, spanOf, type Swath, swathAround } from "../../parsing/image-timing.js";
import { type Acquired, requireOneAcquisition } from "../../parsing/one-acquisition.js";
import { countIn, positiveIn, pulseAmong, sideIn } from "../../parsing/product-fields.js";
import { parseXml, type XmlElement } from "../../parsing/xml.js";
import { layoutOf, rangeTerms, valuesOf } from "./layout.js";

/** At sea level 27 ppm remain. The height that the processor took is not given, and 2 km are allowed for. */
const FM_RATE_LIMIT = 40e-6 + FM_RATE_PER_METRE * 2000;

/** The channels of a product are its polarisations, which share their geometry, and its sub-swaths. */
export function readChannels(files: readonly ReaderFile[]): Reading {
  const channels = files.flatMap((file) =>
    parseXml(file.text, file.source)
      .some("Channel")
      .map((channel) => ({ file, channel })),
  );
  const epoch = channels[0].channel.one("StateVectorData/t_ref_Utc").timestamp();
  const readings = channels.map(({ channel }) => readChannel(channel, epoch));
  requireOneAcquisition(
    readings,
    channels.map(({ file }) => file),
  );
  const swaths = [...new Map(readings.toReversed().map(({ product }) => [product.name, product])).values()];
  if (swaths.length === 1) return readings[0];
  const [{ product, names = [] }] = readings;
  return {
    ...readings[0],
    product: {
      ...product,
      name: `${names[0]}, ${swaths.length} swaths`,
      acquisition: spanOf(swaths.flatMap(({ acquisition }) => [acquisition.start, acquisition.stop])),
      ...swathAround(swaths.flatMap(({ nearRange, farRange }) => [nearRange, farRange])),
      image: undefined,
      pulse: Math.max(...swaths.map(({ pulse = 0 }) => pulse)) || undefined,
      subSwaths: swaths
        .map(({ name, nearRange, farRange, pulse }) => ({ name, nearRange, farRange, pulse }))
        .sort((a, b) => a.nearRange - b.nearRange),
      fmRates: swaths.flatMap(({ fmRates = [] }) => fmRates),
      unchecked: [...new Set(swaths.flatMap(({ unchecked = [] }) => unchecked))],
    },
  };
}

function readChannel(channel: XmlElement, epoch: Epoch): Acquired {
  const clock = clockFrom(epoch);
  const vectors = vectorsOf(channel.one("StateVectorData"), clock);
  const { isGeocoded, ...layout } = layoutOf(channel, vectors, clock);
  const textOf = (path: string): string => channel.all(path).at(0)?.text ?? "";
  // A mosaic of sub-swaths does not say for which of them a polynomial holds.
  const isMosaic = /TOPS|SCAN/i.test(textOf("DataSetInfo/AcquisitionMode")) && !/\d$/.test(textOf("SwathInfo/Swath"));
  const rates = isGeocoded ? [] : channel.all("DopplerRate");
  const fmRates = rates.map((rate) => fmRateOf(rate, isMosaic ? undefined : layout, clock));
  const name = ["DataSetInfo/SensorName", "SwathInfo/Swath", "DataSetInfo/Projection"].map(textOf);
  return {
    epoch,
    ...missionNamed(channel.one("DataSetInfo/SensorName").text),
    segments: [{ frame: "earth-fixed", vectors }],
    product: {
      name: name.filter(Boolean).join(" "),
      frequency: frequencyIn(channel.one("DataSetInfo/fc_hz")),
      look: sideIn(channel.one("DataSetInfo/SideLooking")),
      ...layout,
      meanHeight: 0,
      pulse: pulseAmong(channel.all("Pulse/PulseLength")),
      fmRates,
      agreement: {
        ...{ fmRate: FM_RATE_LIMIT, centroid: 0, geolocation: 0, otherOrbit: 0 },
        reasons: ["SAOCOM gives no terrain height, so the FM rate is taken at 0 m, and its limit allows for 2 km."],
      },
      unchecked: [
        fmRates.length === 0 && "This SAOCOM image has no FM rate.",
        fmRates.length > 0 && isMosaic && "The FM rate of a mosaic is checked at its reference range alone.",
        "Geolocation is not checked: no ground point is given with its time and range.",
        fmRates.length > 0 && "The centroid is not checked: it is estimated from the echoes.",
      ].filter((sentence) => sentence !== false),
    },
    notes: isGeocoded
      ? ["A geocoded image has no line times or slant ranges, so the default ones span the middle half of its map."]
      : [],
  };
}

function vectorsOf(data: XmlElement, clock: Clock): StateVector[] {
  const count = countIn(data.one("nSV_n"));
  const [positions, velocities] = ["pSV_m", "vSV_mOs"].map((name) => {
    const values = valuesOf(data.one(name));
    if (values.length !== 3 * count) data.one(name).refuse(`holds ${values.length} numbers for ${count} vectors.`);
    return (index: number): Vec3 => [values[3 * index], values[3 * index + 1], values[3 * index + 2]];
  });
  const [first, interval] = [clock(data.one("t_ref_Utc")), positiveIn(data.one("dtSV_s"))];
  const lines = data.all("pSV_m/val").map(({ place }) => place.line);
  return Array.from({ length: count }, (_, index) => ({
    t: first + index * interval,
    position: positions(index),
    velocity: velocities(index),
    line: lines[3 * index],
  }));
}

function fmRateOf(rate: XmlElement, swath: Swath | undefined, clock: Clock): RangePolynomial {
  const origin = rate.one("trg0_s").number();
  const validity = swath ? rangeTimesOf(swath) : { start: origin, stop: origin };
  return { t: clock(rate.one("taz0_Utc")), origin, coefficients: rangeTerms(rate), validity, height: 0 };
}
