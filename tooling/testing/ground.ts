// Made-up ground, and the files that hold it. A grid is in degrees, with its rows from the south.
import { draws } from "./noise.js";

/** `height` gets a post's row and column. */
export function gridIn({ south = 47, west = 10, step = 1 / 1200, across = step, rows, columns }, height) {
  const heights = Float64Array.from({ length: rows * columns }, (_, at) =>
    height(Math.floor(at / columns), at % columns),
  );
  return { south, west, step, across, rows, columns, heights };
}

export const hill = (rows, columns, place = {}) =>
  gridIn({ rows, columns, ...place }, (row, column) => 500 + 3 * row + 7 * column + ((row * column) % 5));

/** Ridges and valleys with slopes up to about 60°, and a rough surface. */
export function mountains(place) {
  const rough = draws(7).normal;
  return gridIn(
    place,
    (row, column) =>
      1500 + 500 * Math.sin(column / 5 + row / 17) * Math.cos(row / 9) + 600 * Math.sin(column / 31) + 10 * rough(),
  );
}

/** As `gridOf` takes it. */
export function postsOf({ south, west, step, across, rows, columns, heights }) {
  const [latitude, longitude, latitudeStep, longitudeStep] = [south, west, step, across].map(
    (x) => (x * Math.PI) / 180,
  );
  return { latitude, longitude, latitudeStep, longitudeStep, rows, columns, heights };
}

const fromNorth = ({ rows, columns, heights }) =>
  heights.map((_, at) => heights[(rows - 1 - Math.floor(at / columns)) * columns + (at % columns)]);

export const hgtOf = (grid) =>
  Buffer.from(Int16Array.from(fromNorth(grid), (h) => (Number.isNaN(h) ? -32768 : h)).buffer).swap16();

export function gtxOf({ south, west, step, across, rows, columns, heights }) {
  return Buffer.concat([
    Buffer.from(Float64Array.of(south, west, step, across).buffer).swap64(),
    Buffer.from(Int32Array.of(rows, columns).buffer).swap32(),
    Buffer.from(Float32Array.from(heights).buffer).swap32(),
  ]);
}

/** One strip of float32, with its pixels as areas. `keys` are further GeoTIFF keys, and `claimed` a size to lie about. */
export function geotiffOf(grid, { keys = { 4096: 5773 }, claimed = grid } = {}) {
  const { south, west, step, across, rows } = grid;
  const pixels = Float32Array.from(fromNorth(grid));
  const all = Object.entries({ 1024: 2, 1025: 1, 2048: 4326, ...keys });
  const directory = [1, 1, 0, all.length, ...all.flatMap(([key, value]) => [Number(key), 0, 1, value])];
  const long = (value) => Uint32Array.of(value);
  const short = (value) => Uint16Array.of(value, 0).subarray(0, 1);
  const tags = [
    ...[
      [256, long(claimed.columns)],
      [257, long(claimed.rows)],
      [258, short(32)],
      [259, short(1)],
      [262, short(1)],
    ],
    ...[
      [273, long(1024)],
      [277, short(1)],
      [278, long(claimed.rows)],
      [279, long(pixels.byteLength)],
      [339, short(3)],
    ],
    [33550, Float64Array.of(across, step, 0)],
    [33922, Float64Array.of(0, 0, 0, west - across / 2, south + (rows - 0.5) * step, 0)],
    [34735, Uint16Array.from(directory)],
  ];
  const head = Buffer.alloc(1024);
  head.write("II*\0\x08\0\0\0", "latin1");
  head.writeUInt16LE(tags.length, 8);
  let free = 512;
  tags.forEach(([tag, values], k) => {
    const [at, bytes] = [10 + 12 * k, Buffer.from(values.buffer)];
    head.writeUInt16LE(tag, at);
    head.writeUInt16LE({ 2: 3, 4: 4, 8: 12 }[values.BYTES_PER_ELEMENT], at + 2);
    head.writeUInt32LE(values.length, at + 4);
    if (bytes.length > 4) head.writeUInt32LE(free, at + 8);
    bytes.copy(head, bytes.length > 4 ? free : at + 8);
    if (bytes.length > 4) free += bytes.length;
  });
  return Buffer.concat([head, Buffer.from(pixels.buffer)]);
}

/** The same two targets in each format. The second has no height. */
export const TARGET_FILES = {
  csv: "name,lat,lon,height\nNorth,48.5,11.25,520\nSouth,-33.75,-70.5,\n",
  geojson: JSON.stringify({
    type: "FeatureCollection",
    features: [
      ["North", [11.25, 48.5, 520]],
      ["South", [-70.5, -33.75]],
    ].map(([name, coordinates]) => ({
      type: "Feature",
      properties: { name },
      geometry: { type: "Point", coordinates },
    })),
  }),
  kml: `<kml xmlns="http://www.opengis.net/kml/2.2"><Document>
<Placemark><name>North</name><Point><coordinates>11.25,48.5,520</coordinates></Point></Placemark>
<Placemark><name>South</name><Point><coordinates>-70.5,-33.75</coordinates></Point></Placemark>
</Document></kml>`,
};

export const GRAVITY_FILE = `product_type gravity_field
earth_gravity_constant 3.986004415e14
radius 6378136.3
max_degree 2
end_of_head
gfc 2 0 -4.8417e-4 0
gfc 2 1 0 0
gfc 2 2 2.4e-6 -1.4e-6
`;
