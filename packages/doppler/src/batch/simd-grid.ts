// Drives assembly/grids.ts for the commonest large grids: by elevation on a spheroid's surface, and by range at any height.
// Each function here gives undefined where WebAssembly cannot run.
import { binary } from "#grids";
import { type Radii, vector } from "@sardop/core";
import type { Fan } from "../fan.js";
import type { InstantTerms } from "./instant-terms.js";
import { levelSurface } from "./level-surface.js";
import { failSamples, type Filler, MISSES_EARTH, OK, type Samples } from "./samples.js";

type Kernel = Record<
  "CHUNK" | "TERMS" | "SLOTS" | "FANS" | "FOUND" | "RESULTS" | "SURFACE" | "SURFACE_TERMS",
  { readonly value: number }
> & {
  readonly memory: WebAssembly.Memory;
  byElevation(fan: number, count: number, order: number, hertz: number, outside: number): number;
  byRange(count: number, order: number, hertz: number, firstZ: number): number;
};

/** Some of a grid's aims, with views of the kernel's memory that are as long. */
interface Chunk {
  readonly first: number;
  readonly values: Float64Array;
  /** Of the elevations that a slant-range grid finds. */
  readonly sines: Float64Array;
  readonly cosines: Float64Array;
  /** The slant range, then each Doppler parameter. */
  readonly results: readonly Float64Array[];
}

const ROW = 4;

let loaded: Kernel | null | undefined;
/** The table of cosines and sines that each of the kernel's slots holds. All grids share them. */
const slots: Float64Array[] = [];

function loadKernel(): Kernel | null {
  if (loaded !== undefined) return loaded;
  try {
    return (loaded = new WebAssembly.Instance(new WebAssembly.Module(Uint8Array.from(binary)))
      .exports as unknown as Kernel);
  } catch {
    // An engine without SIMD, or a page whose security policy forbids WebAssembly.
    return (loaded = null);
  }
}

/** The kernel's memory, as one grid uses it. */
class Workspace {
  readonly chunks: readonly Chunk[];
  readonly rows: Float64Array;

  constructor(kernel: Kernel, aims: Float64Array, order: number) {
    const size = kernel.CHUNK.value;
    const view = (address: number, length: number): Float64Array =>
      new Float64Array(kernel.memory.buffer, address, length);
    this.rows = view(kernel.TERMS.value, ROW * (order + 2));
    this.chunks = Array.from({ length: Math.ceil(aims.length / size) }, (_, index) => {
      const values = aims.subarray(index * size, (index + 1) * size);
      // The kernel works on pairs. The odd one out is doubled, so that nothing left over from another grid counts.
      const even = values.length + (values.length % 2);
      return {
        first: index * size,
        values: new Float64Array(even).map((_unused, k) => values[Math.min(k, values.length - 1)]),
        sines: view(kernel.FOUND.value + 8 * size, values.length),
        cosines: view(kernel.FOUND.value, values.length),
        results: Array.from({ length: order + 1 }, (_unused, k) =>
          view(kernel.RESULTS.value + 8 * k * size, values.length),
        ),
      };
    });
  }

  /** A beam's dot product with any vector is linear in the cosine and sine of its elevation. */
  project({ down, side, ahead }: Fan, row: number, x: number, y: number, z: number): void {
    this.rows[row * ROW] = down[0] * x + down[1] * y + down[2] * z;
    this.rows[row * ROW + 1] = side[0] * x + side[1] * y + side[2] * z;
    this.rows[row * ROW + 2] = ahead[0] * x + ahead[1] * y + ahead[2] * z;
  }

  /** The recurrence of `InstantTerms`, scaled from Taylor terms to Doppler parameters, so that no sample pays for that. */
  setOrders(fan: Fan, { x, y, z, shared, toHertz }: InstantTerms, order: number): void {
    for (let k = 1; k <= order; k++) {
      this.project(fan, k + 1, -toHertz[k] * x[k], -toHertz[k] * y[k], -toHertz[k] * z[k]);
      this.rows[(k + 1) * ROW + 3] = toHertz[1] * toHertz[k] * shared[k];
    }
  }
}

function copyOut({ first, results }: Chunk, into: Samples, offset: number): void {
  into.slantRange.set(results[0], offset + first);
  for (let k = 1; k < results.length; k++) into.doppler[k - 1].set(results[k], offset + first);
}

function failMisses(into: Samples, offset: number, ranges: Float64Array): void {
  for (let aim = 0; aim < ranges.length; aim++) {
    const first = aim;
    while (aim < ranges.length && !(ranges[aim] > 0 && ranges[aim] < Infinity)) aim++;
    if (aim > first) failSamples(into, offset + first, aim - first, MISSES_EARTH);
  }
}

/** Fills status, slant range and Doppler parameters. */
export function simdElevations(radii: Radii, elevations: Float64Array, order: number): Filler<Fan> | undefined {
  const kernel = loadKernel();
  if (!kernel) return undefined;
  const space = new Workspace(kernel, elevations, order);
  const heap = new Float64Array(kernel.memory.buffer);
  const [size, slotCount, fansAt] = [kernel.CHUNK.value, kernel.SLOTS.value, kernel.FANS.value];
  const tables = space.chunks.map(({ values }) => {
    const table = new Float64Array(size + values.length);
    table.set(values.map(Math.cos));
    table.set(values.map(Math.sin), size);
    return table;
  });
  const squash = (radii.equatorial / radii.polar) ** 2;

  return (fan, terms, into, offset) => {
    // Along the ray, x² + y² + squash · z² = a² has the nearer root outside / (closing + √(closing² − outside − polar²)).
    const [x, y, z] = fan.origin;
    const beyond = x * x + y * y + squash * z * z - radii.equatorial ** 2;
    const outside = beyond > 0 ? beyond : NaN;
    space.project(fan, 0, -x, -y, -squash * z);
    space.project(fan, 1, 0, 0, Math.sqrt((squash - 1) * outside));
    space.setOrders(fan, terms, order);

    into.status.fill(OK, offset, offset + elevations.length);
    for (let index = 0; index < space.chunks.length; index++) {
      const chunk = space.chunks[index];
      const slot = index % slotCount;
      const address = fansAt + slot * 16 * size;
      if (slots[slot] !== tables[index]) heap.set((slots[slot] = tables[index]), address / 8);
      const anyMissed = kernel.byElevation(address, chunk.values.length, order, terms.toHertz[1], outside);
      copyOut(chunk, into, offset);
      if (anyMissed) failMisses(into, offset + chunk.first, chunk.results[0]);
    }
  };
}

/** Told each chunk's elevations, with a sine of NaN where a beam is unsettled. */
type OnLanding = (first: number, sines: Float64Array, cosines: Float64Array) => void;

/** Fills the same, and tells whether it settled every beam. One that it did not has a centroid of NaN. */
export function simdRanges(
  radii: Radii,
  height: number,
  ranges: Float64Array,
  order: number,
): ((...usual: [...Parameters<Filler<Fan>>, onLanding?: OnLanding]) => boolean) | undefined {
  const kernel = loadKernel();
  const surface = kernel && levelSurface(radii, height, kernel.SURFACE_TERMS.value);
  if (!kernel || !surface) return undefined;
  const space = new Workspace(kernel, ranges, order);
  const heap = new Float64Array(kernel.memory.buffer);
  const [surfaceAt, rangesAt] = [kernel.SURFACE.value / 8, kernel.RESULTS.value / 8];

  return (fan, terms, into, offset, onLanding) => {
    const [x, y, z] = fan.origin;
    heap.set(surface, surfaceAt);
    space.project(fan, 0, x, y, z);
    space.project(fan, 1, 0, 0, 1);
    space.rows[3] = x * x + y * y + z * z;
    space.rows[ROW + 3] = z;
    space.setOrders(fan, terms, order);
    const belowSatellite = (z * radii.polar) / vector.norm(fan.origin);

    let settled = true;
    into.status.fill(OK, offset, offset + ranges.length);
    for (const chunk of space.chunks) {
      heap.set(chunk.values, rangesAt);
      if (kernel.byRange(chunk.values.length, order, terms.toHertz[1], belowSatellite)) settled = false;
      copyOut(chunk, into, offset);
      onLanding?.(chunk.first, chunk.sines, chunk.cosines);
    }
    return settled;
  };
}
