import type { Area, HeightRange, PostLayout } from "@sardop/core";

export const TURN = 2 * Math.PI;
export const NO_HEIGHTS: HeightRange = { lowest: Infinity, highest: -Infinity };

/** From the first post to the last. */
export function areaOf({ latitude, longitude, latitudeStep, longitudeStep, rows, columns }: PostLayout): Area {
  return {
    south: latitude,
    north: latitude + (rows - 1) * latitudeStep,
    west: longitude,
    east: longitude + (columns - 1) * longitudeStep,
  };
}

/** The same area, moved by whole turns to lie as near as it can to this longitude. */
export function near(area: Area, longitude: number): Area {
  const shift = TURN * Math.round((longitude - (area.west + area.east) / 2) / TURN);
  return { south: area.south, north: area.north, west: area.west + shift, east: area.east + shift };
}

export function overlap(a: Area, b: Area): boolean {
  const { west, east } = near(b, (a.west + a.east) / 2);
  return a.south <= b.north && b.south <= a.north && a.west <= east && west <= a.east;
}

/** The least area that holds them all. It leaves out the widest gap in longitude. */
export function around(areas: readonly Area[]): Area {
  const sorted = areas.map((area) => near(area, 0)).sort((a, b) => a.west - b.west);
  const furthest = Math.max(...sorted.map(({ east }) => east));
  let [west, east, reached] = [sorted[0].west, furthest, furthest - TURN];
  for (const area of sorted) {
    if (area.west - reached > TURN - (east - west)) [west, east] = [area.west, reached + TURN];
    reached = Math.max(reached, area.east);
  }
  const [south, north] = [Math.min(...areas.map((a) => a.south)), Math.max(...areas.map((a) => a.north))];
  return near({ south, north, west, east }, 0);
}

export function spanning(a: HeightRange, b: HeightRange): HeightRange {
  return { lowest: Math.min(a.lowest, b.lowest), highest: Math.max(a.highest, b.highest) };
}
