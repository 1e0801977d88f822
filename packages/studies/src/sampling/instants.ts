import { InputError } from "@sardop/core";
import { formatUtc, later } from "@sardop/frames";
import { describeTime, type Mission } from "@sardop/mission";

/** Up to this many instants, an orbit that may have gaps is tried at all of them before any row is given. */
const MOST_TRIED = 20_000;

export function timeColumns({ epoch }: Mission): string[] {
  return epoch ? ["t_s", "time_utc"] : ["t_s"];
}

export function timestamps({ epoch }: Mission, times: ArrayLike<number>): (string | null)[] {
  return Array.from(times, (t) => (epoch && !Number.isNaN(t) ? formatUtc(later(epoch, t)) : null));
}

/** The mission's instants, at most `size` at a time. */
export function* instantBlocks(mission: Mission, size: number): Generator<Float64Array> {
  const { times, progress } = mission;
  for (let first = 0; first < times.count; first += size) {
    yield instantsFrom(mission, first, size);
    if (times.count > size) progress(Math.min(1, (first + size) / times.count));
  }
}

export function instantsFrom({ times }: Mission, first: number, most: number): Float64Array {
  return new Float64Array(Math.min(most, times.count - first)).map((_, index) => times.at(first + index));
}

/** Brings out what the orbit would refuse, so that a run does not fail halfway through its output. */
export function tryOrbit(mission: Mission, order: number): void {
  const { orbit, earth, rotation, times, epoch } = mission;
  const ends = [times.at(0), times.at(times.count - 1)];
  timestamps(mission, ends);
  for (const t of ends) {
    const motion = orbit.motion(t, order).slice(0, 1);
    const [position] = orbit.frame === "inertial" ? rotation.toEarthFixed(t, motion) : motion;
    if (earth.toGeodetic(position).height <= 0) {
      throw new InputError(`At ${describeTime(epoch, t)} the satellite is inside the Earth.`, {
        fix: "Raise the orbit, or check the Earth's size.",
      });
    }
  }
  if (!Number.isFinite(orbit.span.stop - orbit.span.start) || times.count > MOST_TRIED) return;
  for (let index = 0; index < times.count; index++) orbit.motion(times.at(index), order);
}
