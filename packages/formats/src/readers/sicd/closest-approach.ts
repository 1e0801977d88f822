// What an image "near closest approach" (INCA) annotates. It alone of SICD's kinds is in zero-Doppler geometry.
import {
  type AgreementLimits,
  type Geodetic,
  type ImageTiming,
  type Interval,
  type Product,
  type RangePolynomial,
  series,
  SPEED_OF_LIGHT,
  vector,
} from "@sardop/core";
import { positiveIn } from "../../parsing/product-fields.js";
import type { XmlElement } from "../../parsing/xml.js";
import type { Axis } from "./pixels.js";
import { type Path, polynomial, polynomialInTwo } from "./polynomials.js";

export interface Scene {
  readonly path: Path;
  /** The times for which the path holds. */
  readonly span: Interval;
  readonly frequency: number;
  readonly centre: Geodetic;
  readonly rows: Axis;
  readonly columns: Axis;
}

const AGREEMENT: AgreementLimits = {
  fmRate: 300e-6,
  centroid: 0,
  geolocation: 0.5,
  otherOrbit: 20,
  reasons: [
    "A SICD takes its FM rate from the mission's own processor, at heights that it does not give; those processors differ from ours by up to 240 ppm.",
    "Its one ground point is the scene centre, which is placed with that rate from the aperture's centre, and may move by decimetres.",
  ],
};

/** Of the series for 1/R about the scene centre, which is then good to 1 ppm for a swath as wide as that range. */
const TERMS = 20;
/** The share of a line by which the columns' times may depart from even steps. */
const UNEVEN = 0.01;

type Annotations = Pick<Product, "nearRange" | "farRange"> & Partial<Product>;

export function closestApproach(inca: XmlElement, scene: Scene): Annotations {
  const { span, centre, rows, columns } = scene;
  const range = positiveIn(inca.one("R_CA_SCP"));
  const timing = polynomial(inca.one("TimeCAPoly"));
  const timeAt = (y: number): number => series.valueAt(timing, y);
  const layout = {
    nearRange: range + rows.own[0],
    farRange: range + rows.own[1],
    image: imageTiming(timeAt, range, scene),
  };
  const isCovered = (y: number): boolean => timeAt(y) >= span.start && timeAt(y) <= span.stop;
  if (!isCovered(0))
    return { ...layout, unchecked: ["The scene centre's closest approach lies outside the times of the orbit."] };

  // A scale factor that does not vary along an axis was worked out for the scene centre, and is compared only there.
  const scale = polynomialInTwo(inca.one("DRateSFPoly"));
  const alongTrack = scale.some((row) => row.slice(1).some(Boolean)) ? [columns.full[0], 0, columns.full[1]] : [0];
  const [near, far] = scale.slice(1).flat().some(Boolean) ? rows.full : [0, 0];
  const twoWay = (x: number): number => (2 * (range + x)) / SPEED_OF_LIGHT;
  const fmRates = alongTrack.filter(isCovered).map((y): RangePolynomial => {
    const t = timeAt(y);
    const factor = Array.from({ length: TERMS }, (_, k) => (k < scale.length ? series.valueAt(scale[k], y) : 0));
    // f_1r = −2·V²·DRateSF(x, y) / (λ·R), with R = R_CA_SCP + x and x = c·(τ − τ₀)/2.
    const size = (-2 * vector.norm(scene.path.stateAt(t).velocity) ** 2 * scene.frequency) / SPEED_OF_LIGHT;
    const coefficients = series
      .divide(factor, series.linear(range, 1, TERMS - 1))
      .map((term, k) => size * term * (SPEED_OF_LIGHT / 2) ** k);
    const validity = { start: twoWay(near), stop: twoWay(far) };
    return { t, origin: twoWay(0), coefficients, validity, height: centre.height };
  });
  const [line, sample] = [columns, rows].map(({ own, spacing }) => -own[0] / spacing);
  // A cut-out need not hold the scene centre.
  const isHeld = [columns, rows].every(({ own }) => own[0] <= 0 && own[1] >= 0);
  const pixel = isHeld ? { line, sample } : undefined;
  const geolocationGrid = [{ t: timeAt(0), slantRange: range, target: centre, pixel }];
  return { ...layout, fmRates, geolocationGrid, agreement: AGREEMENT };
}

function imageTiming(timeAt: (y: number) => number, range: number, { rows, columns }: Scene): ImageTiming | undefined {
  const [first, last] = columns.own;
  const length = Math.max(last - first, columns.spacing);
  const perMetre = (timeAt(first + length) - timeAt(first)) / length;
  const lineInterval = perMetre * columns.spacing;
  const isEven = [0.25, 0.5, 0.75].every(
    (share) =>
      Math.abs(timeAt(first + share * length) - timeAt(first) - perMetre * share * length) <
      UNEVEN * Math.abs(lineInterval),
  );
  if (!isEven) return undefined;
  return {
    lines: columns.count,
    samples: rows.count,
    firstLineTime: timeAt(first),
    lineInterval,
    ranges: [{ t: timeAt(first), coefficients: [range + rows.own[0], rows.spacing] }],
    transposed: true,
  };
}
