// Newton's method from a point of the profile to the exact landing, in range and elevation at once.
import type { Posts, Radii, Terrain, TerrainPatch } from "@sardop/core";
import type { Quantity } from "../../aim.js";
import type { Fan } from "../../fan.js";
import { SpheroidProbe } from "../spheroid-probe.js";

/** Metres that the last step may leave. */
const SETTLED = 1e-7;
/** Per metre: more than the Earth and a range circle curve together. */
const CURVATURE = 1e-5;
const MOST_ROUNDS = 8;
const TURN = 2 * Math.PI;

export class Settler {
  /** Holds the beam: `sin`, `cos` and `range` are the guess, and then the answer. */
  readonly probe: SpheroidProbe;
  /** The range, or the incidence's cosine. A given elevation is the probe's own. */
  wanted = NaN;
  latitude = NaN;
  longitude = NaN;
  height = NaN;
  cosIncidence = NaN;
  /** Metres by which the beam's tip rises above the ground for each metre further along it. */
  emergence = NaN;

  private readonly terrain: Terrain;
  private readonly radii: Radii;
  private readonly quantity: Quantity;
  private readonly axes = new Float64Array(6);
  private patch: TerrainPatch = { south: NaN, north: NaN, west: NaN, east: NaN };
  /** The ground's height, and its slopes for each radian. */
  private ground = NaN;
  private northward = NaN;
  private eastward = NaN;
  private twist = NaN;
  /** Radians within which the ground is the same bilinear surface. */
  private room = NaN;

  constructor(terrain: Terrain, radii: Radii, quantity: Quantity) {
    this.terrain = terrain;
    this.radii = radii;
    this.quantity = quantity;
    this.probe = new SpheroidProbe(radii, 0);
  }

  mount(fan: Fan): void {
    this.probe.mount(fan);
    this.axes.set([...fan.down, ...fan.side]);
  }

  /** Tells whether it arrived. */
  settle(): boolean {
    const { probe, axes, quantity } = this;
    const { equatorial, polar } = this.radii;
    const squash = (polar * polar) / (equatorial * equatorial);
    for (let round = 0; round < MOST_ROUNDS; round++) {
      probe.point();
      probe.measure();
      const { nx, ny, nz, dx, dy, dz, sin, cos, range, clearance: height } = probe;
      const level = Math.sqrt(nx * nx + ny * ny);
      this.latitude = Math.atan2(nz, level);
      this.longitude = Math.atan2(ny, nx);
      if (!this.lookUp()) return false;
      const flat = 1 / (1 - (1 - squash) * nz * nz);
      const prime = equatorial * Math.sqrt(flat);
      const perNorth = 1 / (prime * squash * flat + height);
      const perEast = 1 / ((prime + height) * level);

      // Up, north and east, of a metre along the beam and of a swing of 1 / range.
      const sx = axes[3] * cos - axes[0] * sin;
      const sy = axes[4] * cos - axes[1] * sin;
      const sz = axes[5] * cos - axes[2] * sin;
      const alongUp = nx * dx + ny * dy + nz * dz;
      const swingUp = nx * sx + ny * sy + nz * sz;
      const alongNorth = (dz - nz * alongUp) / level;
      const swingNorth = (sz - nz * swingUp) / level;
      const alongEast = (nx * dy - ny * dx) / level;
      const swingEast = (nx * sy - ny * sx) / level;
      const northSlope = this.northward * perNorth;
      const eastSlope = this.eastward * perEast;
      const byAlong = alongUp - northSlope * alongNorth - eastSlope * alongEast;
      const bySwing = swingUp - northSlope * swingNorth - eastSlope * swingEast;
      const above = height - this.ground;

      let along = quantity === "elevation" ? -above / byAlong : 0;
      let swing = quantity === "slantRange" ? -above / bySwing : 0;
      // Of the beam against the normal, which turns as the tip moves over the ground.
      const turnAlong = alongNorth * alongNorth * perNorth + alongEast * alongEast * perEast * level;
      const turnSwing = swingUp / range + alongNorth * swingNorth * perNorth + alongEast * swingEast * perEast * level;
      if (quantity === "incidence") {
        const excess = alongUp + this.wanted;
        const determinant = byAlong * turnSwing - bySwing * turnAlong;
        along = (excess * bySwing - above * turnSwing) / determinant;
        swing = (above * turnAlong - excess * byAlong) / determinant;
      }
      probe.range += along;
      if (swing !== 0) {
        const turn = swing / range;
        const norm = 1 - (turn * turn) / 2;
        probe.sin = (sin + turn * cos) * norm;
        probe.cos = (cos - turn * sin) * norm;
      }
      const step = Math.abs(along) + Math.abs(swing);
      const left = step * step * (Math.abs(this.twist) * perNorth * perEast + CURVATURE);
      const steepness = Math.abs(quantity === "slantRange" ? bySwing : byAlong);
      if (!(step < SETTLED || (left < SETTLED * steepness && step * perEast < this.room))) continue;
      probe.point();
      this.cosIncidence = -(alongUp + turnAlong * along + turnSwing * swing);
      this.latitude += (along * alongNorth + swing * swingNorth) * perNorth;
      this.longitude += (along * alongEast + swing * swingEast) * perEast;
      this.height = height + along * alongUp + swing * swingUp;
      this.emergence = byAlong;
      return Math.abs(this.longitude) < Math.PI;
    }
    return false;
  }

  private lookUp(): boolean {
    const { latitude } = this;
    let { patch } = this;
    let longitude = this.longitude + TURN * Math.round(((patch.west + patch.east) / 2 - this.longitude) / TURN);
    if (!(latitude >= patch.south && latitude <= patch.north && longitude >= patch.west && longitude <= patch.east)) {
      patch = this.patch = this.terrain.patchAt?.(latitude, this.longitude) ?? patch;
      longitude = this.longitude + TURN * Math.round(((patch.west + patch.east) / 2 - this.longitude) / TURN);
    }
    const posts: Posts | undefined = patch.posts;
    if (!posts) return false;
    const { heights, rows, columns } = posts;
    const row = (latitude - posts.latitude) / posts.latitudeStep;
    const column = (longitude - posts.longitude) / posts.longitudeStep;
    const south = Math.max(0, Math.min(rows - 2, row | 0));
    const west = Math.max(0, Math.min(columns - 2, column | 0));
    const at = south * columns + west;
    const east = heights[at + 1] - heights[at];
    const north = heights[at + columns] - heights[at];
    const twist = heights[at + columns + 1] - heights[at + columns] - east;
    const rise = north + twist * (column - west);
    this.ground = heights[at] + east * (column - west) + rise * (row - south);
    this.northward = rise / posts.latitudeStep;
    this.eastward = (east + twist * (row - south)) / posts.longitudeStep;
    this.twist = twist / (posts.latitudeStep * posts.longitudeStep);
    this.room = Math.min(
      (0.5 - Math.abs(row - south - 0.5)) * posts.latitudeStep,
      (0.5 - Math.abs(column - west - 0.5)) * posts.longitudeStep,
    );
    return !Number.isNaN(twist);
  }
}
