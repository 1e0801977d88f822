import { type Attitude, type Geodetic, geodeticNormal, type Motion, type Vec3, vector } from "@sardop/core";
import { type Aim, requireTarget, resolveBeam } from "./aim.js";
import { fanAt } from "./fan.js";
import { land } from "./landing.js";
import { rangeDerivatives, requireOrder } from "./parameters.js";
import { earthFixedMotion, type Setup } from "./setup.js";

/** A batch stores a status as its index in this list. */
export const STATUSES = ["ok", "misses-earth", "below-horizon", "no-steering"] as const;

export type Status = (typeof STATUSES)[number];

export interface Observed {
  readonly status: "ok";
  readonly target: Geodetic;
  /** The target in Earth-fixed coordinates. */
  readonly position: Vec3;
  readonly slantRange: number;
  /** From the geodetic normal. */
  readonly incidence: number;
  /** f_dc, f_1r, f_2r, …: −2/λ times R′, R″, R‴, …, in Hz, Hz/s, Hz/s², …. Closing is positive. */
  readonly doppler: readonly number[];
  /** A beam has these two; a fixed target has not. */
  readonly elevation?: number;
  readonly attitude?: Attitude;
}

export interface Unobserved {
  readonly status: Exclude<Status, "ok">;
  readonly attitude?: Attitude;
}

export type Observation = Observed | Unobserved;

export function observe(setup: Setup, t: number, aim: Aim, order: number): Observation {
  requireOrder(order);
  const motion = earthFixedMotion(setup, t, order);
  if ("target" in aim) {
    requireTarget(aim.target);
    return observePoint(setup, motion, aim.target, setup.earth.toCartesian(aim.target));
  }
  const beam = resolveBeam(aim);
  const fan = fanAt(setup, t, motion, beam.squint);
  if (!fan) return { status: "no-steering" };
  const { attitude } = fan;
  const landing = land(setup, fan, beam);
  if (!landing) return { status: "misses-earth", attitude };
  const seen = observePoint(setup, motion, setup.earth.toGeodetic(landing.point), landing.point);
  return seen.status === "ok" ? { ...seen, elevation: landing.elevation, attitude } : { ...seen, attitude };
}

export function incidenceAt(target: Geodetic, position: Vec3, satellite: Vec3): number {
  return vector.angle(geodeticNormal(target), vector.subtract(satellite, position));
}

function observePoint({ wavelength }: Setup, motion: Motion, target: Geodetic, position: Vec3): Observation {
  const incidence = incidenceAt(target, position, motion[0]);
  const [slantRange, ...rates] = rangeDerivatives(motion, position);
  if (incidence > Math.PI / 2 || slantRange === 0) return { status: "below-horizon" };
  const doppler = rates.map((rate) => (-2 * rate) / wavelength);
  return { status: "ok", target, position, slantRange, incidence, doppler };
}
