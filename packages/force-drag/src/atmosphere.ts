import { InputError, type Series, series } from "@sardop/core";

/** Air whose density depends on the height above the ellipsoid alone. */
export interface Atmosphere {
  /** kg/m³, from metres. */
  density(height: Series): Series;
  /** The heights at which the density is not smooth. */
  readonly boundaries?: readonly number[];
}

/** Metres and kg/m³. */
export interface DensityAtHeight {
  readonly height: number;
  readonly density: number;
}

/** kg/m³ at sea level. An exponential that is followed far down passes any bound, and is held to this one. */
const DENSEST = 1.225;

/** The density falls by a factor of e with each scale height, in metres. An infinite one keeps it the same everywhere. */
export function exponentialAtmosphere(base: DensityAtHeight, scaleHeight: number): Atmosphere {
  const floor = base.height - scaleHeight * Math.log(DENSEST / base.density);
  return {
    boundaries: floor > 0 ? [floor] : [],
    density: (height) =>
      height[0] < floor
        ? series.constant(DENSEST, height.length - 1)
        : series.scale(series.exp(series.scale(series.offset(height, -base.height), -1 / scaleHeight)), base.density),
  };
}

/** Exponential between each two of these heights. The first and the last layer go on beyond the table. */
export function layeredAtmosphere(profile: readonly DensityAtHeight[]): Atmosphere {
  const sorted = profile.toSorted((a, b) => a.height - b.height);
  const layers = sorted.slice(1).map((top, index) => {
    const bottom = sorted[index];
    const scaleHeight = (top.height - bottom.height) / Math.log(bottom.density / top.density);
    if (scaleHeight > 0) return exponentialAtmosphere(bottom, scaleHeight);
    throw new InputError(
      `has ${bottom.density} kg/m³ at ${bottom.height / 1000} km, and ${top.density} at ${top.height / 1000} km.`,
      {
        key: ["profile"],
        fix: "Give each height once, with densities that fall as it rises.",
      },
    );
  });
  if (layers.length === 0) throw new InputError("needs two heights.", { key: ["profile"], fix: "Add another." });
  const inner = sorted.slice(1, -1).map(({ height }) => height);
  return {
    boundaries: [...(layers[0].boundaries ?? []), ...inner],
    density: (height) => layers[inner.findLastIndex((boundary) => boundary <= height[0]) + 1].density(height),
  };
}
