import { type Geodetic, geodeticNormal, type Series, series, type SeriesVec3, type Vec3, vector } from "@sardop/core";
import { requireTarget } from "../aim.js";
import { requireOrder } from "../parameters.js";
import type { RadarExtras, RadarSetup, Setup } from "../setup.js";
import { delayOf, displacementOf } from "./effects.js";
import { type Ends, endsAt, type EndState } from "./ends.js";
import { legsOf } from "./light-time.js";

/** The signal's way from the transmitter over a target to the receiver. */
export interface TwoWayPath {
  /** [P, P′, P″, …] in metres and seconds: the path that the carrier's phase gives. f_dc is −P′/λ. */
  readonly phase: readonly number[];
  /** The same of the path that the echo's delay gives. */
  readonly group: readonly number[];
  /** From the target to each end, as they stand at the instant. */
  readonly toTransmitter: Vec3;
  readonly toReceiver: Vec3;
  /** The cosine of the larger incidence among the satellites. It is negative once either has set. */
  readonly visibility: number;
}

/**
 * The path over a fixed target at `t`, with `order` derivatives (0 to 12), whether or not the target is in view.
 * `setup` is a radar's. `position` saves converting the target.
 */
export function twoWayPath(
  setup: Required<RadarSetup> & RadarExtras,
  t: number,
  target: Geodetic,
  order: number,
  position?: Vec3,
): TwoWayPath {
  if (order !== 0) requireOrder(order);
  requireTarget(target);
  return pathOver(setup, endsAt(setup, t, order), target, position ?? setup.earth.toCartesian(target));
}

/** It needs no light time, so it holds up to the very end of an orbit's data. */
export function visibilityOf({ transmitter, receiver }: Ends, target: Geodetic, position: Vec3): number {
  const normal = geodeticNormal(target);
  const cosine = ({ end, motion }: EndState): number =>
    end.orbit ? vector.dot(normal, vector.unit(vector.subtract(motion[0], position))) : 1;
  return Math.min(cosine(transmitter), cosine(receiver));
}

export function pathInVacuum({ timing }: Setup, ends: Ends, position: Vec3, displacement?: SeriesVec3): Series {
  const target = series.vector((axis) =>
    series.offset(displacement?.[axis] ?? series.constant(0, ends.order), position[axis]),
  );
  return series.add(...legsOf(ends, target, timing));
}

export function pathOver(setup: Setup, ends: Ends, target: Geodetic, position: Vec3): TwoWayPath {
  const { t, order, transmitter, receiver } = ends;
  const state = { t, order, target, position };
  const inVacuum = pathInVacuum(setup, ends, position, displacementOf(setup, state));
  const delay = delayOf(setup, ends, state);
  const delayed = (by: Series | undefined): number[] => series.toDerivatives(by ? series.add(inVacuum, by) : inVacuum);
  return {
    phase: delayed(delay?.phase),
    group: delayed(delay?.group),
    toTransmitter: vector.subtract(transmitter.motion[0], position),
    toReceiver: vector.subtract(receiver.motion[0], position),
    visibility: visibilityOf(ends, target, position),
  };
}
