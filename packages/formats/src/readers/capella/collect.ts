import { degrees, type ImageTiming, type ReaderFile, type Reading, type StateVector, timingAt } from "@sardop/core";
import { wgs84 } from "@sardop/earth-wgs84";
import { missionNamed } from "../../parsing/designators.js";
import { spanOf, type Swath, swathAround, swathOf } from "../../parsing/image-timing.js";
import { earthFixedVectors, JsonValue } from "../../parsing/json-value.js";
import { countIn, passOf, positiveIn, pulseAmong, sideIn, timedVectors } from "../../parsing/product-fields.js";

/** Metres. A pixel is about this large, and the format does not say which of the middle ones is the centre. */
const CENTRE_LIMIT = 1;
/** Metres more for the noise of the on-board orbit, which the processor follows and a fit does not. */
const REAL_TIME_NOISE = 2;

export function readCollect(file: ReaderFile): Reading {
  const root = JsonValue.of(file);
  const collect = root.one("collect");
  const { epoch, vectors, clock } = timedVectors(
    earthFixedVectors(collect.one("state.state_vectors"), collect.one("state.coordinate_system.type")),
  );
  const platform = collect.one("platform").text;
  const centre = wgs84.toGeodetic(collect.one("image.center_pixel.target_position").triple());
  const untimed = whyUntimed(collect.one("image.image_geometry"));
  const image = untimed ? undefined : timingOf(collect.one("image"), clock);
  const pixel = image && { line: Math.floor(image.lines / 2), sample: Math.floor(image.samples / 2) };
  const varying = collect.optional("radar.time_varying_parameters");
  const timings = varying && Array.isArray(varying.value) && varying.value.length > 0 ? varying.entries() : [];
  const isPrecise = collect.optional("state.source")?.text === "precise_determination";
  return {
    epoch,
    ...missionNamed(platform),
    segments: [{ frame: "earth-fixed", vectors }],
    product: {
      name: [platform, collect.optional("mode")?.text, root.optional("product_type")?.text].filter(Boolean).join(" "),
      frequency: frequencyOf(collect.one("radar")),
      look: sideIn(collect.one("radar.pointing")),
      acquisition: spanOf(["start_timestamp", "stop_timestamp"].map((name) => clock(collect.one(name)))),
      ...(image ? swathOf(image) : swathAboutCentre(collect.one("image"), vectors)),
      meanHeight: centre.height,
      pulse: pulseAmong(timings.flatMap((each) => each.optional("pulse_duration") ?? [])),
      image,
      geolocationGrid: image && pixel ? [{ ...timingAt(image, pixel), target: centre, pixel }] : [],
      agreement: {
        ...{ fmRate: 0, centroid: 0, otherOrbit: isPrecise ? 1 : 20 },
        geolocation: CENTRE_LIMIT + (isPrecise ? 0 : REAL_TIME_NOISE),
        reasons: isPrecise ? [] : ["The orbit is not a precise one, so geolocation is allowed more for its noise."],
      },
      unchecked: [`Capella annotates no FM rate, and ${untimed ?? "only the centre pixel's place"}.`],
    },
  };
}

/** Some versions keep it with the parameters that may change during a collect. */
function frequencyOf(radar: JsonValue): number {
  const varying = radar.optional("center_frequency") ? undefined : radar.optional("time_varying_parameters");
  const [first, ...others] = (varying?.entries() ?? [radar]).map((each) => each.one("center_frequency"));
  const other = others.find((each) => each.number() !== first.number());
  return other ? other.refuse("changes during the collect.", "sardop takes one frequency.") : positiveIn(first);
}

function whyUntimed(geometry: JsonValue): string | undefined {
  const type = geometry.one("type").text;
  if (type !== "slant_plane") return `an image of the type "${type}" has no line times`;
  const centroid = geometry.optional("doppler_centroid_polynomial.coefficients")?.entries() ?? [];
  const isSquinted = centroid.some((row) => row.entries().some((term) => term.number() !== 0));
  return isSquinted ? "this image is not laid out at zero Doppler" : undefined;
}

function timingOf(image: JsonValue, clock: (field: JsonValue) => number): ImageTiming {
  const geometry = image.one("image_geometry");
  const firstLineTime = clock(geometry.one("first_line_time"));
  const coefficients = [positiveIn(geometry.one("range_to_first_sample")), geometry.one("delta_range_sample").number()];
  return {
    lines: countIn(image.one("rows")),
    samples: countIn(image.one("columns")),
    firstLineTime,
    lineInterval: geometry.one("delta_line_time").number(),
    ranges: [{ t: firstLineTime, coefficients }],
  };
}

/** The scene's width on the ground, as a span of slant ranges about the centre's. */
function swathAboutCentre(image: JsonValue, vectors: readonly StateVector[]): Swath {
  const { range } = passOf(vectors, image.one("center_pixel.target_position").triple());
  const width = image.optional("width")?.number() ?? 0;
  const half = (width / 2) * Math.sin(degrees(image.one("center_pixel.incidence_angle").number()));
  return swathAround([range - half, range + half]);
}
