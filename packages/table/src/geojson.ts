// GeoJSON (RFC 7946): a point for each row, with the row's cells as its properties.
import type { Encoding } from "./encoding.js";
import type { Block, Cell, Table } from "./table.js";

/** Longitude and latitude, in degrees. */
export type Position = readonly [number, number];

/** Something that a map shows beside the rows. */
export interface Shape {
  readonly properties: Readonly<Record<string, Cell>>;
  readonly geometry:
    | { readonly type: "MultiLineString"; readonly coordinates: readonly (readonly Position[])[] }
    | { readonly type: "MultiPolygon"; readonly coordinates: readonly (readonly (readonly Position[])[])[] };
}

/** The columns that place a row, in the order of a point's coordinates. */
export const PLACE_COLUMNS: readonly string[] = ["lon_deg", "lat_deg", "height_m"];

const PIECE_ROWS = 1024;

/** A row without a latitude and a longitude is a feature with no geometry. `about` goes first, and `shapes` last. */
export function geojsonEncoding(
  { columns }: Table,
  about: object = {},
  shapes: readonly Shape[] = [],
): Encoding<string> {
  const leads = columns.map((name, index) => `${index ? "," : ""}${JSON.stringify(name)}:`);
  const placing = PLACE_COLUMNS.map((name) => columns.indexOf(name));
  const featureOf = (block: Block, row: number): string => {
    const [lon, lat, height] = placing.map((column) => (column < 0 ? null : block[column][row]));
    const point = [lon, lat, ...(Number.isFinite(height) ? [height] : [])];
    const geometry = point.every(Number.isFinite) ? `{"type":"Point","coordinates":[${point.join()}]}` : "null";
    const cells = leads.map((lead, column) => lead + JSON.stringify(block[column][row]));
    return `\n{"type":"Feature","geometry":${geometry},"properties":{${cells.join("")}}}`;
  };
  const others = shapes.map((shape) => `\n${JSON.stringify({ type: "Feature", ...shape })}`);
  return {
    head: `{"type":"FeatureCollection","about":${JSON.stringify(about)},"features":[`,
    *body(block, first) {
      for (let from = 0; from < block[0].length; from += PIECE_ROWS) {
        const length = Math.min(PIECE_ROWS, block[0].length - from);
        yield (
          (first && from === 0 ? "" : ",") + Array.from({ length }, (_, row) => featureOf(block, from + row)).join()
        );
      }
    },
    tail: `${["", ...others].join()}\n]}\n`,
    bareTail: `${others.join()}\n]}\n`,
  };
}
