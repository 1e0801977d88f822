// Few beams at many instants, through the SIMD kernel. The models are asked in JavaScript, and all that follows from the attitude
// is done two instants at a time.
import type { Radii } from "@sardop/core";
import type { Setup } from "../../setup.js";
import { OK, type Samples } from "../samples.js";
import { beamKernel, type Beams, FEWEST_IN_GRID, isSettled } from "./beam-kernel.js";
import { Platforms } from "./platforms.js";

/** `fillInstant` is the ordinary way, which takes each instant that the kernel does not settle. */
export type Track = (
  times: ArrayLike<number>,
  into: Samples,
  fillInstant: (t: number, instant: number) => void,
) => void;

/** Undefined for many beams, and where the kernel cannot serve. */
export function simdTrack(setup: Setup, radii: Radii, beams: Beams, order: number): Track | undefined {
  const aims = beams.value;
  const kernel = aims.length > 0 && aims.length < FEWEST_IN_GRID ? beamKernel(radii, beams, order) : undefined;
  if (!kernel) return undefined;
  const { kernels, heap, chunk, mostInstants, at, slots } = kernel.space;
  const encoded = Array.from(aims, (value) => kernel.encode(value));
  const inPlane = Math.cos(beams.squint);
  const toSide = setup.look === "right" ? -inPlane : inPlane;
  let platforms = new Platforms(setup, order, 0);

  const fillChunk = (first: number, count: number, into: Samples, unsettled: Set<number>): void => {
    const filled = kernel.begin(into);
    const even = count + (count % 2);
    const { motions, frames, room } = platforms;
    heap.set(motions, at.motions);
    if (room === mostInstants) heap.set(frames, at.frames);
    else {
      for (let column = 0; column * room < frames.length; column++) {
        for (let k = 0; k < even; k++) heap[at.frames + column * mostInstants + k] = frames[column * room + k];
      }
    }
    kernels.mountAttitudes(even, order, -2 / setup.wavelength, -inPlane, toSide, Math.sin(beams.squint));

    slots[0] = undefined;
    for (let aim = 0; aim < aims.length; aim++) {
      heap.fill(encoded[aim][0], at.aims, at.aims + even);
      heap.fill(encoded[aim][1], at.aims + chunk, at.aims + chunk + even);
      if (!kernel.land(0, count, at.results, chunk)) {
        for (let k = 0; k < count; k++) if (!isSettled(heap[at.results + k])) unsettled.add(first + k);
      }
      for (const { column, index } of filled)
        scatter(heap, at.results + index * chunk, count, column, first * aims.length + aim, aims.length);
    }
  };

  return (times, into, fillInstant) => {
    const room = Math.min(mostInstants, times.length + (times.length % 2));
    if (platforms.room !== room) platforms = new Platforms(setup, order, room);
    into.status.fill(OK);
    const elevations = beams.quantity === "elevation" ? into.locations?.elevation : undefined;
    for (let sample = 0; elevations && sample < elevations.length; sample++)
      elevations[sample] = aims[sample % aims.length];

    for (let first = 0; first < times.length; first += room) {
      const count = Math.min(room, times.length - first);
      const unsettled = new Set<number>();
      platforms.fill(times, first, count, into.attitude);
      fillChunk(first, count, into, unsettled);
      for (const instant of unsettled) fillInstant(times[instant], instant);
    }
  };
}

function scatter(
  from: Float64Array,
  first: number,
  count: number,
  into: Float64Array,
  start: number,
  stride: number,
): void {
  for (let k = 0; k < count; k++) into[start + k * stride] = from[first + k];
}
