// From what each file's heights count, by its own word and the scenario's.
import { type HeightGrid, InputError } from "@sardop/core";
import { areaOf, near, overlap } from "./areas.js";
import { MOST_UNDULATION, type Tile } from "./dem.js";

export interface Geoids {
  /** What the scenario says of the heights. */
  readonly heights: string | undefined;
  readonly egm96: HeightGrid | undefined;
  /** The scenario's `geoid_file`. */
  readonly given: HeightGrid | undefined;
}

export function tilesOf(grids: readonly HeightGrid[], geoids: Geoids, note: (message: string) => void): Tile[] {
  const { heights, egm96, given } = geoids;
  // `heights` speaks for the files that do not. Where there are none, it can only be meant against the others.
  const overrules = grids.every(({ datum }) => datum !== undefined);
  const datums = grids.map(({ datum }) => (overrules ? (heights ?? datum) : (datum ?? heights)));
  const overruled = grids.find(({ datum }, index) => datum !== undefined && datum !== datums[index]);
  if (overruled) note(`${overruled.source} has ${overruled.datum} heights, but terrain.heights makes them ${heights}.`);
  if (given) requireUndulations(given);
  const otherGeoids = [...new Set(datums)].filter((datum) => datum !== "ellipsoid" && datum !== "egm96");
  if (given && otherGeoids.filter(Boolean).length > 1) {
    throw new InputError(`cannot serve both ${otherGeoids.filter(Boolean).join(" and ")}.`, {
      key: ["geoid_file"],
      fix: "Give elevation models of one datum.",
    });
  }

  const tiles = grids.map((grid, index): Tile => {
    const datum = datums[index];
    if (datum === "ellipsoid") return { grid };
    const geoid = datum === "egm96" && (otherGeoids.length > 0 || !given) ? egm96 : given;
    if (geoid) return { grid, geoid };
    if (datum === undefined) {
      throw new InputError(`is missing, and ${grid.source} does not say what its heights count from.`, {
        key: ["heights"],
        fix: "Set it to egm96 (SRTM, NASADEM, ASTER, ALOS), egm2008 (Copernicus) or ellipsoid (TanDEM-X).",
      });
    }
    throw new InputError(`is missing, and the heights of ${grid.source} count from ${datum.toUpperCase()}.`, {
      key: ["geoid_file"],
      fix: "Name that geoid's grid, as .gtx or GeoTIFF. Or set terrain.heights to egm96, which is up to some metres off.",
    });
  });
  if (given) holdAgainst(given, tiles, note);
  return tiles;
}

function requireUndulations(geoid: HeightGrid): void {
  const row = new Float64Array(geoid.columns);
  geoid.readRow(geoid.rows >> 1, 0, row);
  const stray = row.find((height) => Math.abs(height) > MOST_UNDULATION && Math.abs(height) < 9000);
  if (stray === undefined) return;
  throw new InputError(`is ${geoid.source}, which holds a height of ${Math.round(stray)} m, and so is no geoid.`, {
    key: ["geoid_file"],
    fix: "Name a grid of the geoid's height above the ellipsoid, in metres.",
  });
}

function holdAgainst(geoid: HeightGrid, tiles: readonly Tile[], note: (message: string) => void): void {
  const served = tiles.filter((tile) => tile.geoid === geoid).map(({ grid }) => areaOf(grid));
  const own = areaOf(geoid);
  if (served.length === 0) {
    note("terrain.geoid_file has no effect, because the heights count from the ellipsoid.");
  } else if (!served.some((area) => overlap(area, own))) {
    throw new InputError(`is ${geoid.source}, which does not reach the elevation model.`, {
      key: ["geoid_file"],
      fix: "Name a grid that covers it.",
    });
  }
  const slack = 1e-9;
  const isRound = own.east - own.west + 1.5 * geoid.longitudeStep > 2 * Math.PI;
  const beyond = served
    .map((area) => near(area, (own.west + own.east) / 2))
    .some(
      ({ south, north, west, east }) =>
        Math.max(own.south - south, north - own.north) > slack ||
        (!isRound && Math.max(own.west - west, east - own.east) > slack),
    );
  if (beyond) note(`${geoid.source} covers only a part of the elevation model. The rest is outside the terrain.`);
}
