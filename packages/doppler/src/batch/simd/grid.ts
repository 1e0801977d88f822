// Many beams of one instant, through the SIMD kernel.
import type { Radii } from "@sardop/core";
import type { Fan } from "../../fan.js";
import type { InstantTerms } from "../instant-terms.js";
import { OK, type Samples } from "../samples.js";
import { beamKernel, type Beams, FEWEST_IN_GRID } from "./beam-kernel.js";

/** Tells whether it settled every beam. */
type Grid = (fan: Fan, terms: InstantTerms, into: Samples, offset: number) => boolean;

/** Undefined for few beams, and where the kernel cannot serve. */
export function simdGrid(radii: Radii, beams: Beams, order: number): Grid | undefined {
  const aims = beams.value;
  const kernel = aims.length >= FEWEST_IN_GRID ? beamKernel(radii, beams, order) : undefined;
  if (!kernel) return undefined;
  const { kernels, heap, chunk, at, slots } = kernel.space;
  const tables = Array.from({ length: Math.ceil(aims.length / chunk) }, (_, index) => {
    const count = Math.min(chunk, aims.length - index * chunk);
    const table = new Float64Array(chunk + count + (count % 2));
    // The kernel works on pairs. The odd one out is doubled, so that nothing left over from another grid counts.
    for (let k = 0; chunk + k < table.length; k++)
      [table[k], table[chunk + k]] = kernel.encode(aims[index * chunk + Math.min(k, count - 1)]);
    return table;
  });
  const viewsOf = (count: number): Float64Array[] =>
    Array.from({ length: order + 8 }, (_, index) =>
      heap.subarray(at.results + index * chunk, at.results + index * chunk + count),
    );
  const [whole, rest] = [viewsOf(chunk), viewsOf(aims.length % chunk)];

  return ({ down, side, ahead }, { motion, toHertz }, into, offset) => {
    const filled = kernel.begin(into);
    for (let axis = 0; axis < 3; axis++) {
      heap[at.frames + axis] = down[axis];
      heap[at.frames + 3 + axis] = side[axis];
      heap[at.frames + 6 + axis] = ahead[axis];
      for (let k = 0; k <= order; k++) heap[at.motions + 3 * k + axis] = motion[k][axis];
    }
    kernels.mountFan(order, toHertz[1]);

    let settled = true;
    for (let index = 0, first = 0; index < tables.length; index++, first += chunk) {
      const count = Math.min(chunk, aims.length - first);
      const slot = index % slots.length;
      if (slots[slot] !== tables[index]) heap.set((slots[slot] = tables[index]), at.aims + 2 * slot * chunk);
      if (!kernel.land(slot, count, at.results, chunk)) settled = false;
      const views = count === chunk ? whole : rest;
      for (const { column, index } of filled) column.set(views[index], offset + first);
    }
    into.status.fill(OK, offset, offset + aims.length);
    if (beams.quantity === "elevation" && into.locations?.elevation.length) into.locations.elevation.set(aims, offset);
    return settled;
  };
}
