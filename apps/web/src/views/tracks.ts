// Tracks on the sphere. d3-geo joins their points by great circles, so the antimeridian and the poles need no care.
import { geoCentroid, geoDistance } from "d3-geo";
import type { GeometryCollection } from "geojson";
import type { Row } from "@sardop/scenario";

/** Longitude and latitude, in degrees. */
export type Place = [number, number];

/** Radians. Points farther apart are not joined, since the way between them is not known. */
export const LONGEST_STEP = 0.2;
/** Radians from the middle of the view, within which a whole track can be seen well. */
const IN_VIEW = 1.35;

export function placeOf(row: Row | undefined): Place | undefined {
  return typeof row?.lon_deg === "number" && typeof row.lat_deg === "number" ? [row.lon_deg, row.lat_deg] : undefined;
}

/** Lines, broken wherever a row has no place, and a point for each place that stands alone. */
export function trackOf(rows: readonly Row[]): GeometryCollection {
  const runs: Place[][] = [];
  rows.map(placeOf).forEach((place, index, places) => {
    const before = places[index - 1];
    if (place && before && geoDistance(before, place) <= LONGEST_STEP) runs[runs.length - 1].push(place);
    else if (place) runs.push([place]);
  });
  const still = (run: Place[]): boolean => run.every((place) => geoDistance(place, run[0]) < 1e-6);
  return {
    type: "GeometryCollection",
    geometries: runs.map((run) =>
      still(run) ? { type: "Point", coordinates: run[0] } : { type: "LineString", coordinates: run },
    ),
  };
}

/** The middle of a track that fits on one side of the globe, as a geosynchronous one does. */
export function middleOf(rows: readonly Row[]): Place | undefined {
  const coordinates = rows.map(placeOf).filter((place) => place !== undefined);
  const middle = geoCentroid({ type: "MultiPoint", coordinates });
  return coordinates.length > 0 && coordinates.every((place) => geoDistance(place, middle) <= IN_VIEW)
    ? middle
    : undefined;
}
