// Where a beam meets the ground, for any Earth model. batch/spheroid-landing.ts is the tuned counterpart.
import { type EarthModel, findRoot, geodeticNormal, type Vec3, vector, wrapAngle } from "@sardop/core";
import type { ResolvedBeam } from "./aim.js";
import { beamDirection, type Fan, type Nadir, nadirOf } from "./fan.js";
import type { Setup } from "./setup.js";

export interface Landing {
  readonly elevation: number;
  readonly point: Vec3;
}

/** Metres and radians by which the beam at nadir may fall short and still count, so that nadir itself can be asked for. */
export const NADIR_SLACK = { height: 1e-7, incidence: 1e-14 } as const;

const ELEVATION_TOLERANCE = 1e-16;

export function land(setup: Setup, fan: Fan, { quantity, value, height }: ResolvedBeam): Landing | undefined {
  if (quantity === "elevation") return byElevation(setup.earth, fan, value, height);
  const solve = quantity === "incidence" ? byIncidence : byRange;
  return solve(setup.earth, fan, nadirOf(setup, fan), value, height);
}

function byElevation(earth: EarthModel, fan: Fan, elevation: number, height: number): Landing | undefined {
  const direction = beamDirection(fan, elevation);
  const range = earth.intersect({ origin: fan.origin, direction }, height);
  return range === undefined ? undefined : { elevation, point: vector.addScaled(fan.origin, direction, range) };
}

/** At a fixed range, the beam's tip rises steadily as it swings from nadir to the zenith. */
function byRange(earth: EarthModel, fan: Fan, nadir: Nadir, range: number, height: number): Landing | undefined {
  const tip = (elevation: number): Vec3 => vector.addScaled(fan.origin, beamDirection(fan, elevation), range);
  const clearance = (elevation: number): number => earth.toGeodetic(tip(elevation)).height - height;
  const elevation = searchLookSide(clearance, nadir, NADIR_SLACK.height);
  return elevation === undefined ? undefined : { elevation, point: tip(elevation) };
}

/** The sine of the incidence rises almost linearly to 1 at the horizon, and is held at 1 beyond it. */
function byIncidence(
  earth: EarthModel,
  fan: Fan,
  nadir: Nadir,
  incidence: number,
  height: number,
): Landing | undefined {
  const excess = (elevation: number): number => {
    const landing = byElevation(earth, fan, elevation, height);
    if (!landing) return 1 - Math.sin(incidence);
    const normal = geodeticNormal(earth.toGeodetic(landing.point));
    return vector.norm(vector.cross(normal, beamDirection(fan, elevation))) - Math.sin(incidence);
  };
  const elevation = searchLookSide(excess, nadir, NADIR_SLACK.incidence);
  return elevation === undefined ? undefined : byElevation(earth, fan, elevation, height);
}

function searchLookSide(rising: (elevation: number) => number, nadir: Nadir, slack: number): number | undefined {
  const zenith = nadir.elevation + Math.PI;
  const atNadir = rising(nadir.elevation);
  if (atNadir >= 0) return atNadir <= slack ? nadir.elevation : undefined;
  if (rising(zenith) < 0) return undefined;
  return wrapAngle(findRoot(rising, nadir.elevation, zenith, ELEVATION_TOLERANCE));
}
