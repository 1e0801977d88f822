import { vector } from "@sardop/core";
import type { Observation } from "../observation.js";
import { requireOrder } from "../parameters.js";
import type { Setup } from "../setup.js";
import { endsAt } from "./ends.js";
import type { PathMeasures } from "./path-setup.js";
import { pathOver, type TwoWayPath, visibilityOf } from "./two-way-path.js";

export function measuresOf({ phase, group, toTransmitter, toReceiver }: TwoWayPath): PathMeasures {
  const receiverRange = vector.norm(toReceiver);
  const bistaticAngle = receiverRange > 0 ? vector.angle(toTransmitter, toReceiver) : NaN;
  return { phase: phase[0], group: group[0], receiverRange, bistaticAngle };
}

/** What the transmitter alone has found, with the Doppler parameters of the whole path. */
export function alongPath(setup: Setup, t: number, seen: Observation, order: number): Observation {
  requireOrder(order);
  if (seen.status !== "ok") return seen;
  const { target, position, attitude } = seen;
  const ends = endsAt(setup, t, order);
  if (visibilityOf(ends, target, position) < 0) return { status: "below-horizon", ...(attitude && { attitude }) };
  const path = pathOver(setup, ends, target, position);
  return { ...seen, doppler: path.phase.slice(1).map((rate) => -rate / setup.wavelength), path: measuresOf(path) };
}
