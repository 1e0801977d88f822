// A mosaic's heights above the ellipsoid. Within one of the geoid's cells the geoid is bilinear too, so a block is cut
// along those cells, and the sum in each patch is exactly the bilinear surface through the sums at its posts.
import type { Area, HeightRange, TerrainPatch } from "@sardop/core";
import { BLOCK, keyOf, type Mosaic } from "./mosaic.js";
import { bilinear } from "./posts.js";

/** Radians: 6 µm. A place so near to the edge of the known ground is on it. */
const EDGE = 1e-12;
const NUDGES = [-EDGE, EDGE].flatMap((north) => [-EDGE, EDGE].map((east) => [north, east]));
/** The patches that are kept hold at most so many bytes. */
const MOST_BYTES = 192 * 2 ** 20;
const BYTES_A_PATCH = 500;

export class Surface {
  private readonly mosaic: Mosaic;
  private readonly geoid: Mosaic | undefined;
  /** By block, and then by the geoid's cell. */
  private readonly patches = new Map<number, Map<number, TerrainPatch>>();
  private bytes = 0;

  constructor(mosaic: Mosaic, geoid?: Mosaic) {
    this.mosaic = mosaic;
    this.geoid = geoid;
  }

  heightAt(latitude: number, longitude: number): number {
    const height = this.inCell(latitude, longitude);
    if (!Number.isNaN(height) || !this.isOnLine(latitude, longitude)) return height;
    const beside = NUDGES.map(([north, east]) => this.inCell(latitude + north, longitude + east));
    return beside.find(Number.isFinite) ?? NaN;
  }

  heightsWithin(area: Area): HeightRange {
    const own = this.mosaic.heightsWithin(area);
    if (!this.geoid || own.lowest > own.highest) return own;
    const { lowest, highest } = this.geoid.heightsWithin(area);
    return { lowest: own.lowest + lowest, highest: own.highest + highest };
  }

  patchAt(latitude: number, anyLongitude: number): TerrainPatch {
    const { mosaic, geoid } = this;
    const longitude = anyLongitude + mosaic.turnsFor(anyLongitude);
    const row = Math.floor(mosaic.rowOf(latitude) / BLOCK);
    const column = Math.floor(mosaic.columnOf(longitude) / BLOCK);
    const turns = geoid?.turnsFor(longitude) ?? 0;
    const cell = geoid && {
      row: Math.floor(geoid.rowOf(latitude)),
      column: Math.floor(geoid.columnOf(longitude + turns)),
      turns,
    };
    const [outer, inner] = [keyOf(row, column), cell ? keyOf(cell.row, cell.column) + turns / 100 : 0];
    const kept = this.patches.get(outer)?.get(inner);
    if (kept) return kept;

    const patch = this.makePatch(row * BLOCK, column * BLOCK, cell);
    const size = BYTES_A_PATCH + (patch.posts?.heights.byteLength ?? 0);
    if ((this.bytes += size) > MOST_BYTES) {
      this.patches.clear();
      this.bytes = size;
    }
    this.patches.set(outer, (this.patches.get(outer) ?? new Map<number, TerrainPatch>()).set(inner, patch));
    return patch;
  }

  private makePatch(row: number, column: number, cell?: Record<"row" | "column" | "turns", number>): TerrainPatch {
    const { mosaic, geoid } = this;
    const limits = [
      areaIn(mosaic, row, column, BLOCK, 0),
      { south: -Infinity, north: Infinity, west: mosaic.middle - Math.PI, east: mosaic.middle + Math.PI },
      ...(geoid && cell ? [areaIn(geoid, cell.row, cell.column, 1, cell.turns)] : []),
    ];
    const area = {
      south: Math.max(...limits.map(({ south }) => south)),
      north: Math.min(...limits.map(({ north }) => north)),
      west: Math.max(...limits.map(({ west }) => west)),
      east: Math.min(...limits.map(({ east }) => east)),
    };
    const [south, rows] = postsAround(mosaic.rowOf(area.south), mosaic.rowOf(area.north));
    const [west, columns] = postsAround(mosaic.columnOf(area.west), mosaic.columnOf(area.east));
    const heights = mosaic.read({ row: south, column: west, rows, columns });
    if (!heights) return area;
    if (geoid && cell) {
      const corners = geoid.read({ ...cell, rows: 2, columns: 2 });
      if (!corners) return area;
      const undulation = { heights: corners, rows: 2, columns: 2 };
      for (let j = 0; j < rows; j++) {
        const north = geoid.rowOf(mosaic.latitudeOf(south + j)) - cell.row;
        const [from, to] = [west, west + 1].map((each) =>
          bilinear(undulation, north, geoid.columnOf(mosaic.longitudeOf(each) + cell.turns) - cell.column),
        );
        for (let i = 0; i < columns; i++) heights[j * columns + i] += from + i * (to - from);
      }
    }
    const { latitudeStep, longitudeStep } = mosaic;
    const [latitude, longitude] = [mosaic.latitudeOf(south), mosaic.longitudeOf(west)];
    return { ...area, posts: { latitude, longitude, latitudeStep, longitudeStep, rows, columns, heights } };
  }

  private inCell(latitude: number, longitude: number): number {
    if (!Number.isFinite(latitude + longitude)) return NaN;
    const { posts } = this.patchAt(latitude, longitude);
    if (!posts) return NaN;
    const east = longitude + this.mosaic.turnsFor(longitude) - posts.longitude;
    return bilinear(posts, (latitude - posts.latitude) / posts.latitudeStep, east / posts.longitudeStep);
  }

  private isOnLine(latitude: number, longitude: number): boolean {
    const off = (index: number, step: number): number => Math.abs(index - Math.round(index)) * step;
    return [this.mosaic, this.geoid ?? this.mosaic].some(
      (each) =>
        off(each.rowOf(latitude), each.latitudeStep) < EDGE ||
        off(each.columnOf(longitude + each.turnsFor(longitude)), each.longitudeStep) < EDGE,
    );
  }
}

function areaIn(mosaic: Mosaic, row: number, column: number, cells: number, turns: number): Area {
  return {
    south: mosaic.latitudeOf(row),
    north: mosaic.latitudeOf(row + cells),
    west: mosaic.longitudeOf(column) - turns,
    east: mosaic.longitudeOf(column + cells) - turns,
  };
}

/** The first and the number of the posts that enclose a stretch, rounding aside. */
function postsAround(from: number, to: number): [first: number, count: number] {
  const first = Math.floor(from + 1e-8);
  return [first, Math.max(2, Math.ceil(to - 1e-8) - first + 1)];
}
