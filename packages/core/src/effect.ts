// What lies between the satellites and the target, or moves the target.
import type { Geodetic } from "./models.js";
import type { Series, SeriesVec3 } from "./series.js";
import type { Vec3 } from "./vector.js";

/** A target at one instant. Series count the time since `t`, and those returned must have `order` + 1 terms. */
export interface TargetState {
  readonly t: number;
  readonly order: number;
  readonly target: Geodetic;
  /** The target in Earth-fixed coordinates. */
  readonly position: Vec3;
}

/** One leg of the path, from the transmitter to the target or from there to the receiver, as it stands at `t`. */
export interface LegState extends TargetState {
  /** Metres. */
  readonly wavelength: number;
  /** From the target to the leg's far end, along the Earth-fixed axes. */
  readonly lineOfSight: SeriesVec3;
  /** The cosine of the angle between that line and the target's geodetic normal. */
  readonly cosZenith: Series;
}

/** Metres by which a leg is longer than in vacuum. */
export interface LegDelay {
  /** As the carrier's phase counts it. */
  readonly phase: Series;
  /** As the echo's delay counts it. Default: the same. */
  readonly group?: Series;
}

/** It has either method, or both. Written once over series, it serves every order. */
export interface Effect {
  delay?(leg: LegState): LegDelay;
  /** Metres by which the target lies off its place, along the Earth-fixed axes. */
  displacement?(state: TargetState): SeriesVec3;
}
