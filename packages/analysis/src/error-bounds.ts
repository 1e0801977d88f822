// What an orbit's uncertainty leaves in the slant range and the Doppler parameters.
import { type Motion, type OrbitModel, series, type Vec3, vector } from "@sardop/core";
import {
  type Aims,
  createRadar,
  type Radar,
  type Samples,
  type Satellite,
  satellitesOf,
  targetOf,
} from "@sardop/doppler";

/** 95 % bounds, laid out as `Samples` are. They are NaN where a sample has no target. */
export interface ErrorBounds {
  readonly slantRange: Float64Array;
  /** Of f_dc, f_1r, …, one array each. */
  readonly doppler: readonly Float64Array[];
}

/** The metres and m/s by which the satellite is moved, to see how a beam's target follows it. */
const NUDGES = [1, 1e-3];

/**
 * Bounds on what the fit to an orbit's data leaves in each aim's results at these times, or undefined where no orbit
 * declares an uncertainty. A beam's bound holds both for the ground point that it found, and for the one that it would
 * find from the true orbit.
 */
export function errorBounds(
  radar: Radar,
  aims: Aims,
  times: ArrayLike<number>,
  order: number,
): ErrorBounds | undefined {
  const { orbit, earth, rotation, wavelength, receiver } = radar.setup;
  const [transmitter, ...receivers] = satellitesOf(radar.setup);
  const fitted = receivers.filter((each) => each.orbit.uncertainty !== undefined);
  if (!orbit.uncertainty && fitted.length === 0) return undefined;
  // Each satellite's error counts once for each leg that ends at it.
  const toHertz = (receiver ? -1 : -2) / wavelength;
  const deviationsOf = ({ orbit: own }: Satellite, t: number): Motion[] =>
    (own.uncertainty?.(t, order) ?? []).map((each) =>
      own.frame === "inertial" ? rotation.toEarthFixed(t, each) : each,
    );
  const motions = new Map(Array.from(times, (t) => [t, radar.motion(t, order)]));
  const sampled = (change: Motion, locate: boolean): Samples => {
    const moved: OrbitModel = {
      frame: "earth-fixed",
      span: orbit.span,
      motion: (t) => (motions.get(t) ?? []).map((each, k) => (k < change.length ? vector.add(each, change[k]) : each)),
    };
    const options = { order, locate: locate && (["latitude", "longitude"] as const) };
    // Light time and effects change how a result follows the orbit by parts in ten thousand, which no bound resolves.
    return createRadar({ ...radar.setup, orbit: moved, timing: undefined, effects: undefined })
      .batch(aims, options)
      .fill(times);
  };
  const base = sampled([], true);
  // For a beam: three nudges of the position, and then three of the velocity.
  const nudged = ("targets" in aims || !orbit.uncertainty ? [] : [0, 1, 2, 3, 4, 5]).map((part) => {
    const along = (k: number): Vec3 => {
      const size = (axis: number): number => (3 * k + axis === part ? NUDGES[k] : 0);
      return [size(0), size(1), size(2)];
    };
    return resultsOf(sampled([along(0), along(1)], false));
  });

  const results = resultsOf(base);
  const bounds = results.map((each) => new Float64Array(each.length).fill(NaN));
  const count = base.status.length / times.length;
  for (let instant = 0; instant < times.length; instant++) {
    const t = times[instant];
    const motion = motions.get(t) ?? [];
    const deviations = deviationsOf(transmitter, t);
    const others = fitted.map((each) => ({ deviations: deviationsOf(each, t), motion: each.motion(t, order) }));
    for (let sample = instant * count; sample < (instant + 1) * count; sample++) {
      if (base.status[sample] !== 0) continue;
      const target = earth.toCartesian(targetOf(base, aims, sample));
      const sight = lineOfSight(motion, target);
      results.forEach((result, k) => {
        const scale = k === 0 ? 1 : toHertz;
        const slopes = nudged.map((each, part) => (each[k][sample] - result[sample]) / NUDGES[part < 3 ? 0 : 1]);
        let [fixed, landed] = [0, 0];
        for (const deviation of deviations) {
          const [byState, byRest] = changeOf(sight, deviation, k, scale);
          fixed += (byState + byRest) ** 2;
          landed +=
            slopes.reduce((sum, slope, part) => sum + slope * deviation[part < 3 ? 0 : 1][part % 3], byRest) ** 2;
        }
        // At the horizon a nudged beam may miss the Earth, and then `landed` is NaN.
        bounds[k][sample] = Math.sqrt(nudged.length > 0 && landed > fixed ? landed : fixed);
      });
      // The two orbits' errors may be related, as in one file, so their bounds add up and not their squares.
      for (const other of others) {
        const back = lineOfSight(other.motion, target);
        for (let k = 1; k <= order; k++) {
          const changes = other.deviations.map((deviation) => changeOf(back, deviation, k, toHertz));
          bounds[k][sample] += Math.hypot(...changes.map(([byState, byRest]) => byState + byRest));
        }
      }
    }
  }
  return { slantRange: bounds[0], doppler: bounds.slice(1) };
}

/** By Leibniz's rule, the range's k-th derivative changes by Σ C(k, j) · û⁽ᵏ⁻ʲ⁾ · δr⁽ʲ⁾. The terms with j < 2 come apart. */
function changeOf(sight: Motion, deviation: Motion, k: number, scale: number): [byState: number, byRest: number] {
  let [byState, byRest] = [0, 0];
  for (let j = 0, choose = 1; j <= k; choose *= (k - j) / ++j) {
    const term = scale * choose * vector.dot(sight[k - j], deviation[j]);
    if (j < 2) byState += term;
    else byRest += term;
  }
  return [byState, byRest];
}

function resultsOf({ slantRange, doppler }: Samples): Float64Array[] {
  return [slantRange, ...doppler];
}

/** The unit vector û from the target to the satellite, and its derivatives. */
function lineOfSight(motion: Motion, target: Vec3): Motion {
  const offset = series.fromMotion(motion.with(0, vector.subtract(motion[0], target)));
  const inverse = series.power(series.dot(offset, offset), -0.5);
  return series.toMotion(series.vector((axis) => series.multiply(offset[axis], inverse)));
}
