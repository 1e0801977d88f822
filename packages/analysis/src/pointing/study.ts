// A radar's beams over some instants, ready to be mispointed again and again.
import { withPointingError } from "@sardop/attitude-error";
import { type Attitude, type Motion, vector } from "@sardop/core";
import { memoised } from "@sardop/core/internal";
import { type Beam, createRadar, type Radar, type Samples } from "@sardop/doppler";
import type { SamplePair } from "../comparison.js";

export const AXES = ["yaw", "pitch", "roll"] as const;

/** One axis alone, or the three together. */
export const AXIS_CHOICES = [...AXES, "all"] as const;

export type AxisChoice = (typeof AXIS_CHOICES)[number];

export interface PointingStudy {
  readonly radar: Radar;
  readonly beams: Beam<ArrayLike<number>>;
  readonly times: ArrayLike<number>;
  /** The number of beams. */
  readonly count: number;
  readonly order: number;
  /** The beams as commanded and with this error, some instants at a time. The next pair overwrites the last. */
  pairs(error: Attitude, options?: { readonly locate?: boolean }): Iterable<SamplePair>;
}

const BLOCK_SAMPLES = 16_384;
const MOST_INSTANTS_KEPT = 20_000;

export function pointingStudy(
  radar: Radar,
  beams: Beam<ArrayLike<number>>,
  times: ArrayLike<number>,
  order = 4,
): PointingStudy {
  const motions = new Map<number, Motion>();
  const motion = (t: number): Motion => {
    const known = motions.get(t) ?? radar.motion(t, order);
    if (motions.size < MOST_INSTANTS_KEPT) motions.set(t, known);
    return known;
  };
  // Light time asks the orbit for other times and orders than the instants' own.
  const { orbit, timing = "stop-and-go" } = radar.setup;
  const setup =
    timing === "stop-and-go"
      ? ({ ...radar.setup, orbit: { ...orbit, frame: "earth-fixed", motion } } as const)
      : radar.setup;
  const count = valuesOf(beams).length;
  const size = Math.ceil(BLOCK_SAMPLES / count);
  const instants = Float64Array.from(times);
  let injected: Attitude;
  const laws = [setup.attitude, withPointingError(setup.attitude, () => injected)];
  const blockAt = (start: number): Float64Array => instants.subarray(start, start + size);
  const sides = [false, true].map((locate) => {
    const [commanded, mispointed] = laws.map((attitude) =>
      createRadar({ ...setup, attitude }).batch(beams, { order, locate, relief: false }),
    );
    // The commanded beams are the same for every error, and the batch holds one block of them.
    return { commandedAt: memoised(1, (start: number) => commanded.fill(blockAt(start))), mispointed };
  });

  return {
    radar,
    beams,
    times,
    count,
    order,
    *pairs(error, { locate = false } = {}) {
      const { commandedAt, mispointed } = sides[Number(locate)];
      for (let start = 0; start < instants.length; start += size) {
        const block = blockAt(start);
        injected = error;
        yield { times: block, firstAim: 0, first: commandedAt(start), second: mispointed.fill(block) };
      }
    },
  };
}

/** The error on the chosen axes alone. */
export function errorOn(choice: AxisChoice, error: Attitude): Attitude {
  return choice === "all" ? error : { yaw: 0, pitch: 0, roll: 0, [choice]: error[choice] };
}

/** The error with each of its angles to either side. */
export function withEverySign(error: Attitude): Attitude[] {
  const [yaws, pitches, rolls] = AXES.map((axis) => (error[axis] === 0 ? [0] : [error[axis], -error[axis]]));
  return yaws.flatMap((yaw) => pitches.flatMap((pitch) => rolls.map((roll) => ({ yaw, pitch, roll }))));
}

/** Metres, in a straight line, by which a located sample's target moves. NaN where either has none. */
export function displacement({ radar, beams }: PointingStudy, { first, second }: SamplePair, sample: number): number {
  const [from, to] = [first, second].map(({ locations, ground }: Samples) =>
    radar.setup.earth.toCartesian({
      latitude: locations?.latitude[sample] ?? NaN,
      longitude: locations?.longitude[sample] ?? NaN,
      height: ground?.height[sample] ?? beams.height ?? 0,
    }),
  );
  return vector.distance(from, to);
}

/** The same kind of beam with one of its values. */
export function oneBeam(beams: Beam<ArrayLike<number>>, index: number): Beam<number[]> {
  return { ...beams, [quantityOf(beams)]: [valuesOf(beams)[index]] } as Beam<number[]>;
}

function quantityOf(beams: Beam<ArrayLike<number>>): string {
  return ["elevation", "incidence"].find((name) => name in beams) ?? "slantRange";
}

function valuesOf(beams: Beam<ArrayLike<number>>): ArrayLike<number> {
  return "elevation" in beams ? beams.elevation : "incidence" in beams ? beams.incidence : beams.slantRange;
}
