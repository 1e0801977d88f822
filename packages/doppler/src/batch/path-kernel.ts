// The tuned counterpart of ../path/light-time.ts: both legs of a path in vacuum, for many targets at one instant.
//
// A leg is L = |d|, with d = a(u) − p + Δ ω×p − ½Δ² ω×ω×p + …, Δ = ±L/c and u the time at which the pulse passes the far
// end. Taylor term k of d is what the lower terms make of it, plus g · L_k. So L² = d·d gives each L_k in turn, with no passes.
import { type SeriesVec3, SPEED_OF_LIGHT, type Vec3, vector } from "@sardop/core";
import { MAX_ORDER } from "../parameters.js";
import { coversAround, longestLeg } from "../path/coverage.js";
import type { Ends, EndState } from "../path/ends.js";
import type { Timing } from "../path/path-setup.js";

const TERMS = MAX_ORDER + 3;
/** Seconds. Over a longer flight, one polynomial would no longer follow a low orbit to rounding. */
const LONGEST_FLIGHT = 1;

/** An end's path about the instant: x, y and z of each Taylor term in turn. */
class Track {
  readonly terms: Float64Array = new Float64Array(3 * TERMS);
  count = 0;

  /** With a `reach`, two further terms carry the highest derivative through its values so many seconds to each side. */
  update({ end, motion }: EndState, t: number, reach: number): void {
    const top = motion.length - 1;
    const derivatives = [...motion];
    if (reach > 0) {
      const [early, late] = [t - reach, t + reach];
      const falling = vector.scale(vector.subtract(motion[top], end.motion(early, top)[top]), 1 / (t - early));
      const rising = vector.scale(vector.subtract(end.motion(late, top)[top], motion[top]), 1 / (late - t));
      derivatives.push(
        vector.scale(vector.add(rising, falling), 0.5),
        vector.scale(vector.subtract(rising, falling), 1 / reach),
      );
    }
    this.count = derivatives.length;
    for (let k = 0, factorial = 1; k < this.count; factorial *= ++k) {
      for (let axis = 0; axis < 3; axis++) this.terms[3 * k + axis] = derivatives[k][axis] / factorial;
    }
  }
}

export class PathKernel {
  /** The Taylor terms of the two-way path, after `solve`. */
  readonly path: Float64Array = new Float64Array(TERMS);
  private readonly timing: Timing;
  private readonly order: number;
  private readonly transmitter = new Track();
  private readonly receiver = new Track();
  private monostatic = true;
  private spin: Vec3 = [0, 0, 0];
  /** As x, y and z of each term in turn: the target's path, the far end's about the time u₀, and d. */
  private readonly target = new Float64Array(3 * TERMS);
  private readonly shifted = new Float64Array(3 * TERMS);
  private readonly line = new Float64Array(3 * TERMS);
  /** The time of the bounce, from the instant. */
  private readonly bounce = new Float64Array(TERMS);
  private readonly length = new Float64Array(TERMS);
  /** Term k of (u − u₀)ʲ is at j · TERMS + k. */
  private readonly powers = new Float64Array(TERMS * TERMS);

  constructor(timing: Timing, order: number) {
    this.timing = timing;
    this.order = order;
  }

  /** False where an orbit is not one smooth curve throughout a flight. The plain code must then do this instant. */
  prepare({ t, transmitter, receiver, spin }: Ends): boolean {
    const states = receiver === transmitter ? [transmitter] : [transmitter, receiver];
    const reach = this.timing === "stop-and-go" ? 0 : 2 * longestLeg(states.map(({ motion }) => motion[0]));
    const around = { start: t - reach, stop: t + reach };
    const smooth = ({ end: { orbit } }: EndState): boolean =>
      !orbit || (coversAround(orbit, around) && !orbit.independentDerivatives && !orbit.breaks?.(around).length);
    if (reach > 0 && !(reach < LONGEST_FLIGHT && states.every(smooth))) return false;
    this.monostatic = receiver === transmitter;
    this.spin = spin;
    this.transmitter.update(transmitter, t, reach);
    if (!this.monostatic) this.receiver.update(receiver, t, reach);
    return true;
  }

  solve(position: Vec3, displacement: SeriesVec3 | undefined): void {
    const { timing, order, transmitter, target, bounce, length, path } = this;
    const receiver = this.monostatic ? transmitter : this.receiver;
    for (let k = 0; k <= order; k++) {
      for (let axis = 0; axis < 3; axis++) {
        target[3 * k + axis] = (k === 0 ? position[axis] : 0) + (displacement ? displacement[axis][k] : 0);
      }
      bounce[k] = k === 1 ? 1 : 0;
    }
    // The leg whose far end the instant names comes first, and tells when the bounce is.
    const backward = timing === "receive";
    const sense = timing === "stop-and-go" ? 0 : backward ? 1 : -1;
    const pinned = timing !== "bounce";
    this.leg(backward ? receiver : transmitter, sense, !pinned);
    for (let k = 0; k <= order; k++) {
      path[k] = length[k];
      if (pinned) bounce[k] -= (sense * length[k]) / SPEED_OF_LIGHT;
    }
    if (sense !== 0 || !this.monostatic) this.leg(backward ? transmitter : receiver, -sense, sense !== 0);
    for (let k = 0; k <= order; k++) path[k] += length[k];
  }

  /** Fills `length`. The far end is passed `sense` · L/c after the bounce, which is at the instant itself unless `free`. */
  private leg({ terms, count }: Track, sense: number, free: boolean): void {
    const { order, target, shifted, line, bounce, length, powers, spin } = this;
    const perMetre = sense / SPEED_OF_LIGHT;
    const onceX = spin[1] * target[2] - spin[2] * target[1];
    const onceY = spin[2] * target[0] - spin[0] * target[2];
    const onceZ = spin[0] * target[1] - spin[1] * target[0];
    const twiceX = spin[1] * onceZ - spin[2] * onceY;
    const twiceY = spin[2] * onceX - spin[0] * onceZ;
    const twiceZ = spin[0] * onceY - spin[1] * onceX;
    // ω×ω×ω×p is −ω² ω×p.
    const spinSquared = spin[0] * spin[0] + spin[1] * spin[1] + spin[2] * spin[2];

    // Each pass gains the factor v/c in the value.
    let range = 0;
    let lag = 0;
    let met = 0;
    for (let pass = sense === 0 ? 3 : 0; pass < 4; pass++) {
      lag = perMetre * range;
      met = free ? bounce[0] + lag : 0;
      let x = 0;
      let y = 0;
      let z = 0;
      for (let at = free ? 3 * count - 3 : 0; at >= 0; at -= 3) {
        x = x * met + terms[at];
        y = y * met + terms[at + 1];
        z = z * met + terms[at + 2];
      }
      const along = lag * (1 - (spinSquared * lag * lag) / 6);
      const inward = (lag * lag) / 2;
      x = line[0] = x - target[0] + (along * onceX - inward * twiceX);
      y = line[1] = y - target[1] + (along * onceY - inward * twiceY);
      z = line[2] = z - target[2] + (along * onceZ - inward * twiceZ);
      range = Math.sqrt(x * x + y * y + z * z);
    }
    length[0] = range;
    if (range === 0) {
      length.fill(0);
      return;
    }

    const far = free ? shifted : terms;
    if (free) {
      shifted.set(terms);
      for (let low = 0; low <= 3 * order; low += 3) {
        for (let at = 3 * count - 4; at >= low; at--) shifted[at] += met * shifted[at + 3];
      }
    }
    const moving = free ? 1 : 0;
    const gx = perMetre * (moving * far[3] + onceX - lag * twiceX);
    const gy = perMetre * (moving * far[4] + onceY - lag * twiceY);
    const gz = perMetre * (moving * far[5] + onceZ - lag * twiceZ);
    const inverse = 1 / (range - (line[0] * gx + line[1] * gy + line[2] * gz));

    for (let k = 1; k <= order; k++) {
      let lengths = 0;
      let lines = 0;
      for (let j = 1; j < k; j++) {
        const a = 3 * j;
        const b = 3 * (k - j);
        lengths += length[j] * length[k - j];
        lines += line[a] * line[b] + line[a + 1] * line[b + 1] + line[a + 2] * line[b + 2];
      }
      const inward = (perMetre * perMetre * lengths) / 2;
      const first = free ? 3 : 3 * k;
      const share = free ? bounce[k] : 1;
      let x = share * far[first] - target[3 * k] - inward * twiceX;
      let y = share * far[first + 1] - target[3 * k + 1] - inward * twiceY;
      let z = share * far[first + 2] - target[3 * k + 2] - inward * twiceZ;
      for (let j = 2; free && j <= k; j++) {
        let power = 0;
        for (let i = 1; i <= k - j + 1; i++) power += powers[TERMS + i] * powers[(j - 1) * TERMS + k - i];
        powers[j * TERMS + k] = power;
        x += power * far[3 * j];
        y += power * far[3 * j + 1];
        z += power * far[3 * j + 2];
      }
      const term = (length[k] = (line[0] * x + line[1] * y + line[2] * z + (lines - lengths) / 2) * inverse);
      line[3 * k] = x + gx * term;
      line[3 * k + 1] = y + gy * term;
      line[3 * k + 2] = z + gz * term;
      powers[TERMS + k] = bounce[k] + perMetre * term;
    }
  }
}
