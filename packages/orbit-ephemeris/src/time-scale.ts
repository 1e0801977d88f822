import { EARTH_GM, type Vec3, vector } from "@sardop/core";

/** The seconds in which an orbit at this radius turns by a radian: 900 in low orbit, 13,700 in geosynchronous orbit. */
export function timeScale(position: Vec3): number {
  return Math.sqrt(vector.norm(position) ** 3 / EARTH_GM);
}
