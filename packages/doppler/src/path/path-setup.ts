import { type Effect, type Geodetic, InputError, type OrbitModel } from "@sardop/core";
import { list } from "@sardop/core/internal";
import { requireTarget } from "../aim.js";

/** Which event of a pulse's flight a time names. Under "stop-and-go" nothing moves during the flight. */
export const TIMINGS = ["stop-and-go", "transmit", "bounce", "receive"] as const;

export type Timing = (typeof TIMINGS)[number];

/** A second satellite, whose inertial frame and clock are the transmitter's, or a place on the ground. */
export type Receiver =
  | { readonly orbit: OrbitModel }
  | {
      readonly site: Geodetic;
      /** Whether effects delay the leg to the site, as they do a satellite's. Default true. */
      readonly delayed?: boolean;
    };

/** How the signal's path departs from twice the slant range. */
export interface PathSetup {
  /** Default "stop-and-go". */
  readonly timing?: Timing;
  /** Default: the transmitter itself. */
  readonly receiver?: Receiver;
  readonly effects?: readonly Effect[];
}

/** The path over one target at one instant, in metres and radians. */
export interface PathMeasures<Value = number> {
  /** The two-way path that the carrier's phase gives. */
  readonly phase: Value;
  /** The two-way path that the echo's delay gives. */
  readonly group: Value;
  /** From the target to the receiver as it stands at the instant. */
  readonly receiverRange: Value;
  /** At the target, between the two ends as they stand at the instant. */
  readonly bistaticAngle: Value;
}

/** Whether the two-way path is twice the slant range: monostatic, stop-and-go and without effects. */
export function isPlainPath({ timing = "stop-and-go", receiver, effects = [] }: PathSetup): boolean {
  return timing === "stop-and-go" && !receiver && effects.length === 0;
}

export function requirePathSetup({ timing = "stop-and-go", receiver, effects = [] }: PathSetup): void {
  if (!TIMINGS.includes(timing)) {
    throw new InputError(`is ${timing}.`, { key: ["timing"], fix: `Give ${list(TIMINGS)}.` });
  }
  if (receiver && "orbit" in receiver === "site" in receiver) {
    throw new InputError("takes exactly one of orbit and site.", { key: ["receiver"] });
  }
  if (receiver && "site" in receiver) requireTarget(receiver.site);
  const idle = effects.findIndex((effect) => effect.delay === undefined && effect.displacement === undefined);
  if (idle >= 0) {
    throw new InputError("does nothing.", { key: ["effects", idle], fix: "Give it a delay or a displacement method." });
  }
}
