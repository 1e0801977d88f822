// The curve in which a fan cuts a gridded terrain. It is the zero contour of each post's distance from the fan, and is
// followed from cell to cell, outward from the ground track. It is right to some millimetres, and only brackets.
import { EARTH_EQUATORIAL_RADIUS, type Vec3, vector, wrapAngle } from "@sardop/core";
import type { Fan } from "../../fan.js";
import { type Lattice, Post } from "./lattice.js";
import type { Spot } from "./reach.js";

/** A point's numbers: from the satellite to it, and the normal under it. */
export const POINT = 6;
/** A cell's: the points at which the curve enters, is halfway and leaves, how far they may be off, and whether unknown ground came before. */
export const [ENTRY, MIDDLE, EXIT, DOUBT, AFTER_GAP, CELL] = [
  0,
  POINT,
  2 * POINT,
  3 * POINT,
  3 * POINT + 1,
  3 * POINT + 2,
];

/** Posts that are tried to find the curve at its start. */
const MOST_ASIDE = 4000;

export class Profile {
  /** The known cells that it crosses, in order. */
  cells = new Float64Array(256 * CELL);
  count = 0;
  private readonly origin = new Float64Array(3);
  /** The fan's axis, and the sine of its squint. */
  private readonly axis = new Float64Array(4);

  /** Follows it from one spot to where its foot passes another. Tells whether it could, within so many cells. */
  follow(lattice: Lattice, fan: Fan, [start, ahead, end]: readonly Spot[], tilt: number, most: number): boolean {
    const axis = vector.unit(vector.cross(fan.down, fan.side));
    this.origin.set(fan.origin);
    this.axis.set([...axis, vector.dot(fan.ahead, axis)]);
    this.count = 0;

    const { latitude, longitude, latitudeStep, longitudeStep } = lattice.layout;
    const rows = (ahead.latitude - start.latitude) / latitudeStep;
    const columns = wrapAngle(ahead.longitude - start.longitude) / longitudeStep;
    // Indices are kept as small integers, which index arrays several times faster than floats do.
    let north = Math.abs(rows) > Math.abs(columns) ? Math.sign(rows) | 0 : 0;
    let east = north === 0 ? Math.sign(columns) | 0 : 0;
    // The curve enters a cell between the posts a, behind the fan, and b, and (north, east) leads to the other two.
    let [a, b, nextA, nextB] = [new Post(), new Post(), new Post(), new Post()];
    const row = Math.round((start.latitude - latitude) / latitudeStep);
    const column = Math.round(wrapAngle(start.longitude - longitude) / longitudeStep);
    if (!this.findEdge(lattice, a, b, row, column, east, north)) return false;
    if (a.offset >= 0) [a, b] = [b, a];

    const diagonal = EARTH_EQUATORIAL_RADIUS * Math.hypot(latitudeStep, longitudeStep);
    const doubt = 0.02 + 2e-4 * diagonal + (diagonal * diagonal) / 1e6;
    const [bx, by, bz] = beyond(fan, end.elevation);
    let afterGap = 1;
    for (let step = 0; step < most && !lattice.strayed; step++) {
      this.place(lattice, nextA, a.row + north, a.column + east);
      this.place(lattice, nextB, b.row + north, b.column + east);
      const turnsAtA = nextA.offset >= 0;
      const turnsAtB = nextB.offset < 0;
      if (turnsAtA && turnsAtB) return false;
      const from = turnsAtA ? a : turnsAtB ? nextB : nextA;
      const to = turnsAtA ? nextA : turnsAtB ? b : nextB;
      if (a.known && b.known && nextA.known && nextB.known) {
        const entry = a.offset / (a.offset - b.offset);
        const exit = from.offset / (from.offset - to.offset);
        const across = (turnsAtA ? 0 : turnsAtB ? 1 : exit) - entry;
        const along = turnsAtA ? exit : turnsAtB ? 1 - exit : 1;
        const bulge = ((nextA.height + b.height - a.height - nextB.height) * across * along) / 4;
        this.addCell(a, b, from, to, bulge, doubt + (8 * tilt + 1e-3) * Math.abs(bulge), afterGap);
        afterGap = 0;
      } else afterGap = 1;

      const { origin } = this;
      const footing =
        (from.x - from.height * from.nx - origin[0]) * bx +
        (from.y - from.height * from.ny - origin[1]) * by +
        (from.z - from.height * from.nz - origin[2]) * bz;
      if (footing > 0) return !lattice.strayed;

      if (turnsAtA || turnsAtB) {
        north = turnsAtA ? a.row - b.row : b.row - a.row;
        east = turnsAtA ? a.column - b.column : b.column - a.column;
      }
      if (!turnsAtB) nextA = turnsAtA ? b : a;
      if (!turnsAtA) nextB = turnsAtB ? a : b;
      a = from;
      b = to;
    }
    return false;
  }

  /** Two neighbours along (north, east) that lie on either side of the fan. */
  private findEdge(
    lattice: Lattice,
    a: Post,
    b: Post,
    row: number,
    column: number,
    north: number,
    east: number,
  ): boolean {
    this.place(lattice, a, row, column);
    this.place(lattice, b, row + north, column + east);
    const way = Math.abs(b.offset) < Math.abs(a.offset) ? 1 : -1;
    for (let step = 1; step < MOST_ASIDE; step++) {
      if (a.offset < 0 !== b.offset < 0) return true;
      const [kept, moved] = (step % 2 === 1) === (way === 1) ? [b, a] : [a, b];
      this.place(lattice, moved, kept.row + way * north, kept.column + way * east);
    }
    return false;
  }

  private place(lattice: Lattice, post: Post, row: number, column: number): void {
    const { origin, axis } = this;
    lattice.place(post, row | 0, column | 0);
    const x = post.x - origin[0];
    const y = post.y - origin[1];
    const z = post.z - origin[2];
    post.offset = x * axis[0] + y * axis[1] + z * axis[2] - axis[3] * Math.sqrt(x * x + y * y + z * z);
  }

  private addCell(a: Post, b: Post, from: Post, to: Post, bulge: number, doubt: number, afterGap: number): void {
    if ((this.count + 1) * CELL > this.cells.length) {
      const larger = new Float64Array(2 * this.cells.length);
      larger.set(this.cells);
      this.cells = larger;
    }
    const { cells } = this;
    const at = this.count++ * CELL;
    this.setBetween(at + ENTRY, a, b);
    this.setBetween(at + EXIT, from, to);
    for (let k = 0; k < POINT; k++) cells[at + MIDDLE + k] = (cells[at + ENTRY + k] + cells[at + EXIT + k]) / 2;
    for (let k = 0; k < 3; k++) cells[at + MIDDLE + k] += bulge * cells[at + MIDDLE + 3 + k];
    cells[at + DOUBT] = doubt;
    cells[at + AFTER_GAP] = afterGap;
  }

  private setBetween(at: number, a: Post, b: Post): void {
    const { cells, origin } = this;
    const share = a.offset / (a.offset - b.offset);
    cells[at] = a.x + share * (b.x - a.x) - origin[0];
    cells[at + 1] = a.y + share * (b.y - a.y) - origin[1];
    cells[at + 2] = a.z + share * (b.z - a.z) - origin[2];
    cells[at + 3] = a.nx + share * (b.nx - a.nx);
    cells[at + 4] = a.ny + share * (b.ny - a.ny);
    cells[at + 5] = a.nz + share * (b.nz - a.nz);
  }
}

/** Across the beam at this elevation, toward higher ones. */
function beyond({ down, side }: Fan, elevation: number): Vec3 {
  return vector.addScaled(vector.scale(side, Math.cos(elevation)), down, -Math.sin(elevation));
}
