import { type Area, type Posts, type Terrain, toDegrees, wrapAngle } from "@sardop/core";
import { atAny, problemsOf, repeatable, type Rule, short } from "./trial.js";

type Place = readonly [latitude: number, longitude: number];

const WORLD: Area = { south: -1.5, north: 1.5, west: -Math.PI, east: Math.PI };
const PLACES = 60;
/** Metres. */
const TOLERANCE = 1e-4;
/** Radians: about 60 m. */
const NEARBY = 1e-5;

/** What is wrong with a terrain, as sentences. None if it conforms. It is tried within its `coverage`, or all over. */
export function verifyTerrain(terrain: Terrain): string[] {
  const { spacing, lowest, highest, coverage: { south, north, west, east } = WORLD } = terrain;
  if (!(spacing > 0 && lowest <= highest && Number.isFinite(spacing + lowest + highest))) {
    return ["It does not declare a positive spacing, and a lowest and a highest height, in metres."];
  }
  // Multiples of two irrational numbers scatter evenly, and fall on no line of a grid.
  const places = Array.from({ length: PLACES }, (_, k): Place => [
    south + (north - south) * (((k + 1) * Math.SQRT2) % 1),
    west + (east - west) * (((k + 1) * Math.E) % 1),
  ]);
  const everywhere = (problem: string, holds: (height: number, place: Place) => boolean): Rule =>
    atAny(
      places,
      (place) =>
        !holds(terrain.heightAt(...place), place) &&
        `At ${short(toDegrees(place[0]))}° N, ${short(toDegrees(place[1]))}° E, ${problem}.`,
    );
  const same = (a: number, b: number): boolean => Math.abs(a - b) < TOLERANCE || (Number.isNaN(a) && Number.isNaN(b));

  return problemsOf([
    everywhere(
      "the height is neither NaN nor between its lowest and its highest",
      (height) => Number.isNaN(height) || (height >= lowest && height <= highest),
    ),
    everywhere("the height changes when a whole turn is added to the longitude", (height, [latitude, longitude]) =>
      [-1, 1].every((turns) => same(terrain.heightAt(latitude, longitude + 2 * Math.PI * turns), height)),
    ),
    everywhere("the height lies outside the bounds that heightsWithin gives", (height, [latitude, longitude]) => {
      const area = { south: latitude - NEARBY, north: latitude, west: longitude, east: longitude + NEARBY };
      const bounds = terrain.heightsWithin?.(area) ?? terrain;
      return !(height < bounds.lowest - TOLERANCE || height > bounds.highest + TOLERANCE);
    }),
    everywhere("patchAt gives a patch that lies elsewhere, or has another height", (height, [latitude, given]) => {
      const patch = terrain.patchAt?.(latitude, given);
      if (!patch) return true;
      const middle = (patch.west + patch.east) / 2;
      const longitude = middle + wrapAngle(given - middle);
      const holds =
        latitude >= patch.south && latitude <= patch.north && longitude >= patch.west && longitude <= patch.east;
      const surface = patch.posts ? heightAmong(patch.posts, [latitude, longitude]) : NaN;
      return holds && (patch.irregular === true || same(surface, height));
    }),
    repeatable(places, (place) => terrain.heightAt(...place)),
  ]);
}

function heightAmong(posts: Posts, [latitude, longitude]: Place): number {
  const [row, column] = [
    (latitude - posts.latitude) / posts.latitudeStep,
    (longitude - posts.longitude) / posts.longitudeStep,
  ];
  const corners = [0, 1].flatMap((up) => [0, 1].map((on) => [Math.floor(row) + up, Math.floor(column) + on]));
  return corners.reduce(
    (sum, [j, i]) => sum + posts.heights[j * posts.columns + i] * (1 - Math.abs(row - j)) * (1 - Math.abs(column - i)),
    0,
  );
}
