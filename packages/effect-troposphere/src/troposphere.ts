import { type Effect, InputError, series } from "@sardop/core";

export interface TroposphereOptions {
  /** The one-way delay straight up from the target at t = 0, in metres. */
  readonly zenith: number;
  /** Its change, in m/s. Default 0. */
  readonly rate?: number;
}

/**
 * Lengthens each leg by (zenith + rate · t) · 1.001 / √(0.002001 + cos²θ), at the angle θ from the target's vertical.
 * That is Black and Eisner's mapping function, which stays finite at the horizon. Phase and echo are delayed alike.
 */
export function troposphere({ zenith, rate = 0 }: TroposphereOptions): Effect {
  if (!(zenith >= 0 && Number.isFinite(zenith + rate))) {
    throw new InputError(`No troposphere has a zenith delay of ${zenith} m that changes by ${rate} m/s.`, {
      fix: "Give finite numbers, and a delay of 0 or more.",
    });
  }
  return {
    delay({ t, order, cosZenith }) {
      const mapping = series.power(series.offset(series.multiply(cosZenith, cosZenith), 0.002001), -0.5);
      return { phase: series.multiply(series.linear(1.001 * (zenith + rate * t), 1.001 * rate, order), mapping) };
    },
  };
}
