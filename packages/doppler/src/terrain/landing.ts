// Where a beam meets a terrain. Each kind of beam is a curve, which is walked between the terrain's lowest and highest
// heights. Going from height to place and back would diverge on steep slopes, and find one point of several.
import { findRoot, type Geodetic, InputError, type Ray, type Terrain, vector, wrapAngle } from "@sardop/core";
import type { ResolvedBeam } from "../aim.js";
import { beamDirection, type Fan, nadirOf } from "../fan.js";
import { land, type Landing } from "../landing.js";
import type { Setup } from "../setup.js";
import { crossings, firstCrossing } from "./crossings.js";

export type TerrainSetup = Setup & { readonly terrain: Terrain };

export interface TerrainLanding extends Landing {
  /** Known already where the beam was placed by its range. */
  readonly solutions?: number;
}

/** Metres by which a walk starts and ends clear of every height. */
export const CLEAR = 1;

export function requireTerrain({ spacing, lowest, highest }: Terrain): void {
  if (spacing > 0 && highest >= lowest && Number.isFinite(spacing + highest - lowest)) return;
  throw new InputError(`has the spacing ${spacing}, and heights from ${lowest} to ${highest}.`, {
    key: ["terrain"],
    fix: "Give spacing, lowest and highest in metres.",
  });
}

export function hasTerrain(setup: Setup): setup is TerrainSetup {
  return setup.terrain !== undefined;
}

/** The beam's own height plays no part. Without a point on known ground, the bare Earth decides why there is none. */
export function landOnTerrain(
  setup: TerrainSetup,
  fan: Fan,
  beam: ResolvedBeam,
): TerrainLanding | "misses-earth" | "outside-terrain" {
  const solve = { elevation: byElevation, incidence: byIncidence, slantRange: byRange }[beam.quantity];
  return solve(setup, fan, beam) ?? (land(setup, fan, { ...beam, height: 0 }) ? "outside-terrain" : "misses-earth");
}

type Solved = ReturnType<typeof landOnTerrain> | undefined;

/** The ray's first hit. */
function byElevation(setup: TerrainSetup, fan: Fan, { value: elevation }: ResolvedBeam): Solved {
  const { earth, terrain } = setup;
  const ray = { origin: fan.origin, direction: beamDirection(fan, elevation) };
  const from =
    earth.toGeodetic(ray.origin).height > terrain.highest + CLEAR ? earth.intersect(ray, terrain.highest + CLEAR) : 0;
  if (from === undefined) return undefined;
  const to = earth.intersect(ray, terrain.lowest - CLEAR) ?? leaving(setup, ray);
  const at = (range: number): Geodetic => earth.toGeodetic(vector.addScaled(ray.origin, ray.direction, range));
  const range = firstCrossing(terrain, { at, from, to, speed: 1, startsBuried: false });
  if (range === undefined) return undefined;
  return Number.isNaN(range)
    ? "outside-terrain"
    : { elevation, point: vector.addScaled(ray.origin, ray.direction, range) };
}

/** How far along a ray it rises above all terrain for good. */
export function leaving({ earth, terrain }: TerrainSetup, { origin, direction }: Ray): number {
  const beyond = 3 * vector.norm(origin);
  const back = { origin: vector.addScaled(origin, direction, beyond), direction: vector.scale(direction, -1) };
  return Math.max(0, beyond - (earth.intersect(back, terrain.highest + CLEAR) ?? beyond));
}

/** The highest of the ground points that have this incidence. They lie on a curve a little steeper than the ray. */
function byIncidence(setup: TerrainSetup, fan: Fan, beam: ResolvedBeam): Solved {
  const { earth, terrain } = setup;
  const landing = (height: number): Landing | undefined => land(setup, fan, { ...beam, height });
  const at = (height: number): Geodetic => {
    const point = landing(height)?.point;
    return point ? earth.toGeodetic(point) : { latitude: NaN, longitude: NaN, height };
  };
  if (!landing(terrain.lowest) && !landing(terrain.highest)) return undefined;
  const [from, to] = [terrain.highest + CLEAR, terrain.lowest - CLEAR];
  const speed = 1 / Math.cos(Math.min(beam.value, 1.4));
  const height = firstCrossing(terrain, { at, from, to, speed, startsBuried: false });
  if (height === undefined) return undefined;
  return Number.isNaN(height) ? "outside-terrain" : landing(height);
}

/** Of the ground points at this range, the one nearest the ground track. */
function byRange(setup: TerrainSetup, fan: Fan, { value: range }: ResolvedBeam): Solved {
  const elevations = elevationsAtRange(setup, fan, range);
  if (elevations.length === 0) return undefined;
  const [elevation] = elevations;
  if (Number.isNaN(elevation)) return "outside-terrain";
  const point = vector.addScaled(fan.origin, beamDirection(fan, elevation), range);
  return { elevation: wrapAngle(elevation), point, solutions: elevations.length };
}

/**
 * The elevations at which a fan's circle of one range meets the ground, outward from nadir. NaN stands for a point that
 * must lie on unknown ground. There are none if the circle stays clear of known ground altogether.
 */
export function elevationsAtRange(setup: TerrainSetup, fan: Fan, range: number): number[] {
  const { earth, terrain } = setup;
  const at = (elevation: number): Geodetic =>
    earth.toGeodetic(vector.addScaled(fan.origin, beamDirection(fan, elevation), range));
  const nadir = nadirOf(setup, fan).elevation;
  const zenith = nadir + Math.PI;
  const [bottom, top] = [at(nadir), at(zenith)];
  const reaching = (height: number): number => {
    if (!(bottom.height < height)) return nadir;
    return top.height > height ? findRoot((elevation) => at(elevation).height - height, nadir, zenith, 1e-12) : zenith;
  };
  const [from, to] = [reaching(terrain.lowest - CLEAR), reaching(terrain.highest + CLEAR)];
  if (!(to > from)) return [];
  const startsBuried = from > nadir || bottom.height < (terrain.heightAt(bottom.latitude, bottom.longitude) || 0);
  const found = [...crossings(terrain, { at, from, to, speed: range * vector.norm(fan.down), startsBuried })];
  // The circle ends in the sky, so if it was last seen underground it comes out on unknown ground.
  const endsBuried = startsBuried !== (found.length % 2 === 1);
  return endsBuried && found.length > 0 ? [...found, NaN] : found;
}
