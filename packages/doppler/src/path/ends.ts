// The two ends of the path, as the turning Earth sees them.
import { type Motion, type OrbitModel, series, type SeriesVec3, type Vec3 } from "@sardop/core";
import { earthFixedMotion, type RadarExtras, type RadarSetup, type Setup } from "../setup.js";

/** The parts of a radar that say where its two ends are, and when. */
export type Flight = Required<Pick<RadarSetup, "orbit" | "earth" | "rotation">> &
  Pick<RadarExtras, "receiver" | "timing">;

export interface End {
  readonly name: "transmitter" | "receiver";
  /** Undefined for a site. */
  readonly orbit?: OrbitModel;
  /** Earth-fixed. */
  motion(t: number, order: number): Motion;
}

export interface Satellite extends End {
  readonly orbit: OrbitModel;
}

/** An end at one instant. */
export interface EndState {
  readonly end: End;
  /** With light time it is to the second order at least, which places it at any time of a pulse's flight. */
  readonly motion: Motion;
  /** To the instant's order. */
  readonly path: SeriesVec3;
}

/** What the paths to all targets share at one instant. Without a receiver, the two ends are one object. */
export interface Ends {
  readonly t: number;
  readonly order: number;
  readonly transmitter: EndState;
  readonly receiver: EndState;
  /** The Earth's angular velocity. */
  readonly spin: Vec3;
}

const STILL: Vec3 = [0, 0, 0];

/** The transmitter, and then the receiver if it is another. */
export function endsOf(setup: Flight): End[] {
  const flying = (name: End["name"], orbit: OrbitModel): End => {
    const own = { orbit, rotation: setup.rotation };
    return { name, orbit, motion: (t, order) => earthFixedMotion(own, t, order) };
  };
  const { receiver } = setup;
  const transmitter = flying("transmitter", setup.orbit);
  if (!receiver) return [transmitter];
  if ("orbit" in receiver) return [transmitter, flying("receiver", receiver.orbit)];
  const site = setup.earth.toCartesian(receiver.site);
  return [transmitter, { name: "receiver", motion: (_, order) => [site, ...new Array<Vec3>(order).fill(STILL)] }];
}

/** The transmitter, and then the receiver if that is another satellite. */
export function satellitesOf(setup: Flight): Satellite[] {
  return endsOf(setup).filter((end): end is Satellite => end.orbit !== undefined);
}

/** The receiver's Earth-fixed position and its first `order` derivatives: the transmitter's, where there is no other. */
export function receiverMotion(setup: Flight, t: number, order: number): Motion {
  const [transmitter, receiver = transmitter] = endsOf(setup);
  return receiver.motion(t, order);
}

export function endsAt(setup: Setup, t: number, order: number): Ends {
  const { timing = "stop-and-go" } = setup;
  const [transmitter, receiver = transmitter] = endsOf(setup).map((end): EndState => {
    const motion = end.motion(t, timing === "stop-and-go" ? order : Math.max(order, 2));
    return { end, motion, path: series.fromMotion(motion.slice(0, order + 1)) };
  });
  return { t, order, transmitter, receiver, spin: setup.rotation.angularVelocity(t) };
}
