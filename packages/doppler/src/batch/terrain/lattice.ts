// A gridded terrain's posts as points in space, by row and column, whichever patch holds them.
import { type Posts, type Radii, type Terrain, wrapAngle } from "@sardop/core";

export class Post {
  row = 0;
  column = 0;
  known = false;
  height = NaN;
  x = NaN;
  y = NaN;
  z = NaN;
  nx = NaN;
  ny = NaN;
  nz = NaN;
  /** Metres from the fan, with a sign. */
  offset = NaN;
}

/** The sines and cosines of so many rows and columns are kept. It is a power of two. */
const KEPT = 8;
/** Of a step. */
const MISALIGNMENT = 1e-3;

export class Lattice {
  readonly layout: Posts;
  /** Set once a post lay where the terrain is not on this lattice. */
  strayed = false;
  private readonly terrain: Terrain;
  private readonly radii: Radii;
  private heights: Float64Array | undefined;
  /** The rows and columns of the patch in hand. */
  private south = 0;
  private west = 0;
  private rows = 0;
  private columns = 0;
  private lastHeight = 0;
  /** For each: its index, its cosine and its sine, and for a row the radius of curvature across the meridian. */
  private readonly ofRows = new Float64Array(4 * KEPT).fill(NaN);
  private readonly ofColumns = new Float64Array(4 * KEPT).fill(NaN);

  constructor(terrain: Terrain, radii: Radii, layout: Posts) {
    this.terrain = terrain;
    this.radii = radii;
    this.layout = layout;
  }

  /** An unknown post takes the last known height, so that the trace can go on across it. */
  place(post: Post, row: number, column: number): void {
    const { layout, ofRows, ofColumns, radii } = this;
    if (!this.holds(row, column)) this.fetch(row, column);
    const height = this.heights ? this.heights[(row - this.south) * this.columns + column - this.west] : NaN;
    post.known = !Number.isNaN(height);
    if (post.known) this.lastHeight = height;

    const squash = (radii.polar * radii.polar) / (radii.equatorial * radii.equatorial);
    const r = 4 * (row & (KEPT - 1));
    const c = 4 * (column & (KEPT - 1));
    if (ofRows[r] !== row) {
      const latitude = layout.latitude + row * layout.latitudeStep;
      const sin = Math.sin(latitude);
      ofRows[r] = row;
      ofRows[r + 1] = Math.sqrt(1 - sin * sin);
      ofRows[r + 2] = sin;
      ofRows[r + 3] = radii.equatorial / Math.sqrt(1 - (1 - squash) * sin * sin);
    }
    if (ofColumns[c] !== column) {
      const longitude = layout.longitude + column * layout.longitudeStep;
      ofColumns[c] = column;
      ofColumns[c + 1] = Math.cos(longitude);
      ofColumns[c + 2] = Math.sin(longitude);
    }
    post.row = row;
    post.column = column;
    post.height = this.lastHeight;
    post.nx = ofRows[r + 1] * ofColumns[c + 1];
    post.ny = ofRows[r + 1] * ofColumns[c + 2];
    post.nz = ofRows[r + 2];
    post.x = (ofRows[r + 3] + post.height) * post.nx;
    post.y = (ofRows[r + 3] + post.height) * post.ny;
    post.z = (ofRows[r + 3] * squash + post.height) * post.nz;
  }

  private holds(row: number, column: number): boolean {
    return (
      row >= this.south && row < this.south + this.rows && column >= this.west && column < this.west + this.columns
    );
  }

  private fetch(row: number, column: number): void {
    const { latitude: south, longitude: west, latitudeStep, longitudeStep } = this.layout;
    const [latitude, longitude] = [south + row * latitudeStep, west + column * longitudeStep];
    const patch = this.terrain.patchAt?.(latitude, longitude);
    const rowOf = (angle: number): number => row + (angle - latitude) / latitudeStep;
    const columnOf = (angle: number): number => column + wrapAngle(angle - longitude) / longitudeStep;
    const { posts } = patch ?? {};
    this.heights = posts?.heights;
    if (posts) {
      const corners = [
        ...[rowOf(posts.latitude), rowOf(posts.latitude + (posts.rows - 1) * posts.latitudeStep) - (posts.rows - 1)],
        columnOf(posts.longitude),
        columnOf(posts.longitude) + (posts.columns - 1) * (posts.longitudeStep / longitudeStep - 1),
      ];
      [this.south, this.west] = [Math.round(corners[0]) | 0, Math.round(corners[2]) | 0];
      [this.rows, this.columns] = [posts.rows | 0, posts.columns | 0];
      const fits = corners.every((index, k) => Math.abs(index - (k < 2 ? this.south : this.west)) < MISALIGNMENT);
      if (fits && this.holds(row, column)) return;
    } else if (patch && !patch.irregular) {
      // The posts on its edge may belong to a neighbour that knows them.
      const within = (index: number, centre: number): number => Math.max(centre - 1000, Math.min(centre + 1000, index));
      this.south = Math.floor(within(rowOf(patch.south), row) + MISALIGNMENT) + 1;
      this.west = Math.floor(within(columnOf(patch.west), column) + MISALIGNMENT) + 1;
      this.rows = Math.ceil(within(rowOf(patch.north), row) - MISALIGNMENT) - this.south;
      this.columns = Math.ceil(within(columnOf(patch.east), column) - MISALIGNMENT) - this.west;
      return;
    }
    [this.strayed, this.heights, this.rows] = [true, undefined, 0];
  }
}
