import {
  type Area,
  EARTH_EQUATORIAL_RADIUS,
  type HeightGrid,
  InputError,
  type Terrain,
  type TerrainPatch,
} from "@sardop/core";
import { areaOf, around, near, NO_HEIGHTS, overlap, spanning } from "./areas.js";
import { FURTHEST, Mosaic } from "./mosaic.js";
import { bridged, seamsBetween } from "./seams.js";
import { Surface } from "./surface.js";

export interface Tile {
  readonly grid: HeightGrid;
  /** The undulations of the geoid from which its heights count. Without one, they count from the ellipsoid. */
  readonly geoid?: HeightGrid;
}

/** Metres. The geoid lies between −107 and 86. */
export const MOST_UNDULATION = 200;

/**
 * The bilinear surface through the tiles' posts, plus the bilinear geoid. Only the posts near the places asked about
 * are read. Where tiles overlap the earlier counts, and the later fills its voids.
 */
export function demTerrain(tiles: readonly Tile[]): Terrain {
  if (tiles.length === 0) throw new InputError("An elevation model needs at least one tile.");
  const groups = groupsOf(tiles);
  const surfaces = groups.map(({ mosaic, geoid }) => new Surface(mosaic, geoid && new Mosaic(geoid)));
  const grids = tiles.map(({ grid }) => grid);
  const coverage = around(grids.map(areaOf));
  const declared = {
    lowest: -FURTHEST - MOST_UNDULATION,
    highest: FURTHEST + MOST_UNDULATION,
    spacing: Math.min(...grids.map(spacingOf)),
    coverage,
  };
  if (surfaces.length === 1) {
    const [surface] = surfaces;
    return {
      ...declared,
      heightAt: (latitude, longitude) => surface.heightAt(latitude, longitude),
      heightsWithin: (area) => surface.heightsWithin(area),
      patchAt: (latitude, longitude) => surface.patchAt(latitude, longitude),
    };
  }

  const seams = seamsBetween(groups.map((group) => group.grids));
  const strips = [...seams.parallels, ...seams.meridians];
  const [tall, wide] = (["latitudeStep", "longitudeStep"] as const).map(
    (step) => 2 * Math.max(...grids.map((grid) => grid[step])),
  );
  return {
    ...declared,
    heightAt: bridged((latitude, longitude) => {
      let height = NaN;
      for (const surface of surfaces) if (Number.isNaN(height)) height = surface.heightAt(latitude, longitude);
      return height;
    }, seams),
    heightsWithin({ south, north, west, east }) {
      // A seam's heights come from posts on both sides of it.
      const grown = { south: south - tall, north: north + tall, west: west - wide, east: east + wide };
      return surfaces.map((surface) => surface.heightsWithin(grown)).reduce(spanning, NO_HEIGHTS);
    },
    patchAt: (latitude, longitude) =>
      shared(
        surfaces.map((surface) => surface.patchAt(latitude, longitude)),
        strips,
      ),
  };
}

interface Group {
  readonly mosaic: Mosaic;
  readonly geoid: HeightGrid | undefined;
  readonly grids: HeightGrid[];
}

function groupsOf(tiles: readonly Tile[]): Group[] {
  const groups: Group[] = [];
  for (const { grid, geoid } of tiles) {
    requireLayout(grid);
    if (geoid) requireLayout(geoid);
    // A tile must not pass one that was listed before it and that it overlaps.
    const covered = groups.findLastIndex(({ grids }) => grids.some((each) => overlap(inside(each), inside(grid))));
    const group = groups.slice(Math.max(0, covered)).find((each) => each.geoid === geoid && each.mosaic.add(grid));
    if (group) group.grids.push(grid);
    else groups.push({ mosaic: new Mosaic(grid), geoid, grids: [grid] });
  }
  return groups;
}

/** Without the edges, which neighbours may share. */
function inside(grid: HeightGrid): Area {
  const { south, north, west, east } = areaOf(grid);
  const [tall, wide] = [grid.latitudeStep / 4, grid.longitudeStep / 4];
  return { south: south + tall, north: north - tall, west: west + wide, east: east - wide };
}

function requireLayout(grid: HeightGrid): void {
  const { source, rows, columns, latitudeStep, longitudeStep } = grid;
  const { south, north, west, east } = areaOf(grid);
  const counted = [rows, columns].every((count) => Number.isInteger(count) && count >= 2);
  const onEarth = Math.max(-south, north) <= Math.PI / 2 + latitudeStep && Math.max(-west, east) < 4 * Math.PI;
  if (counted && onEarth && Math.min(latitudeStep, longitudeStep) > 2e-9) return;
  throw new InputError(`${source} is no grid of latitudes and longitudes.`, {
    fix: "It needs at least 2 × 2 posts, on the Earth and more than a centimetre apart.",
  });
}

/** Toward a pole the columns close up, but the ground gains no detail by that. */
function spacingOf(grid: HeightGrid): number {
  const { south, north } = areaOf(grid);
  const narrowing = Math.max(0.2, Math.cos(Math.max(-south, north)));
  return EARTH_EQUATORIAL_RADIUS * Math.min(grid.latitudeStep, grid.longitudeStep * narrowing);
}

/** What several surfaces' patches at one place have in common. */
function shared(patches: readonly TerrainPatch[], seams: readonly Area[]): TerrainPatch {
  const known = patches.filter(({ posts }) => posts);
  const { west, east, posts } = known.at(0) ?? patches[0];
  const areas = patches.map((patch) => near(patch, (west + east) / 2));
  const area = {
    south: Math.max(...areas.map((each) => each.south)),
    north: Math.min(...areas.map((each) => each.north)),
    west: Math.max(...areas.map((each) => each.west)),
    east: Math.min(...areas.map((each) => each.east)),
  };
  const irregular = known.length > 1 || seams.some((seam) => overlap(seam, area));
  return irregular ? { ...area, irregular } : { ...area, posts };
}
