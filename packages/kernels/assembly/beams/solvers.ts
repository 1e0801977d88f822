// Lands beams on the level surface by iteration. Each solver writes the slant ranges, with NaN for a beam that it cannot settle,
// as near nadir and the horizon; the caller takes those one by one. A beam that has settled keeps its guess, so that further
// rounds, which its neighbours may need, do not change its last digit.
import {
  add,
  below,
  both,
  div,
  dot,
  get,
  mad,
  mul,
  onlyWhere,
  put,
  root,
  size,
  splat,
  spread,
  square,
  sub,
  where,
} from "../lanes";
import { COLUMN, FOUND, LEANS, LEVELS, SPARE, TIPS } from "./columns";
import { along, CLOSING, FORWARD, FOURTH, OUTSIDE, OUTWARD, POLAR, RECORDS, recordStep, X, Y, Z } from "./instants";
import { measureSurface, SURFACE } from "./surface";

const MOST_ROUNDS = 8;
/** The square of the angle from nadir, and the Earth's radius times the angle from the horizon, that a beam must keep. */
const NADIR_MARGIN = 1e-5;
const LEAST_DESCENT = 1000;
/** A squinted fan's least incidence lies a little aside from its nadir, so its margin grows by this share of the squint's square. */
const SQUINT_MARGIN = 0.01;
/** Metres of z. By range, the error that a step leaves is its square times e²/2a: under a nanometre. */
const LAST_RANGE_STEP = 0.25;
/** By incidence, it moves the target by e² times as much. */
const LAST_INCIDENCE_STEP = 1e-6;
/** Metres, twice what the last step along a ray may leave. */
const LAST_RAY_ERROR = 2e-9;

/** From the nearest spheroid, by Newton's method along the ray. */
export function byElevation(fan: usize, ranges: usize, bytes: usize): void {
  const step = recordStep;
  for (let at: usize = 0, record = RECORDS; at < bytes; at += 16, record += step) {
    const cosine = get(fan + at);
    const sine = get(fan + COLUMN + at);
    const closing = along(record + CLOSING, cosine, sine);
    const outside = get(record + OUTSIDE);
    const range = div(
      outside,
      add(closing, root(sub(sub(square(closing), outside), square(along(record + POLAR, cosine, sine))))),
    );
    put(SPARE + at, range);
    put(TIPS + at, mad(range, along(record + Z, cosine, sine), get(record + (Z + FOURTH))));
  }
  for (let round = 0, moving = true; moving && round < MOST_ROUNDS; round++) {
    measureSurface(bytes);
    moving = stepAlongRays(fan, ranges, bytes);
  }
}

function stepAlongRays(fan: usize, ranges: usize, bytes: usize): bool {
  const step = recordStep;
  const half = splat(0.5),
    least = splat(LEAST_DESCENT),
    lastError = splat(LAST_RAY_ERROR);
  let moving = splat(0);
  for (let at: usize = 0, record = RECORDS; at < bytes; at += 16, record += step) {
    const cosine = get(fan + at);
    const sine = get(fan + COLUMN + at);
    const range = get(SPARE + at);
    const dx = along(record + X, cosine, sine),
      dy = along(record + Y, cosine, sine),
      dz = along(record + Z, cosine, sine);
    const x = mad(range, dx, get(record + (X + FOURTH))),
      y = mad(range, dy, get(record + (Y + FOURTH))),
      z = get(TIPS + at);
    const descent = f64x2.neg(dot(x, y, sub(z, get(LEANS + at)), dx, dy, dz));
    const further = div(mul(half, sub(dot(x, y, z, x, y, z), get(LEVELS + at))), descent);
    const clear = below(least, descent);
    const moves = both(clear, below(mul(lastError, descent), square(further)));
    const next = add(range, v128.and(further, moves));
    put(ranges + at, onlyWhere(v128.andnot(clear, moves), add(range, further)));
    put(SPARE + at, next);
    put(TIPS + at, mad(next, dz, get(record + (Z + FOURTH))));
    moving = v128.or(moving, moves);
  }
  return v128.any_true(moving);
}

function startBelowSatellite(bytes: usize): void {
  const step = recordStep;
  let z = splat(0);
  for (let at: usize = 0, record = RECORDS; at < bytes; at += 16, record += step) {
    if (step > 0 || at === 0)
      z = mul(get(record + (Z + FOURTH)), root(div(spread(SURFACE), get(record + (OUTWARD + FOURTH)))));
    put(TIPS + at, z);
  }
}

export function byRange(wanted: usize, ranges: usize, bytes: usize): void {
  startBelowSatellite(bytes);
  for (let round = 0, moving = true; moving && round < MOST_ROUNDS; round++) {
    measureSurface(bytes);
    swingToRanges(wanted, bytes);
    moving = followTips(wanted, ranges, bytes);
  }
}

/** With G made linear around the last tip's z, the tip of a beam lies on the surface where α·cos γ + β·sin γ = κ. */
function swingToRanges(wanted: usize, bytes: usize): void {
  const step = recordStep;
  const half = splat(0.5),
    one = splat(1),
    margin = splat(NADIR_MARGIN);
  for (let at: usize = 0, record = RECORDS; at < bytes; at += 16, record += step) {
    const range = get(wanted + at);
    const lean = get(LEANS + at);
    const alpha = mul(range, sub(mul(lean, get(record + Z)), get(record + OUTWARD)));
    const beta = mul(range, sub(mul(lean, get(record + (Z + 16))), get(record + (OUTWARD + 16))));
    const excess = mul(half, mad(range, range, sub(get(record + (OUTWARD + FOURTH)), get(LEVELS + at))));
    const squinted = mul(range, sub(get(record + (OUTWARD + 32)), mul(lean, get(record + (Z + 32)))));
    const kappa = mad(lean, sub(get(TIPS + at), get(record + (Z + FOURTH))), add(excess, squinted));
    const whole = mad(alpha, alpha, square(beta));
    const spare = sub(whole, square(kappa));
    const aside = root(spare);
    const perWhole = div(one, whole);
    put(FOUND + at, mul(sub(mul(alpha, kappa), mul(beta, aside)), perWhole));
    put(FOUND + COLUMN + at, mul(mad(beta, kappa, mul(alpha, aside)), perWhole));
    put(SPARE + at, below(mul(whole, margin), spare));
  }
}

/** Tells whether any tip still moved. */
function followTips(wanted: usize, ranges: usize, bytes: usize): bool {
  const step = recordStep;
  const last = splat(LAST_RANGE_STEP),
    steepest = splat(-LEAST_DESCENT);
  let moving = splat(0);
  for (let at: usize = 0, record = RECORDS; at < bytes; at += 16, record += step) {
    const cosine = get(FOUND + at);
    const sine = get(FOUND + COLUMN + at);
    const range = get(wanted + at);
    const z = get(TIPS + at);
    const dz = along(record + Z, cosine, sine);
    const next = mad(range, dz, get(record + (Z + FOURTH)));
    const moves = below(last, size(sub(next, z)));
    const rise = sub(add(along(record + OUTWARD, cosine, sine), range), mul(get(LEANS + at), dz));
    put(ranges + at, onlyWhere(v128.andnot(both(get(SPARE + at), below(rise, steepest)), moves), range));
    put(TIPS + at, where(moves, next, z));
    moving = v128.or(moving, moves);
  }
  return v128.any_true(moving);
}

const LAST_TIPS = SPARE + COLUMN;
const LAST_STEPS = SPARE + 2 * COLUMN;
const DISTANCES = SPARE + 3 * COLUMN;
const CROSSWISE = SPARE + 4 * COLUMN;

/**
 * The sphere about the point where the last tip's normal meets the axis touches the surface there, and on a sphere the incidence
 * has a closed form. That gives a better z, by a factor of e² each round, and the secant method hastens it.
 */
export function byIncidence(wanted: usize, ranges: usize, bytes: usize): void {
  startBelowSatellite(bytes);
  for (let round = 0, moving = true; moving && round < MOST_ROUNDS; round++) {
    measureSurface(bytes);
    reachSpheres(wanted, bytes);
    swingToIncidences(bytes);
    moving = followSecants(ranges, bytes, round === 0);
  }
}

/** The triangle of satellite, target and centre: the range, its part up to the foot of the centre's perpendicular, and that one's square. */
function reachSpheres(wanted: usize, bytes: usize): void {
  const step = recordStep;
  const least = splat(LEAST_DESCENT);
  for (let at: usize = 0, record = RECORDS; at < bytes; at += 16, record += step) {
    const lean = get(LEANS + at);
    const z = get(TIPS + at);
    const satelliteZ = get(record + (Z + FOURTH));
    const radiusSquared = mad(lean, sub(lean, add(z, z)), get(LEVELS + at));
    const crosswise = mul(radiusSquared, square(get(wanted + COLUMN + at)));
    const distance = root(
      sub(mad(lean, sub(lean, add(satelliteZ, satelliteZ)), get(record + (OUTWARD + FOURTH))), crosswise),
    );
    const descent = mul(root(radiusSquared), get(wanted + at));
    const range = sub(distance, descent);
    put(SPARE + at, onlyWhere(both(below(least, descent), below(least, range)), range));
    put(DISTANCES + at, distance);
    put(CROSSWISE + at, crosswise);
  }
}

/** Solves α·cos γ + β·sin γ = κ, whose α² + β² − κ² comes from the triangle, because the difference itself would cancel. */
function swingToIncidences(bytes: usize): void {
  const step = recordStep;
  const one = splat(1),
    margin = mul(splat(NADIR_MARGIN), spread(SURFACE)),
    share = splat(SQUINT_MARGIN);
  for (let at: usize = 0, record = RECORDS; at < bytes; at += 16, record += step) {
    const lean = get(LEANS + at);
    const distance = get(DISTANCES + at);
    const alpha = sub(mul(lean, get(record + Z)), get(record + OUTWARD));
    const beta = sub(mul(lean, get(record + (Z + 16))), get(record + (OUTWARD + 16)));
    const kappa = add(distance, sub(get(record + (OUTWARD + 32)), mul(lean, get(record + (Z + 32)))));
    const forward = sub(get(record + FORWARD), mul(lean, get(record + (FORWARD + 16))));
    const squinted = square(mad(get(record + (FORWARD + 32)), distance, forward));
    const spare = sub(mul(get(record + (FORWARD + FOURTH)), get(CROSSWISE + at)), squinted);
    const aside = onlyWhere(below(mad(share, squinted, margin), spare), root(spare));
    const perWhole = div(one, mad(alpha, alpha, square(beta)));
    put(FOUND + at, mul(sub(mul(alpha, kappa), mul(beta, aside)), perWhole));
    put(FOUND + COLUMN + at, mul(mad(beta, kappa, mul(alpha, aside)), perWhole));
  }
}

function followSecants(ranges: usize, bytes: usize, first: bool): bool {
  const step = recordStep;
  const last = splat(LAST_INCIDENCE_STEP);
  let moving = splat(0);
  for (let at: usize = 0, record = RECORDS; at < bytes; at += 16, record += step) {
    const range = get(SPARE + at);
    const z = get(TIPS + at);
    const next = mad(range, along(record + Z, get(FOUND + at), get(FOUND + COLUMN + at)), get(record + (Z + FOURTH)));
    const plain = sub(next, z);
    const hastened = first ? plain : div(mul(plain, sub(z, get(LAST_TIPS + at))), sub(get(LAST_STEPS + at), plain));
    const moves = below(last, size(plain));
    put(ranges + at, onlyWhere(f64x2.le(size(plain), last), range));
    put(LAST_TIPS + at, z);
    put(LAST_STEPS + at, plain);
    put(TIPS + at, add(z, v128.and(hastened, moves)));
    moving = v128.or(moving, moves);
  }
  return v128.any_true(moving);
}
