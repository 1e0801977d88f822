// What the terrain does to the view of one point: layover and shadow.
import { type Geodetic, type Motion, type Vec3, vector } from "@sardop/core";
import { type Fan, nadirOf } from "../fan.js";
import { crossings } from "./crossings.js";
import { elevationsAtRange, leaving, type TerrainSetup } from "./landing.js";

export interface Relief {
  /** How many ground points share the range: 1, or more in layover. NaN if none of them is on known ground. */
  readonly solutions: number;
  /** Whether the line to the satellite passes below known ground. */
  readonly shadow: boolean;
}

/** Metres by which the line to the satellite is raised, so that rounding does not bury a point on the surface. */
export const SHADOW_SLACK = 1e-4;

export function reliefAt(setup: TerrainSetup, fan: Fan, point: Vec3, solutions?: number): Relief {
  return { solutions: solutions ?? countSolutions(setup, fan, point), shadow: isShadowed(setup, fan.origin, point) };
}

/** A fixed target has no beam. The points that share its range and its centroid lie on a cone about the velocity. */
export function fanThrough(setup: TerrainSetup, [origin, velocity]: Motion, point: Vec3): Fan {
  const sight = vector.unit(vector.subtract(point, origin));
  const axis = vector.unit(velocity);
  const ahead = vector.scale(axis, vector.dot(sight, axis));
  const down = vector.subtract(sight, ahead);
  const fan = { attitude: { yaw: NaN, pitch: NaN, roll: NaN }, origin, down, side: vector.cross(axis, down), ahead };
  return nadirOf(setup, fan).elevation > 0 ? { ...fan, side: vector.scale(fan.side, -1) } : fan;
}

export function countSolutions(setup: TerrainSetup, fan: Fan, point: Vec3): number {
  if (Number.isNaN(fan.side[0])) return NaN;
  const elevations = elevationsAtRange(setup, fan, vector.distance(point, fan.origin));
  return elevations.every(Number.isNaN) ? NaN : elevations.length;
}

export function isShadowed(setup: TerrainSetup, satellite: Vec3, point: Vec3): boolean {
  const ray = { origin: point, direction: vector.unit(vector.subtract(satellite, point)) };
  const at = (distance: number): Geodetic => {
    const place = setup.earth.toGeodetic(vector.addScaled(point, ray.direction, distance));
    return { ...place, height: place.height + SHADOW_SLACK };
  };
  const to = Math.min(leaving(setup, ray), vector.distance(satellite, point));
  // A slope that hides itself may do so for less than a step, so the first millimetres are walked by themselves.
  const first = Math.min(to, 1000 * SHADOW_SLACK);
  return [
    [0, first],
    [first, to],
  ].some(([from, to]) => !crossings(setup.terrain, { at, from, to, speed: 1, startsBuried: false }).next().done);
}
