// The strips between neighbouring grids whose posts do not line up, as where the Copernicus DEM changes its spacing.
import { type Area, type HeightGrid, wrapAngle } from "@sardop/core";
import { areaOf, near, overlap } from "./areas.js";

type HeightAt = (latitude: number, longitude: number) => number;

export interface Seams {
  /** Those that run east and west, and those that run north and south. */
  readonly parallels: readonly Area[];
  readonly meridians: readonly Area[];
}

/** Of a step. A wider strip is a hole. */
const WIDEST = 1.05;

/** Each group is the grids of one mosaic. */
export function seamsBetween(groups: readonly (readonly HeightGrid[])[]): Seams {
  const [parallels, meridians]: Area[][] = [[], []];
  const tiles = groups.flatMap((grids, group) => grids.map((grid) => ({ grid, group, area: areaOf(grid) })));
  for (const { grid, group, area } of groups.length > 1 ? tiles : []) {
    for (const other of tiles.filter((each) => each.group !== group)) {
      const tall = WIDEST * Math.max(grid.latitudeStep, other.grid.latitudeStep);
      const wide = WIDEST * Math.max(grid.longitudeStep, other.grid.longitudeStep);
      const { south, north, west, east } = near(other.area, area.east);
      const grown = { south: south - tall, north: north + tall, west: west - wide, east: east + wide };
      if (!overlap(area, grown)) continue;
      if (south > area.north) parallels.push({ ...grown, south: area.north, north: south });
      if (west > area.east && west - area.east <= wide) meridians.push({ ...grown, west: area.east, east: west });
    }
  }
  return { parallels, meridians };
}

/** Where the height is unknown within a seam, it runs straight from one side to the other. */
export function bridged(heightAt: HeightAt, { parallels, meridians }: Seams): HeightAt {
  const between = (from: number, to: number, share: number): number => from + share * (to - from);
  const across =
    (known: HeightAt, seams: readonly Area[], span: (seam: Area, ...place: Parameters<HeightAt>) => number): HeightAt =>
    (latitude, longitude) => {
      const height = known(latitude, longitude);
      if (!Number.isNaN(height)) return height;
      const place = { south: latitude, north: latitude, west: longitude, east: longitude };
      const spans = seams.filter((seam) => overlap(seam, place)).map((seam) => span(seam, latitude, longitude));
      return spans.find(Number.isFinite) ?? NaN;
    };
  const eastward = across(heightAt, meridians, ({ west, east }, latitude, longitude) =>
    between(heightAt(latitude, west), heightAt(latitude, east), wrapAngle(longitude - west) / (east - west)),
  );
  return across(eastward, parallels, ({ south, north }, latitude, longitude) =>
    between(eastward(south, longitude), eastward(north, longitude), (latitude - south) / (north - south)),
  );
}
