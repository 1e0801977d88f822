import {
  type Geodetic,
  imagesOf,
  type ImageTiming,
  InputError,
  type Pixel,
  type Product,
  timingAt,
} from "@sardop/core";
import { list, spelledAs } from "@sardop/core/internal";
import { broadsideRadar } from "./broadside.js";
import type { Status } from "./observation.js";
import type { Radar } from "./radar.js";

export interface PixelOnGround extends Pixel {
  readonly image: ImageTiming;
  /** Its zero-Doppler time. */
  readonly t: number;
  readonly status: Status;
  /** Absent unless the status is "ok". */
  readonly target?: Geodetic;
}

/** Why a product has no lines and samples, to follow its name. */
export const NO_IMAGE_TIMING =
  "gives no zero-Doppler time and range for its pixels. sardop has none for an image that is on a map, in polar format or squinted, nor for some formats' bursts or ground range";

/**
 * The place that a pixel of a product shows. Without a `height`, it lies on the radar's terrain, or else at the scene's
 * mean height.
 */
export function groundOfPixel(
  radar: Radar,
  product: Product,
  pixel: Pixel & { readonly height?: number | undefined },
): PixelOnGround {
  const image = imageNamed(product, pixel.swath);
  for (const [name, count] of [["line", image.lines] as const, ["sample", image.samples] as const]) {
    if (pixel[name] >= -0.5 && pixel[name] <= count - 0.5) continue;
    const fix = `Its ${name}s run from 0 to ${count - 1}.`;
    throw new InputError(`is ${pixel[name]}, which is outside the image.`, { key: [name], fix });
  }
  const { line, sample, height = product.meanHeight } = pixel;
  const { t, slantRange } = timingAt(image, pixel);
  const onTerrain = pixel.height === undefined && radar.setup.terrain !== undefined;
  const seen = broadsideRadar(radar, product.look, { onTerrain }).observe(t, { slantRange, height }, { order: 1 });
  const known = { line, sample, swath: image.swath, image, t, status: seen.status };
  return seen.status === "ok" ? { ...known, target: onTerrain ? seen.target : { ...seen.target, height } } : known;
}

function imageNamed(product: Product, swath: string | undefined): ImageTiming {
  const images = imagesOf(product);
  if (images.length === 0) {
    const fix = "Use the product in slant or ground range, or give aim.targets.";
    throw new InputError(`has no place, because ${product.name} ${NO_IMAGE_TIMING}.`, { key: [], fix });
  }
  if (swath === undefined && images.length === 1) return images[0];
  const names = images.flatMap((image) => image.swath ?? []);
  const image = images.find((each) => swath !== undefined && each.swath && spelledAs(swath, [each.swath]));
  if (image) return image;
  throw new InputError(swath === undefined ? "is missing." : `is ${swath}, which the product lacks.`, {
    key: ["swath"],
    fix: names.length > 0 ? `Give ${list(names)}.` : "Leave it out.",
  });
}
