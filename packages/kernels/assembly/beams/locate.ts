// Latitude, longitude and incidence of landed beams.
import { dot, get, mad, mul, put, root, square, sub } from "../lanes";
import { arctangents } from "../trigonometry";
import { COLUMN, LEANS, SPARE, TIPS } from "./columns";
import { along, FOURTH, RECORDS, recordStep, X, Y, Z } from "./instants";
import { measureSurface } from "./surface";

const NORMAL_X = SPARE;
const NORMAL_Y = SPARE + COLUMN;
const NORMAL_Z = SPARE + 2 * COLUMN;
const ACROSS = SPARE + 3 * COLUMN;
const ALONG = SPARE + 4 * COLUMN;

/** The last three are columns to fill, or 0. */
export function locate(
  fan: usize,
  ranges: usize,
  bytes: usize,
  latitudes: usize,
  longitudes: usize,
  incidences: usize,
): void {
  const step = recordStep;
  for (let at: usize = 0, record = RECORDS; at < bytes; at += 16, record += step) {
    const cosine = get(fan + at);
    const sine = get(fan + COLUMN + at);
    const range = get(ranges + at);
    put(NORMAL_X + at, mad(range, along(record + X, cosine, sine), get(record + (X + FOURTH))));
    put(NORMAL_Y + at, mad(range, along(record + Y, cosine, sine), get(record + (Y + FOURTH))));
    put(TIPS + at, mad(range, along(record + Z, cosine, sine), get(record + (Z + FOURTH))));
  }
  if (longitudes) arctangents(NORMAL_Y, NORMAL_X, longitudes, bytes);
  if (!latitudes && !incidences) return;

  measureSurface(bytes);
  for (let at: usize = 0; at < bytes; at += 16) {
    put(NORMAL_Z + at, sub(get(TIPS + at), get(LEANS + at)));
    put(ACROSS + at, root(mad(get(NORMAL_X + at), get(NORMAL_X + at), square(get(NORMAL_Y + at)))));
  }
  if (latitudes) arctangents(NORMAL_Z, ACROSS, latitudes, bytes);
  if (!incidences) return;

  for (let at: usize = 0, record = RECORDS; at < bytes; at += 16, record += step) {
    const cosine = get(fan + at);
    const sine = get(fan + COLUMN + at);
    const dx = along(record + X, cosine, sine),
      dy = along(record + Y, cosine, sine),
      dz = along(record + Z, cosine, sine);
    const nx = get(NORMAL_X + at),
      ny = get(NORMAL_Y + at),
      nz = get(NORMAL_Z + at);
    const x = sub(mul(ny, dz), mul(nz, dy)),
      y = sub(mul(nz, dx), mul(nx, dz)),
      z = sub(mul(nx, dy), mul(ny, dx));
    put(ACROSS + at, root(dot(x, y, z, x, y, z)));
    put(ALONG + at, f64x2.neg(dot(nx, ny, nz, dx, dy, dz)));
  }
  arctangents(ACROSS, ALONG, incidences, bytes);
}
