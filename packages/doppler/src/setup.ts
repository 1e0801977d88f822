import {
  type AttitudeLaw,
  type EarthModel,
  type EarthRotation,
  InputError,
  type LookSide,
  type Motion,
  type OrbitModel,
  type Terrain,
} from "@sardop/core";
import type { PathSetup } from "./path/path-setup.js";

export interface RadarSetup {
  readonly orbit: OrbitModel;
  readonly earth: EarthModel;
  readonly attitude: AttitudeLaw;
  /** Metres. */
  readonly wavelength: number;
  readonly look: LookSide;
  /** Default: uniform, with Greenwich on the inertial x axis at t = 0. */
  readonly rotation?: EarthRotation;
}

/** The parts that a radar can do without. They stand apart from `RadarSetup`, because they have no default. */
export interface RadarExtras extends PathSetup {
  /** Beams land on it, whatever their `height`, and every target gains its layover and shadow. */
  readonly terrain?: Terrain;
}

export type Setup = Required<RadarSetup> & RadarExtras;

/** The satellite as the turning Earth sees it. In this frame a target stands still, so only the satellite has derivatives. */
export function earthFixedMotion(
  { orbit, rotation }: Pick<Setup, "orbit" | "rotation">,
  t: number,
  order: number,
): Motion {
  if (!Number.isFinite(t)) throw new InputError(`is ${t}.`, { key: ["t"], fix: "Give seconds from the epoch." });
  const motion = orbit.motion(t, order);
  if (motion.length <= order || !isFinite(motion)) {
    throw new InputError(`The orbit model gave no finite position and ${order} derivatives at t = ${t} s.`);
  }
  const wanted = motion.length > order + 1 ? motion.slice(0, order + 1) : motion;
  return orbit.frame === "inertial" ? rotation.toEarthFixed(t, wanted) : wanted;
}

function isFinite(motion: Motion): boolean {
  let sum = 0;
  for (let k = 0; k < motion.length; k++) sum += motion[k][0] + motion[k][1] + motion[k][2];
  return Number.isFinite(sum);
}
