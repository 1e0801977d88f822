import { type Attitude, type Geodetic, geodeticNormal, type Motion, type Vec3, vector } from "@sardop/core";
import { type Aim, requireTarget, resolveBeam } from "./aim.js";
import { fanAt } from "./fan.js";
import { land } from "./landing.js";
import { rangeDerivatives, requireOrder } from "./parameters.js";
import type { PathMeasures } from "./path/path-setup.js";
import { earthFixedMotion, type Setup } from "./setup.js";
import { hasTerrain, landOnTerrain, type TerrainLanding } from "./terrain/landing.js";
import { fanThrough, reliefAt } from "./terrain/relief.js";

/** A batch stores a status as its index in this list. */
export const STATUSES = [
  "ok",
  "misses-earth",
  "below-horizon",
  "no-steering",
  "outside-terrain",
  "outside-image",
] as const;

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
  /** With a timing, a receiver or effects. `doppler` is then −1/λ times the derivatives of its `phase`. */
  readonly path?: PathMeasures;
  /** A beam has these two; a fixed target has not. */
  readonly elevation?: number;
  readonly attitude?: Attitude;
  /** With a terrain: how many ground points share the range, which is more than 1 in layover. NaN if none is known. */
  readonly solutions?: number;
  /** With a terrain: whether it hides the target from the satellite. */
  readonly shadow?: boolean;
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
    const point = setup.earth.toCartesian(aim.target);
    const seen = observePoint(setup, motion, aim.target, point);
    if (seen.status !== "ok" || !hasTerrain(setup)) return seen;
    return { ...seen, ...reliefAt(setup, fanThrough(setup, motion, point), point) };
  }
  const beam = resolveBeam(aim);
  const fan = fanAt(setup, t, motion, beam.squint);
  if (!fan) return { status: "no-steering" };
  const { attitude } = fan;
  const landing: TerrainLanding | Unobserved["status"] = hasTerrain(setup)
    ? landOnTerrain(setup, fan, beam)
    : (land(setup, fan, beam) ?? "misses-earth");
  if (typeof landing === "string") return { status: landing, attitude };
  const seen = observePoint(setup, motion, setup.earth.toGeodetic(landing.point), landing.point);
  if (seen.status !== "ok") return { ...seen, attitude };
  const relief = hasTerrain(setup) ? reliefAt(setup, fan, landing.point, landing.solutions) : undefined;
  return { ...seen, elevation: landing.elevation, attitude, ...relief };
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
