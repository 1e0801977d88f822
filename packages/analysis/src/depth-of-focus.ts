// How far from a reference target another may lie, and still be focused with the reference's phase history.
import { findRoot, isInputError, vector } from "@sardop/core";
import { createRadar, type Observed, type Radar } from "@sardop/doppler";
import { largestPhaseError } from "./aperture/aperture.js";
import { type RangeHistory, rangeHistory } from "./aperture/range-history.js";
import { phaseError, type RangeModel } from "./aperture/range-models.js";
import { anglesTo, type BeamCentre } from "./beam/antenna.js";
import { groundDistance, withoutTerrain } from "./ground.js";

/** A target's coordinates: its slant range, the time at which the beam's centre crosses it, and its height. */
export const DEPTH_AXES = ["range", "azimuth", "height"] as const;

export type DepthAxis = (typeof DEPTH_AXES)[number];

/**
 * What ends a search early: the ground ends at nadir or the horizon, the orbit's or the attitude's data end, or the
 * phase stays within the threshold as far as it makes sense to look.
 */
export type DepthLimit = "ground-ends" | "data-end" | "unbounded";

export interface Depth {
  /** Metres, or seconds in azimuth. With a `limit`, targets focus at least so far. */
  readonly offset: number;
  readonly limit?: DepthLimit;
  /** Metres over the ground from the reference to the nearer of the two targets at that offset. */
  readonly groundOffset: number;
  /** In azimuth: whether the beam all but stays on the reference, so that time hardly tells targets apart. */
  readonly standsStill: boolean;
}

export interface DepthOptions {
  /** What the processor takes the reference's history to be. Default: the true one. */
  readonly model?: RangeModel;
  /** Radians. Default π/4. */
  readonly threshold?: number;
}

interface Neighbour {
  readonly seen: Observed;
  readonly history: RangeHistory;
}

/** Metres within which a beam that is aimed by the reference's coordinates must find it again. */
const SAME_TARGET = 0.01;
/** Metres. No ground lies farther above or below a reference. */
const FARTHEST_HEIGHT = 100e3;
/** The first offset and the longest step are these shares of the farthest, and offsets grow by factors within these. */
const SEARCH = { first: 1e-5, step: 1 / 16, leastGrowth: 1.1, mostGrowth: 32, tolerance: 1e-6 };
/** Below this share of the satellite's speed, a footprint counts as standing. */
const STANDING = 0.01;

/**
 * The smaller of the two directions' offsets along an axis at which a target's phase history, over an aperture centred
 * on its own time, parts from the reference's by the threshold. Their values and slopes at the centre do not count, as
 * these only shift the image. `apertureLimit` must allow the reference's aperture. Undefined if the model fails the
 * reference itself.
 */
export function depthOfFocus(
  reference: BeamCentre,
  axis: DepthAxis,
  length: number,
  options: DepthOptions = {},
): Depth | undefined {
  const { radar, t, seen, squint } = reference;
  const own = rangeHistory(radar, t, seen);
  const { model = own, threshold = Math.PI / 4 } = options;
  const errorOf = ({ seen: { doppler }, history }: Neighbour): ((offset: number) => number) => {
    const error = phaseError(history, model);
    return (offset) => error(offset) - 2 * Math.PI * (doppler[0] - seen.doppler[0]) * offset;
  };
  const throughout = (each: Neighbour): number => largestPhaseError(each.history, errorOf(each), length);
  const atEnds = (each: Neighbour): number =>
    Math.max(...[-length / 2, length / 2].map((end) => Math.abs(errorOf(each)(end))));
  if (throughout({ seen, history: own }) >= threshold) return undefined;

  const neighbours = neighboursOf(reference, axis, length);
  const [position, velocity] = radar.motion(t, 1);
  const farthest = {
    range: seen.slantRange / 2,
    // About a quarter of a revolution.
    azimuth: Math.min((Math.PI / 2) * (vector.norm(position) / vector.norm(velocity)), 21_600),
    height: FARTHEST_HEIGHT,
  }[axis];
  const worst = (measure: (each: Neighbour) => number) => (offset: number) => {
    const pair = neighbours(offset);
    return typeof pair === "string" ? pair : Math.max(...pair.map(measure)) / threshold;
  };
  // The error is nearly always largest at the aperture's ends, which are far cheaper to try than all of it.
  let found = firstExcess(worst(atEnds), farthest);
  if (Number(worst(throughout)(found.offset)) > 1 + 100 * SEARCH.tolerance)
    found = firstExcess(worst(throughout), farthest);

  const pair = neighbours(found.offset);
  const { earth } = radar.setup;
  const distances =
    typeof pair === "string"
      ? [0]
      : pair.map((each) => groundDistance(earth, seen.target, each.seen.target, seen.target.height));
  const sweep = (side: number): number =>
    Math.abs((anglesTo(radar, t + side * found.offset, seen.position)?.squint ?? NaN) - squint) * seen.slantRange;
  const standsStill =
    axis === "azimuth" && [-1, 1].every((side) => sweep(side) < STANDING * vector.norm(velocity) * found.offset);
  return { ...found, groundOffset: Math.min(...distances), standsStill };
}

/** The two targets that differ from the reference by an offset along one axis alone. */
function neighboursOf(
  reference: BeamCentre,
  axis: DepthAxis,
  length: number,
): (offset: number) => Neighbour[] | DepthLimit {
  const { t, seen, squint } = reference;
  const radar = facing(reference);
  const at = (offset: number): Neighbour | DepthLimit => {
    const [range, time, height] = DEPTH_AXES.map((each) => (each === axis ? offset : 0));
    const aim = { slantRange: seen.slantRange + range, height: seen.target.height + height, squint };
    const found = radar?.observe(t + time, aim, { order: 1 });
    if (!radar || found?.status !== "ok") return "ground-ends";
    const history = rangeHistory(radar, t + time, found);
    if (history.covered < length / 2) return "data-end";
    return [-1, 1].some((side) => history.visibility((side * length) / 2) < 0)
      ? "ground-ends"
      : { seen: found, history };
  };
  return (offset) => {
    try {
      const pair = [at(-offset), at(offset)];
      return pair.find((each) => typeof each === "string") ?? (pair as Neighbour[]);
    } catch (error) {
      // The reference's own time has been served, so it is the other time that an orbit or an attitude refuses.
      if (axis === "azimuth" && isInputError(error)) return "data-end";
      throw error;
    }
  };
}

/** A radar on level ground whose aim by range finds the reference, which may lie on either side. None at nadir. */
function facing({ radar, t, seen, squint }: BeamCentre): Radar | undefined {
  const level = withoutTerrain(radar);
  const other = createRadar({ ...level.setup, look: level.setup.look === "left" ? "right" : "left" });
  return [level, other].find((each) => {
    const again = each.observe(t, { slantRange: seen.slantRange, height: seen.target.height, squint }, { order: 1 });
    return again.status === "ok" && vector.distance(again.position, seen.position) < SAME_TARGET;
  });
}

/** The first offset at which `share`, which is below 1 at no offset, reaches 1. */
function firstExcess(
  share: (offset: number) => number | DepthLimit,
  farthest: number,
): Pick<Depth, "offset" | "limit"> {
  let [last, next, end] = [0, SEARCH.first * farthest, farthest];
  let limit: DepthLimit = "unbounded";
  while (end - last > 1e-3 * Math.max(last, SEARCH.first * farthest)) {
    const value = share(next);
    if (typeof value === "string") [end, limit] = [next, value];
    else if (value >= 1) {
      const excess = (offset: number): number => {
        const each = share(offset);
        return typeof each === "string" ? 1 : each - 1;
      };
      return { offset: findRoot(excess, last, next, (SEARCH.tolerance * next) / Math.max(1, value)) };
    } else last = next;
    // The error grows about in proportion to the offset.
    const growth = typeof value === "string" ? Infinity : SEARCH.leastGrowth / value;
    const hoped = Math.min(last * Math.min(growth, SEARCH.mostGrowth) || end, last + SEARCH.step * farthest);
    next = Math.min(hoped, limit === "unbounded" ? end : (last + end) / 2);
  }
  return { offset: last, limit };
}
