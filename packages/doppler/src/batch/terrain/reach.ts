// The stretch of a fan's trace on the ground that can matter to some beams: for landing, for layover or for shadow.
import {
  type Area,
  EARTH_EQUATORIAL_RADIUS,
  type HeightRange,
  type Radii,
  type Vec3,
  vector,
  wrapAngle,
} from "@sardop/core";
import type { Quantity } from "../../aim.js";
import { beamDirection, type Fan, type Nadir, nadirOf } from "../../fan.js";
import type { TerrainSetup } from "../../terrain/landing.js";
import { SpheroidProbe } from "../spheroid-probe.js";
import { SwathSearch } from "../swath-search.js";

/** A point of a fan. */
export interface Spot {
  readonly elevation: number;
  readonly range: number;
  readonly normal: Vec3;
  readonly latitude: number;
  readonly longitude: number;
  /** The elevation of the point below it at height 0, which orders the spots along the trace. */
  readonly footing: number;
}

export interface Reach {
  /** The elevations at which its ends lie, at height 0. */
  readonly near: number;
  readonly far: number;
  /** The sine of the fan's largest angle from the vertical. */
  readonly tilt: number;
}

/** Beyond this tilt, a cliff beside the trace could reach into the fan unseen. */
const MOST_TILT = 0.09;
/** The cosine of 85°. */
const LEAST_STEEP = 0.087;
const POLAR = 1.48;
/** Metres of trace whose heights are asked for at once, and how many such pieces there may be. */
const [PIECE, MOST_PIECES] = [8000, 600];

export class Trace {
  readonly nadir: Nadir;
  private readonly setup: TerrainSetup;
  private readonly radii: Radii;
  private readonly fan: Fan;
  private readonly probes = new Map<number, { probe: SpheroidProbe; search: SwathSearch }>();

  constructor(setup: TerrainSetup, radii: Radii, fan: Fan) {
    this.setup = setup;
    this.radii = radii;
    this.fan = fan;
    this.nadir = nadirOf(setup, fan);
  }

  /** Undefined near nadir, the horizon and the poles. */
  spot(quantity: Quantity, value: number, height: number): Spot | undefined {
    const { fan, nadir } = this;
    const { probe, search } = this.probeAt(height);
    if (quantity === "elevation") {
      probe.elevation = nadir.elevation + wrapAngle(value - nadir.elevation);
      probe.swing();
      if (!probe.land()) return undefined;
    } else {
      search.wanted = quantity === "slantRange" ? value : Math.sin(value);
      if (!(quantity === "slantRange" ? search.findRange() : search.findIncidence())) return undefined;
    }
    probe.measureIncidence();
    const { elevation, range, nx, ny, nz, dx, dy, dz } = probe;
    const latitude = Math.asin(nz);
    if (!(elevation > nadir.elevation && probe.cosIncidence > LEAST_STEEP && Math.abs(latitude) < POLAR))
      return undefined;
    const foot: Vec3 = [range * dx - height * nx, range * dy - height * ny, range * dz - height * nz];
    const footing =
      elevation + wrapAngle(Math.atan2(vector.dot(foot, fan.side), vector.dot(foot, fan.down)) - elevation);
    return { elevation, range, normal: [nx, ny, nz], latitude, longitude: Math.atan2(ny, nx), footing };
  }

  /** For the beams between two values, over ground within these heights. */
  reach(quantity: Quantity, values: readonly number[], { lowest, highest }: HeightRange): Reach | undefined {
    const spots = values.flatMap((value) => [lowest, highest].map((height) => this.spot(quantity, value, height)));
    if (!spots.every((spot) => spot !== undefined)) return undefined;
    const [elevations, ranges] = [spots.map(({ elevation }) => elevation), spots.map(({ range }) => range)];
    const ends = [
      this.spot("elevation", Math.min(...elevations), highest),
      this.spot("elevation", Math.max(...elevations), lowest),
      this.spot("slantRange", Math.min(...ranges), lowest),
      this.spot("slantRange", Math.max(...ranges), highest),
    ];
    if (!ends.every((spot) => spot !== undefined)) return undefined;
    const tilt = Math.max(...ends.map((spot) => this.tiltAt(spot)));
    const metres = 100 + 20 * this.setup.terrain.spacing + 3 * tilt * Math.max(-lowest, highest);
    const footings = ends.map(({ footing }) => footing);
    const margin = metres / Math.min(...ranges);
    const [near, far] = [Math.min(...footings) - margin, Math.max(...footings) + margin];
    const isClear = tilt < MOST_TILT && this.spot("elevation", near, 0) && this.spot("elevation", far, 0);
    return isClear ? { near, far, tilt } : undefined;
  }

  /** The part of a reach that may hold known ground, with its heights. Null if none does. */
  survey({ near, far, tilt }: Reach): (Reach & HeightRange) | null | undefined {
    const { terrain } = this.setup;
    let start = this.spot("elevation", near, 0);
    const pieces = Math.min(MOST_PIECES, Math.ceil(((far - near) * (start?.range ?? 0)) / PIECE));
    const found = { near: Infinity, far: -Infinity, tilt, lowest: Infinity, highest: -Infinity };
    for (let piece = 1; piece <= pieces; piece++) {
      const end = this.spot("elevation", near + ((far - near) * piece) / pieces, 0);
      if (!start || !end) return undefined;
      const aside = 2 * tilt * Math.max(-terrain.lowest, terrain.highest) + 2 * terrain.spacing;
      const { lowest, highest } = terrain.heightsWithin?.(areaAround(start, end, aside)) ?? terrain;
      if (lowest <= highest) {
        [found.near, found.far] = [Math.min(found.near, start.elevation), end.elevation];
        [found.lowest, found.highest] = [Math.min(found.lowest, lowest), Math.max(found.highest, highest)];
      }
      start = end;
    }
    return found.near < found.far ? found : null;
  }

  private probeAt(height: number): { probe: SpheroidProbe; search: SwathSearch } {
    const known = this.probes.get(height);
    if (known) return known;
    const probe = new SpheroidProbe(this.radii, height);
    const search = new SwathSearch(probe);
    probe.mount(this.fan);
    search.start(this.nadir, vector.norm(this.fan.origin), height);
    this.probes.set(height, { probe, search });
    return { probe, search };
  }

  private tiltAt({ elevation, normal }: Spot): number {
    const { fan } = this;
    const across = vector.cross(
      beamDirection(fan, elevation),
      beamDirection({ ...fan, ahead: [0, 0, 0] }, elevation + Math.PI / 2),
    );
    return Math.abs(vector.dot(normal, vector.unit(across)));
  }
}

/** The trace bows out of the straight line by less than a fiftieth of its length. */
function areaAround(a: Spot, b: Spot, metres: number): Area {
  const turn = wrapAngle(b.longitude - a.longitude);
  const margin = metres / EARTH_EQUATORIAL_RADIUS + vector.distance(a.normal, b.normal) / 50;
  const wider = margin / Math.cos(a.latitude);
  return {
    south: Math.min(a.latitude, b.latitude) - margin,
    north: Math.max(a.latitude, b.latitude) + margin,
    west: a.longitude + Math.min(0, turn) - wider,
    east: a.longitude + Math.max(0, turn) + wider,
  };
}
