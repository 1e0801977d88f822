// Level ground around a target.
import { type EarthModel, type Geodetic, geodeticNormal, type Vec3, vector } from "@sardop/core";
import { createRadar, type Radar } from "@sardop/doppler";

/** The same radar, with beams that land at the height that they ask for. */
export function withoutTerrain(radar: Radar): Radar {
  return radar.setup.terrain ? createRadar({ ...radar.setup, terrain: undefined }) : radar;
}

/** The part of a vector that lies in a place's horizontal plane. */
export function horizontal(line: Vec3, place: Geodetic): Vec3 {
  const normal = geodeticNormal(place);
  return vector.addScaled(line, normal, -vector.dot(line, normal));
}

/** Metres along the surface at one height: the arc over the chord, through which the vertical turns. */
export function groundDistance(earth: EarthModel, from: Geodetic, to: Geodetic, height: number): number {
  const chord = vector.distance(earth.toCartesian({ ...from, height }), earth.toCartesian({ ...to, height }));
  const half = vector.angle(geodeticNormal(from), geodeticNormal(to)) / 2;
  return half > 0 ? (chord * half) / Math.sin(half) : chord;
}
