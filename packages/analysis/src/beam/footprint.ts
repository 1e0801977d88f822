// Where the beam's half-power edges meet the ground at one instant.
import { vector } from "@sardop/core";
import type { Observation, Observed } from "@sardop/doppler";
import { groundDistance, horizontal, withoutTerrain } from "../ground.js";
import type { BeamAngles, BeamCentre } from "./antenna.js";

/** Two opposite edges of a beam. */
export interface Edges {
  /** Metres between them, along the surface at the height of the beam's centre. */
  readonly distance: number;
  /** Whether the terrain ends before one of them, so that both were landed at the height of the centre. */
  readonly offTerrain: boolean;
}

export interface AzimuthEdges extends Edges {
  readonly aft: Observed;
  readonly fore: Observed;
  /** Hertz between their Doppler frequencies. */
  readonly dopplerBandwidth: number;
}

export interface ElevationEdges extends Edges {
  readonly near: Observed;
  readonly far: Observed;
  /** Whether nadir lies between them. Then ranges below the near edge's are lit as well. */
  readonly spansNadir: boolean;
}

/** Half a beamwidth of squint to each side, at the centre's elevation. Undefined if either finds no target. */
export function azimuthEdges(beam: BeamCentre, beamwidth: number): AzimuthEdges | undefined {
  const { elevation, squint } = beam;
  if (Math.abs(squint) + beamwidth / 2 >= Math.PI / 2) return undefined;
  const found = edges(beam, (side) => ({ elevation, squint: squint + (side * beamwidth) / 2 }));
  if (!found) return undefined;
  const { ends, ...rest } = found;
  const [aft, fore] = ends;
  return { aft, fore, dopplerBandwidth: Math.abs(fore.doppler[0] - aft.doppler[0]), ...rest };
}

/** Half a beamwidth of elevation to each side, at the centre's squint. Undefined if either finds no target. */
export function elevationEdges(beam: BeamCentre, beamwidth: number): ElevationEdges | undefined {
  const { radar, t, elevation, squint } = beam;
  if (Math.abs(elevation) + beamwidth / 2 > Math.PI) return undefined;
  const found = edges(beam, (side) => ({ elevation: elevation + (side * beamwidth) / 2, squint }));
  if (!found) return undefined;
  const { ends, ...rest } = found;
  const [near, far] = ends.toSorted((a, b) => a.slantRange - b.slantRange);
  // The range has a minimum between the edges if it falls on the way from the near one to the far one.
  const outward = horizontal(vector.subtract(near.position, radar.motion(t, 0)[0]), near.target);
  return { near, far, spansNadir: vector.dot(outward, vector.subtract(far.position, near.position)) < 0, ...rest };
}

function edges(
  { radar, t, seen }: BeamCentre,
  angles: (side: number) => BeamAngles,
): (Edges & { readonly ends: readonly Observed[] }) | undefined {
  const { height } = seen.target;
  const land = (own = radar): Observation[] =>
    [-1, 1].map((side) => own.observe(t, { ...angles(side), height }, { order: 1 }));
  const landed = land();
  const offTerrain = landed.some(({ status }) => status === "outside-terrain");
  const ends = (offTerrain ? land(withoutTerrain(radar)) : landed).filter((end) => end.status === "ok");
  if (ends.length < 2) return undefined;
  return { ends, offTerrain, distance: groundDistance(radar.setup.earth, ends[0].target, ends[1].target, height) };
}
