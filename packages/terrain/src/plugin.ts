import { definePlugin, type HeightGrid, InputError, type Plugin, type PluginContext } from "@sardop/core";
import { tilesOf } from "./datums.js";
import { demTerrain } from "./dem.js";
import { egm96 } from "./egm96.js";

interface Options {
  readonly file: string;
  readonly heights?: string;
  readonly geoid_file?: string;
}

const FILE = { type: "string", format: "file" } as const;

export const demPlugin: Plugin<"terrain"> = definePlugin({
  kind: "terrain",
  name: "dem",
  description: "The bilinear surface through the posts of a digital elevation model.",
  options: {
    properties: {
      file: {
        ...{ ...FILE, type: ["string", "array"], items: FILE, minItems: 1, holds: ["terrain"] },
        description: "A GeoTIFF in latitude and longitude or an SRTM .hgt tile, or a list or a folder of them.",
      },
      heights: {
        enum: ["egm96", "egm2008", "ellipsoid"],
        description: "What the heights count from, where the file does not say. egm2008 needs geoid_file.",
      },
      geoid_file: {
        ...{ ...FILE, holds: ["geoid", "terrain"], title: "Geoid file" },
        description: "A geoid's grid, as .gtx or GeoTIFF, in place of the built-in EGM96.",
      },
    },
    required: ["file"],
  },
  load: egm96,
  create({ file, heights, geoid_file }: Options, context, builtIn) {
    const grids = withoutCopies(gridsIn(file, "file", context));
    const misplaced = grids.find(({ isGeoid }) => isGeoid);
    if (misplaced) {
      throw new InputError(`names ${misplaced.source}, which is a geoid.`, {
        key: ["file"],
        fix: "Give it as geoid_file, beside an elevation model.",
      });
    }
    const geoids = geoid_file === undefined ? [] : gridsIn(geoid_file, "geoid_file", context);
    const given = geoids.at(0);
    if (geoids.length > 1) throw new InputError("holds several grids.", { key: ["geoid_file"], fix: "Name one." });
    return demTerrain(tilesOf(grids, { heights, given, egm96: builtIn as HeightGrid | undefined }, context.note));
  },
});

function gridsIn(file: string, key: string, context: PluginContext): readonly HeightGrid[] {
  const { source, heightGrids = [] } = context.load({ file });
  if (heightGrids.length > 0) return heightGrids;
  throw new InputError(`names ${source}, which holds no grid of heights.`, { key: [key], fix: "Name one that does." });
}

/** A tile may lie in a folder both packed and unpacked. Other files with the same posts are slopes, masks or the like. */
function withoutCopies(grids: readonly HeightGrid[]): HeightGrid[] {
  const byLayout = new Map<string, HeightGrid>();
  const sample = (grid: HeightGrid): string => {
    const row = new Float64Array(grid.columns);
    grid.readRow(grid.rows >> 1, 0, row);
    return row.join();
  };
  for (const grid of grids) {
    const { latitude, longitude, latitudeStep, longitudeStep, rows, columns } = grid;
    const key = [latitude, longitude, rows * latitudeStep, columns * longitudeStep, rows]
      .map((x) => x.toFixed(9))
      .join();
    const twin = byLayout.get(key);
    if (!twin) byLayout.set(key, grid);
    else if (sample(twin) !== sample(grid)) {
      throw new InputError(`names ${twin.source} and ${grid.source}, which have the same posts and other values.`, {
        key: ["file"],
        fix: "Name only the one that holds the heights.",
      });
    }
  }
  return [...byLayout.values()];
}
