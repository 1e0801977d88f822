// Finds targets in a product's images. A target gets a row for each place that it has there, and one if it has none.
import { type Geodetic, type ImagePlace, imagesOf, burstOf, pixelsAt, type Product, timingAt } from "@sardop/core";
import { evenlyPicked } from "@sardop/core/internal";
import { type Looks, looksAt, type PixelOnGround } from "@sardop/doppler";
import type { Mission } from "@sardop/mission";
import { atIndices } from "../sampling/at-indices.js";
import type { Sampling, Slot } from "../sampling/sampling.js";
import { targetAt, whyPlaceless } from "../sampling/targets.js";

/** Null outside the image, and undefined for a target whose own place is unknown. */
export type RowPlace = ImagePlace | null | undefined;

export interface Placing {
  readonly blocks: () => Iterable<Slot>;
  /** For each row of one of those blocks. */
  readonly placesIn: (slot: Slot) => readonly RowPlace[];
  readonly remarks: () => string[];
}

/** Targets that are tried with latitude and longitude swapped, when none lies in the image. */
const MOST_SWAPPED = 100;

/** What is known of a target, from the worst to the best. */
const [OUTSIDE, BLANK, INSIDE] = [1, 2, 3];

export function placing(mission: Mission, product: Product, sampling: Sampling): Placing {
  const { radar, aimed } = sampling;
  const images = imagesOf(product);
  const places = new WeakMap<Slot, RowPlace[]>();
  const best = new Uint8Array(aimed.count);

  const placesOf = (t: number, { side, slantRange }: Looks, row: number): ImagePlace[] => {
    // A target's mirror image across the track has the same time and range.
    if (side[row] !== (product.look === "right" ? 1 : -1)) return [];
    return images.length === 1
      ? pixelsAt(images[0], t, slantRange[row])
      : images.flatMap((image) => pixelsAt(image, t, slantRange[row]));
  };

  const arranged = ({ times, targets = new Uint32Array() }: Slot): Slot => {
    const looks = looksAt(
      radar,
      Array.from(targets, (index) => targetAt(aimed, index)),
      times,
    );
    const [rows, own]: [number[], RowPlace[]] = [[], []];
    targets.forEach((index, row) => {
      const found = aimed.pixels ? [placeOfPixel(aimed.pixels[index])] : placesOf(times[row], looks, row);
      const none = whyPlaceless(aimed, index) ? undefined : null;
      for (const place of found.length > 0 ? found : [none]) {
        rows.push(row);
        own.push(place);
        if (place !== undefined) best[index] = Math.max(best[index], place ? (place.blank ? BLANK : INSIDE) : OUTSIDE);
      }
    });
    const picked = (values: ArrayLike<number>): Float64Array => atIndices(values, rows);
    const slot = {
      times: picked(times),
      targets: new Uint32Array(picked(targets)),
      looks: {
        ...{ slantRange: picked(looks.slantRange), side: picked(looks.side), incidence: picked(looks.incidence) },
        ...{ heading: picked(looks.heading), azimuth: picked(looks.azimuth) },
      },
    };
    places.set(slot, own);
    return slot;
  };

  const liesInsideIfSwapped = (): boolean => {
    const targets = evenlyPicked(aimed.count, MOST_SWAPPED, (index) => targetAt(aimed, index))
      .map(({ latitude, longitude, height }): Geodetic => ({
        latitude: longitude,
        longitude: latitude,
        height: Number.isNaN(height) ? 0 : height,
      }))
      .filter(({ latitude }) => Math.abs(latitude) <= Math.PI / 2);
    const { t, target } = radar.zeroDopplerBatch({ targets }, mission.times);
    const looks = looksAt(
      radar,
      Array.from(target, (index) => targets[index]),
      t,
    );
    return t.some((time, row) => placesOf(time, looks, row).length > 0);
  };

  return {
    *blocks() {
      for (const slot of sampling.blocks({ inImage: true })) yield arranged(slot);
    },
    placesIn: (slot) => places.get(slot) ?? [],
    remarks() {
      const [outside, blank, inside] = [OUTSIDE, BLANK, INSIDE].map((state) =>
        best.reduce((count, each) => count + Number(each === state), 0),
      );
      const some = (count: number): string =>
        `${count} of ${aimed.count} ${aimed.pixels ? "pixels" : "targets"} ${count === 1 ? "lies" : "lie"}`;
      return [
        outside > 0 && `${some(outside)} outside the image.`,
        outside > 0 &&
          blank + inside === 0 &&
          liesInsideIfSwapped() &&
          "Latitude and longitude seem to be swapped: the other way round, targets lie inside it.",
        blank > 0 && `${some(blank)} only on the blank edge of a burst, where the image holds no data.`,
        images.some(({ transposed }) => transposed) &&
          "This product's rows follow range, so `line` is a column of its image, and `sample` a row.",
      ].filter((remark) => typeof remark === "string");
    },
  };
}

/** As it was given, in its own burst alone. */
function placeOfPixel(pixel: PixelOnGround): ImagePlace {
  const { image, line, sample, swath } = pixel;
  const { t, slantRange } = timingAt(image, pixel);
  const burst = burstOf(image, line);
  const blank = pixelsAt(image, t, slantRange, 1).some((place) => place.burst === burst && place.blank);
  return { image, line, sample, swath, burst, blank };
}
