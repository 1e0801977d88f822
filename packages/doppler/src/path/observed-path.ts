import { type Vec3, vector } from "@sardop/core";
import type { Observation } from "../observation.js";
import { requireOrder } from "../parameters.js";
import type { Setup } from "../setup.js";
import { endsAt } from "./ends.js";
import { pathOver, visibilityOf } from "./two-way-path.js";

/** NaN for a receiver that stands on the target. */
export function bistaticAngle(toTransmitter: Vec3, toReceiver: Vec3): number {
  return vector.norm(toReceiver) > 0 ? vector.angle(toTransmitter, toReceiver) : NaN;
}

/** What the transmitter alone has found, with the Doppler parameters of the whole path. */
export function alongPath(setup: Setup, t: number, seen: Observation, order: number): Observation {
  requireOrder(order);
  if (seen.status !== "ok") return seen;
  const { target, position, attitude } = seen;
  const ends = endsAt(setup, t, order);
  if (visibilityOf(ends, target, position) < 0) return { status: "below-horizon", ...(attitude && { attitude }) };
  const { phase, group, toTransmitter, toReceiver } = pathOver(setup, ends, target, position);
  return {
    ...seen,
    doppler: phase.slice(1).map((rate) => -rate / setup.wavelength),
    path: {
      phase: phase[0],
      group: group[0],
      receiverRange: vector.norm(toReceiver),
      bistaticAngle: bistaticAngle(toTransmitter, toReceiver),
    },
  };
}
