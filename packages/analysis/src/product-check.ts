// Holds our geometry against what an agency computed for its own product.
import { type EarthModel, InputError, type Product, SPEED_OF_LIGHT, vector } from "@sardop/core";
import type { Observed, Radar } from "@sardop/doppler";

/** Statistics of ours minus theirs. */
export interface Agreement {
  readonly count: number;
  readonly mean: number;
  readonly rms: number;
  /** The largest size. */
  readonly max: number;
}

/** Places across the swath at which each FM-rate polynomial is tried, both edges included. */
const RANGE_SAMPLES = 5;

/**
 * Our FM rate over the product's, minus one, at the terrain height that its processor assumed.
 * The radar must be steered to zero Doppler. Undefined where the product annotates no FM rate.
 */
export function checkFmRate(radar: Radar, product: Product): Agreement | undefined {
  const differences = product.fmRates.flatMap(({ t, origin, coefficients, validity }) =>
    Array.from({ length: RANGE_SAMPLES }, (_, sample) => {
      const rangeTime = validity.start + ((validity.stop - validity.start) * sample) / (RANGE_SAMPLES - 1);
      const theirs = coefficients.reduceRight((sum, coefficient) => sum * (rangeTime - origin) + coefficient, 0);
      if (theirs === 0)
        throw new InputError("The product annotates an FM rate of zero.", { fix: "Was the file edited?" });
      const ours = landed(radar, t, (rangeTime * SPEED_OF_LIGHT) / 2, terrainHeight(product, t)).doppler[1];
      return ours / theirs - 1;
    }),
  );
  return summarise(differences);
}

/**
 * Metres from each point of the product's grid to where its time, range and height put it.
 * The radar must be steered to zero Doppler; `earth` is the shape to which the grid refers.
 */
export function checkGeolocation(radar: Radar, product: Product, earth: EarthModel): Agreement | undefined {
  return summarise(
    product.geolocationGrid.map(({ t, slantRange, target }) =>
      vector.distance(landed(radar, t, slantRange, target.height).position, earth.toCartesian(target)),
    ),
  );
}

function landed(radar: Radar, t: number, slantRange: number, height: number): Observed {
  const seen = radar.observe(t, { slantRange, height }, { order: 2 });
  if (seen.status === "ok") return seen;
  throw new InputError(`The product's slant range of ${slantRange.toFixed(0)} m reaches no ground at t = ${t} s.`, {
    fix: "Do the orbit and the Earth model belong to this product?",
  });
}

/** Linear between the annotated heights, and level beyond them. */
function terrainHeight({ terrain }: Product, t: number): number {
  const next = terrain.findIndex((entry) => entry.t > t);
  if (next <= 0) return terrain[next === 0 ? 0 : terrain.length - 1].height;
  const [before, after] = [terrain[next - 1], terrain[next]];
  return before.height + ((after.height - before.height) * (t - before.t)) / (after.t - before.t);
}

function summarise(values: readonly number[]): Agreement | undefined {
  const count = values.length;
  if (count === 0) return undefined;
  return {
    count,
    mean: values.reduce((sum, value) => sum + value, 0) / count,
    rms: Math.sqrt(values.reduce((sum, value) => sum + value ** 2, 0) / count),
    max: values.reduce((most, value) => Math.max(most, Math.abs(value)), 0),
  };
}
