// Drives assembly/grids.ts for the commonest large grids: by elevation on a spheroid's surface, and by range at any height.
// Each function here gives undefined where WebAssembly cannot run.
import { binary } from "#grids";
import { type Radii, vector } from "@sardop/core";
import type { Fan } from "../fan.js";
import type { InstantTerms } from "./instant-terms.js";
import { levelSurface } from "./level-surface.js";
import { type Filler, MISSES_EARTH, OK, type Samples } from "./samples.js";

type Kernel = Record<
  "CHUNK" | "TERMS" | "SINES" | "COSINES" | "RESULTS" | "SURFACE" | "SURFACE_TERMS",
  { readonly value: number }
> & {
  readonly memory: WebAssembly.Memory;
  byElevation(count: number, order: number, outside: number): number;
  byRange(count: number, order: number, firstZ: number): number;
};

/** Some of a grid's aims, with views of the kernel's memory that are as long. */
interface Chunk {
  readonly first: number;
  readonly values: Float64Array;
  readonly sines: Float64Array;
  readonly cosines: Float64Array;
  /** The slant range, then each Doppler parameter. */
  readonly results: readonly Float64Array[];
}

const ROW = 5;

let loaded: Kernel | null | undefined;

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
        sines: view(kernel.SINES.value, values.length),
        cosines: view(kernel.COSINES.value, values.length),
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

  setOrders(fan: Fan, terms: InstantTerms, order: number): void {
    for (let k = 1; k <= order; k++) {
      this.project(fan, k + 1, terms.x[k], terms.y[k], terms.z[k]);
      this.rows[(k + 1) * ROW + 3] = terms.shared[k];
      this.rows[(k + 1) * ROW + 4] = terms.toHertz[k];
    }
  }
}

function copyOut({ first, results }: Chunk, into: Samples, offset: number): void {
  into.slantRange.set(results[0], offset + first);
  for (let k = 1; k < results.length; k++) into.doppler[k - 1].set(results[k], offset + first);
}

/** Fills status, slant range and Doppler parameters. */
export function simdElevations(radii: Radii, elevations: Float64Array, order: number): Filler<Fan> | undefined {
  const kernel = loadKernel();
  if (!kernel) return undefined;
  const space = new Workspace(kernel, elevations, order);
  const heap = new Float64Array(kernel.memory.buffer);
  const [sinesAt, cosinesAt] = [kernel.SINES.value / 8, kernel.COSINES.value / 8];
  const [sines, cosines] = [Math.sin, Math.cos].map((f) => space.chunks.map(({ values }) => values.map(f)));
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
      heap.set(sines[index], sinesAt);
      heap.set(cosines[index], cosinesAt);
      const anyMissed = kernel.byElevation(chunk.values.length, order, outside);
      copyOut(chunk, into, offset);
      if (!anyMissed) continue;
      const [ranges] = chunk.results;
      for (let aim = 0; aim < ranges.length; aim++) {
        if (Number.isNaN(ranges[aim])) into.status[offset + chunk.first + aim] = MISSES_EARTH;
      }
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
      if (kernel.byRange(chunk.values.length, order, belowSatellite)) settled = false;
      copyOut(chunk, into, offset);
      onLanding?.(chunk.first, chunk.sines, chunk.cosines);
    }
    return settled;
  };
}
