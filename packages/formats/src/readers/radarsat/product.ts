import type { Interval, RangePolynomial, ReaderFile, Reading } from "@sardop/core";
import { type Clock, frequencyIn, triple } from "../../parsing/annotation.js";
import { missionNamed } from "../../parsing/designators.js";
import { rangeTimesOf } from "../../parsing/image-timing.js";
import { pulseAmong, sideIn, timedVectors } from "../../parsing/product-fields.js";
import { parseXml, type XmlElement } from "../../parsing/xml.js";
import { expectations } from "./expectations.js";
import { type Layout, layoutOf } from "./layout.js";

export function readProduct({ text, source }: ReaderFile): Reading {
  const root = parseXml(text, source);
  const radar = root.one("sourceAttributes/radarParameters");
  const { epoch, vectors, clock } = timedVectors(
    root.some("sourceAttributes/orbitAndAttitude/orbitInformation/stateVector").map((record) => ({
      date: record.one("timeStamp").timestamp(),
      position: triple(record, ["xPosition", "yPosition", "zPosition"], "m"),
      velocity: triple(record, ["xVelocity", "yVelocity", "zVelocity"], "m/s"),
      line: record.place.line,
    })),
  );
  const satellite = root.one("sourceAttributes/satellite").text;
  const layout = layoutOf(root, clock);
  const fmRates = fmRatesOf(root, layout, clock);
  const kind = [
    "sourceAttributes/beamModeMnemonic",
    "imageGenerationParameters/generalProcessingInformation/productType",
  ];
  return {
    epoch,
    ...missionNamed(satellite),
    segments: [{ frame: "earth-fixed", vectors }],
    product: {
      name: [satellite, ...kind.flatMap((path) => root.all(path)).map((element) => element.text)].join(" "),
      frequency: frequencyIn(radar.one("radarCenterFrequency")),
      look: sideIn(radar.one("antennaPointing")),
      acquisition: layout.acquisition,
      ...layout.swath,
      meanHeight: layout.height,
      pulse: pulseAmong(radar.descendants("pulseLength")),
      image: layout.image,
      fmRates,
      geolocationGrid: layout.tiePoints,
      agreement: expectations(root, fmRates),
      unchecked: [
        ...layout.unchecked,
        ...(fmRates.some(({ validity }) => validity.start === validity.stop)
          ? ["An FM rate whose beam's extent is not given is checked at its reference range alone."]
          : []),
        "The centroid is not checked: it is estimated from the echoes.",
      ],
    },
  };
}

function fmRatesOf(root: XmlElement, layout: Layout, clock: Clock): RangePolynomial[] {
  const { acquisition, height } = layout;
  const isScan = root.all("sourceAttributes/radarParameters/beams").some(({ text }) => /\s/.test(text));
  const polynomial = (record: XmlElement, t: number, name: string): RangePolynomial => {
    const origin = record.one("dopplerRateReferenceTime").number();
    const burst = record.attribute("burst");
    const swath = isScan ? (burst === undefined ? undefined : layout.bursts.get(burst)) : layout.swath;
    const validity: Interval = swath ? rangeTimesOf(swath) : { start: origin, stop: origin };
    return { t, origin, coefficients: record.one(name).numbers(), validity, height };
  };
  return [
    // RADARSAT-2 gives no date, and its polynomial fits the middle of the scene.
    ...root
      .all("imageGenerationParameters/dopplerRateValues")
      .map((record) => polynomial(record, (acquisition.start + acquisition.stop) / 2, "dopplerRateValuesCoefficients")),
    ...root
      .all("dopplerRate/dopplerRateEstimate")
      .map((record) => polynomial(record, clock(record.one("timeOfDopplerRateEstimate")), "dopplerRateCoefficients")),
  ];
}
