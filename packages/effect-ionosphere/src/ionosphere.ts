import { type Effect, InputError, series, SPEED_OF_LIGHT } from "@sardop/core";

/** Electrons per square metre in one unit of total electron content. */
export const TECU = 1e16;

/** e² / (8π² ε₀ mₑ), in m³/s². */
const REFRACTION = 40.308;
const MEAN_RADIUS = 6_371_008.8;

export interface IonosphereOptions {
  /** Electrons per square metre straight up from the target, at t = 0. */
  readonly content: number;
  /** Its change per second. Default 0. */
  readonly rate?: number;
  /** The height of the thin shell that holds the electrons, in metres. Default 350 km. */
  readonly shell?: number;
}

/**
 * Shortens each leg's phase path by 40.308 · (content + rate · t) / f² / √(1 − (R sin θ / (R + shell))²), at the angle θ
 * from the target's vertical, and lengthens its group path by as much. This first order in 1/f² holds well above the
 * plasma frequency of some 10 MHz.
 */
export function ionosphere({ content, rate = 0, shell = 350e3 }: IonosphereOptions): Effect {
  if (!(content >= 0 && shell > 0 && Number.isFinite(content + rate + shell))) {
    throw new InputError(`No ionosphere has ${content} electrons/m², changing by ${rate} a second, at ${shell} m.`, {
      fix: "Give finite numbers, a content of 0 or more, and a shell above the ground.",
    });
  }
  const squeeze = (MEAN_RADIUS / (MEAN_RADIUS + shell)) ** 2;
  return {
    delay({ t, order, wavelength, cosZenith }) {
      const metres = REFRACTION * (wavelength / SPEED_OF_LIGHT) ** 2;
      const cosSquaredAtShell = series.offset(
        series.scale(series.multiply(cosZenith, cosZenith), squeeze),
        1 - squeeze,
      );
      const vertical = series.linear(metres * (content + rate * t), metres * rate, order);
      const group = series.multiply(vertical, series.power(cosSquaredAtShell, -0.5));
      return { phase: series.scale(group, -1), group };
    },
  };
}
