// Where a curve passes through any terrain. batch/terrain/ holds the tuned counterpart.
import { EARTH_EQUATORIAL_RADIUS, findRoot, type Geodetic, type Terrain, wrapAngle } from "@sardop/core";

/** A smooth curve, and the part of it to walk. `to` may be the smaller. */
export interface Walk {
  readonly at: (u: number) => Geodetic;
  readonly from: number;
  readonly to: number;
  /** About how many metres it moves for a unit of u. */
  readonly speed: number;
  readonly startsBuried: boolean;
}

/** Metres of curve whose heights are held against the terrain's at once. So little is straight to within `BOW`. */
const [STRETCH, BOW] = [1000, 2];
const STEPS_PER_POST = 4;
const GOLDEN = (3 - Math.sqrt(5)) / 2;

/**
 * Each u at which the curve enters or leaves the ground, in the order of the walk. Where it has changed sides across
 * unknown ground, it must have crossed somewhere there, and NaN stands for that crossing.
 */
export function* crossings(terrain: Terrain, walk: Walk): Generator<number> {
  const clearance = (u: number): number => {
    const { latitude, longitude, height } = walk.at(u);
    return height - terrain.heightAt(latitude, longitude);
  };
  let buried = walk.startsBuried;
  let last = { u: NaN, value: NaN };
  for (const next of withTurns(clearance, withEdges(clearance, stepsOf(terrain, walk)))) {
    if (!Number.isNaN(next.value) && next.value < 0 !== buried) {
      buried = !buried;
      yield Number.isNaN(last.value) ? NaN : rootBetween(clearance, last.u, next.u);
    }
    last = next;
  }
}

export function firstCrossing(terrain: Terrain, walk: Walk): number | undefined {
  for (const u of crossings(terrain, walk)) return u;
  return undefined;
}

interface Sample {
  readonly u: number;
  readonly value: number;
}

/** Several steps to a post where the curve may be near the ground, and long ones elsewhere. */
function* stepsOf(terrain: Terrain, { at, from, to, speed }: Walk): Generator<number> {
  const length = Math.abs(to - from) * speed;
  const stretches = Math.ceil(length / Math.min(STRETCH, 64 * terrain.spacing));
  const steps = Math.ceil((STEPS_PER_POST * length) / stretches / terrain.spacing);
  const along = (stretch: number): number => from + ((to - from) * stretch) / stretches;
  yield from;
  for (let stretch = 0, start = at(from); stretch < stretches; stretch++) {
    const end = at(along(stretch + 1));
    const count = mayTouch(terrain, start, end) ? steps : 1;
    for (let step = 1; step <= count; step++) yield along(stretch + step / count);
    start = end;
  }
}

function mayTouch(terrain: Terrain, a: Geodetic, b: Geodetic): boolean {
  const turn = wrapAngle(b.longitude - a.longitude);
  // Close by a pole, a straight line leaves the area between its ends.
  if (!(Math.abs(turn) < 0.005)) return true;
  const margin = BOW / EARTH_EQUATORIAL_RADIUS;
  const wider = margin / Math.cos(a.latitude);
  const { lowest, highest } =
    terrain.heightsWithin?.({
      south: Math.min(a.latitude, b.latitude) - margin,
      north: Math.max(a.latitude, b.latitude) + margin,
      west: a.longitude + Math.min(0, turn) - wider,
      east: a.longitude + Math.max(0, turn) + wider,
    }) ?? terrain;
  return Math.min(a.height, b.height) - BOW <= highest && Math.max(a.height, b.height) + BOW >= lowest;
}

/** The samples, with one more at each edge of the known ground. */
function* withEdges(f: (u: number) => number, steps: Iterable<number>): Generator<Sample> {
  let last: Sample | undefined;
  for (const u of steps) {
    const next = { u, value: f(u) };
    if (last && Number.isNaN(last.value) !== Number.isNaN(next.value)) {
      let [known, unknown] = Number.isNaN(last.value) ? [next, last] : [last, next];
      for (let round = 0; round < 30; round++) {
        const middle = (known.u + unknown.u) / 2;
        const sample = { u: middle, value: f(middle) };
        if (Number.isNaN(sample.value)) unknown = sample;
        else known = sample;
      }
      yield known;
    }
    yield (last = next);
  }
}

/** The samples, with one more wherever f turns back from zero between them, as it does over a crest. */
function* withTurns(f: (u: number) => number, samples: Iterable<Sample>): Generator<Sample> {
  let a: Sample | undefined;
  let b: Sample | undefined;
  for (const c of samples) {
    const turn = a && b && acrossZero(f, a, b, c);
    const early = a && b && turn && (turn.u - b.u) * (a.u - b.u) > 0;
    if (early) yield turn;
    if (b) yield b;
    if (turn && !early) yield turn;
    [a, b] = [b, c];
  }
  if (b) yield b;
}

/** A golden-section search for a value of the other sign, if the middle sample is the nearest to zero. */
function acrossZero(f: (u: number) => number, a: Sample, b: Sample, c: Sample): Sample | undefined {
  const sign = b.value < 0 ? -1 : 1;
  if (!(sign * b.value < sign * a.value && sign * b.value <= sign * c.value)) return undefined;
  let [near, best, far] = [a.u, b, c.u];
  for (let round = 0; round < 25; round++) {
    if (Math.abs(near - best.u) > Math.abs(far - best.u)) [near, far] = [far, near];
    const u = best.u + GOLDEN * (far - best.u);
    const sample = { u, value: f(u) };
    if (sign * sample.value < 0) return sample;
    if (sign * sample.value < sign * best.value) [near, best] = [best.u, sample];
    else far = u;
  }
  return undefined;
}

/** NaN if the search runs into unknown ground, or if the curve had crossed before it. */
function rootBetween(f: (u: number) => number, from: number, to: number): number {
  if (f(from) * f(to) > 0) return NaN;
  const root = findRoot((u) => f(u) || 0, from, to, 1e-12 * Math.abs(to - from));
  return Number.isNaN(f(root)) ? NaN : root;
}
