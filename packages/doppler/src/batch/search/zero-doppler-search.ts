// The tuned counterpart of ../../zero-doppler-times.ts, for many targets. Polynomials over short steps (steps.ts) settle nearly every
// crossing. The plain search takes each step in which they leave a doubt.
import { geodeticNormal, type Interval, type Vec3, vector } from "@sardop/core";
import { sharedKernels } from "@sardop/kernels";
import { isPlainPath } from "../../path/path-setup.js";
import { earthFixedMotion, type Setup } from "../../setup.js";
import { requireInterval, zeroDopplerTimes } from "../../zero-doppler-times.js";
import { byTarget, Found, IN_DOUBT, type RangedCrossings } from "./found.js";
import { scalarCrossings } from "./scalar-crossings.js";
import { simdCrossings } from "./simd-crossings.js";
import { squashOf, START, STEP, STOP, windowsOf } from "./steps.js";
import { type TargetColumns, type Targets, targetSet } from "./targets.js";

/** For fewer targets, the plain search costs less than the polynomials. */
const LEAST_TARGETS = 8;

export function searchZeroDoppler(
  setup: Setup,
  given: Targets | TargetColumns,
  interval: Interval,
  doppler: number,
): RangedCrossings {
  requireInterval(interval, doppler);
  const targets = targetSet(setup.earth, given);
  const found = new Found(targets.count);
  const sightOf = (target: number, t: number): Vec3 =>
    vector.subtract(earthFixedMotion(setup, t, 0)[0], targets.position(target));
  const searchPlainly = (target: number, within: Interval): void => {
    for (const t of zeroDopplerTimes(setup, targets.geodetic(target), within, doppler)) {
      const last = found.count - 1;
      if (last < 0 || found.target[last] !== target || found.t[last] !== t)
        found.add(target, t, vector.norm(sightOf(target, t)));
    }
  };
  /** Asks the orbit about each entry from `first` on that the polynomials left open. */
  const settle = (first: number, steps: Float64Array): void => {
    let open = first;
    while (open < found.count && found.slantRange[open] > 0) open++;
    const { target, t, slantRange } = found.cutFrom(open);
    for (let at = 0; at < t.length; at++) {
      if (slantRange[at] > 0) found.add(target[at], t[at], slantRange[at]);
      else if (slantRange[at] === IN_DOUBT) {
        searchPlainly(target[at], { start: steps[STEP * t[at] + START], stop: steps[STEP * t[at] + STOP] });
      } else {
        const sight = sightOf(target[at], t[at]);
        if (vector.dot(geodeticNormal(targets.geodetic(target[at])), sight) >= 0)
          found.add(target[at], t[at], vector.norm(sight));
      }
    }
  };

  // The polynomials are those of twice the slant range at 0 Hz.
  const fitted = isPlainPath(setup) && doppler === 0 && targets.count >= LEAST_TARGETS;
  let windows = 0;
  for (const { window, steps } of windowsOf(setup, interval, fitted)) {
    windows++;
    if (!steps) {
      for (let target = 0; target < targets.count; target++) searchPlainly(target, window);
      continue;
    }
    const [first, kernels] = [found.count, sharedKernels()];
    if (kernels) simdCrossings(kernels, setup.earth, steps, targets, squashOf(setup), found);
    else scalarCrossings(steps, targets, squashOf(setup), found);
    settle(first, steps);
  }
  return windows > 1 ? byTarget(found.all(), targets.count) : found.all();
}
