// The tuned counterpart of earthFixedMotion and platformState, for many instants, into flat arrays.
import { bulkOf } from "@sardop/core/internal";
import { earthFixedMotion, type Setup } from "../../setup.js";
import type { Samples } from "../samples.js";

/** Yaw, pitch and roll, and then x, y and z of the orbit frame's up, forward and left. */
const FRAME_COLUMNS = 12;

export class Platforms {
  /** How many instants it holds, which is even. */
  readonly room: number;
  /** For each instant, x, y and z of the Earth-fixed position and of each derivative. */
  readonly motions: Float64Array;
  /** Columns of `room`. The angles are NaN at an instant that needs the ordinary way, to be marked or refused. */
  readonly frames: Float64Array;
  private readonly times: Float64Array;
  private readonly setup: Setup;
  private readonly order: number;

  constructor(setup: Setup, order: number, room: number) {
    this.setup = setup;
    this.order = order;
    this.room = room;
    this.times = new Float64Array(room);
    this.motions = new Float64Array(3 * (order + 1) * room);
    this.frames = new Float64Array(FRAME_COLUMNS * room);
  }

  fill(times: ArrayLike<number>, first: number, count: number, attitudes: Samples["attitude"]): void {
    const { frames, motions, room } = this;
    for (let k = 0; k < count; k++) this.times[k] = times[first + k];
    if (!this.moveInBulk(count)) this.moveOneByOne(count);
    this.steer(count);
    for (let k = 0; k < count; k++) {
      attitudes.yaw[first + k] = frames[k];
      attitudes.pitch[first + k] = frames[room + k];
      attitudes.roll[first + k] = frames[2 * room + k];
    }
    if (count % 2 === 0) return;
    // The odd one out is doubled, so that nothing left over from before counts.
    const size = 3 * (this.order + 1);
    motions.copyWithin(size * count, size * (count - 1), size * count);
    for (let at = count; at < frames.length; at += room) frames[at] = frames[at - 1];
  }

  private moveInBulk(count: number): boolean {
    const { times, motions, order } = this;
    const { orbit, rotation } = this.setup;
    const move = bulkOf(orbit, "motion");
    const turn = bulkOf(rotation, "toEarthFixed");
    if (!move || !turn || orbit.frame !== "inertial") return false;
    move(times, count, order, motions);
    turn(times, count, order, motions);
    return true;
  }

  private moveOneByOne(count: number): void {
    const { times, motions, order, setup } = this;
    for (let instant = 0, at = 0; instant < count; instant++) {
      const motion = earthFixedMotion(setup, times[instant], order);
      for (let k = 0; k <= order; k++, at += 3) {
        motions[at] = motion[k][0];
        motions[at + 1] = motion[k][1];
        motions[at + 2] = motion[k][2];
      }
    }
  }

  /** The same operations as platformState's, in the same order, so that a law gives the same angles to the last bit. */
  private steer(count: number): void {
    const { times, motions, frames, room } = this;
    const { rotation, attitude: law } = this.setup;
    for (let k = 0, at = 0; k < count; k++, at += 3 * this.order + 3) {
      const t = times[k];
      const x = motions[at];
      const y = motions[at + 1];
      const z = motions[at + 2];
      const spin = rotation.angularVelocity(t);
      const vx = motions[at + 3] + (spin[1] * z - spin[2] * y);
      const vy = motions[at + 4] + (spin[2] * x - spin[0] * z);
      const vz = motions[at + 5] + (spin[0] * y - spin[1] * x);
      const hx = y * vz - z * vy;
      const hy = z * vx - x * vz;
      const hz = x * vy - y * vx;
      const perRadius = 1 / Math.sqrt(x * x + y * y + z * z);
      const perMomentum = 1 / Math.sqrt(hx * hx + hy * hy + hz * hz);
      const upX = (frames[3 * room + k] = x * perRadius);
      const upY = (frames[4 * room + k] = y * perRadius);
      const upZ = (frames[5 * room + k] = z * perRadius);
      const leftX = (frames[9 * room + k] = hx * perMomentum);
      const leftY = (frames[10 * room + k] = hy * perMomentum);
      const leftZ = (frames[11 * room + k] = hz * perMomentum);
      const forwardX = (frames[6 * room + k] = leftY * upZ - leftZ * upY);
      const forwardY = (frames[7 * room + k] = leftZ * upX - leftX * upZ);
      const forwardZ = (frames[8 * room + k] = leftX * upY - leftY * upX);
      const attitude = Number.isNaN(leftX)
        ? undefined
        : law.attitude({
            t,
            position: [x, y, z],
            earthRelativeVelocity: [motions[at + 3], motions[at + 4], motions[at + 5]],
            inertialVelocity: [vx, vy, vz],
            orbitFrame: { up: [upX, upY, upZ], forward: [forwardX, forwardY, forwardZ], left: [leftX, leftY, leftZ] },
          });
      frames[k] = attitude ? attitude.yaw : NaN;
      frames[room + k] = attitude ? attitude.pitch : NaN;
      frames[2 * room + k] = attitude ? attitude.roll : NaN;
    }
  }
}
