// Drives assembly/elevation-grid.ts: beams of given elevation on a spheroid's own surface, the commonest large grid.
import { binary } from "#elevation-grid";
import type { Radii } from "@sardop/core";
import type { Fan } from "../fan.js";
import { type Filler, MISSES_EARTH, OK } from "./samples.js";

type Kernel = Record<"CHUNK" | "TERMS" | "SINES" | "COSINES" | "RESULTS", { readonly value: number }> & {
  readonly memory: WebAssembly.Memory;
  fill(count: number, order: number, outside: number): number;
};

const ROW = 5;

let loaded: Kernel | null | undefined;

function loadKernel(): Kernel | null {
  try {
    return new WebAssembly.Instance(new WebAssembly.Module(Uint8Array.from(binary))).exports as unknown as Kernel;
  } catch {
    // An engine without SIMD, or a page whose security policy forbids WebAssembly.
    return null;
  }
}

/** Fills status, slant range and Doppler parameters. Undefined where WebAssembly cannot run. */
export function simdGrid(radii: Radii, elevations: Float64Array, order: number): Filler<Fan> | undefined {
  if (loaded === undefined) loaded = loadKernel();
  const kernel = loaded;
  if (!kernel) return undefined;

  const heap = new Float64Array(kernel.memory.buffer);
  const chunkSize = kernel.CHUNK.value;
  const [rows, sines, cosines, results] = [kernel.TERMS, kernel.SINES, kernel.COSINES, kernel.RESULTS].map(
    (address) => address.value / 8,
  );
  const chunks = Array.from({ length: Math.ceil(elevations.length / chunkSize) }, (_, index) => {
    const angles = elevations.subarray(index * chunkSize, (index + 1) * chunkSize);
    const columns = Array.from({ length: order + 1 }, (_, k) =>
      heap.subarray(results + k * chunkSize).subarray(0, angles.length),
    );
    return { first: index * chunkSize, sin: angles.map(Math.sin), cos: angles.map(Math.cos), columns };
  });
  const squash = (radii.equatorial / radii.polar) ** 2;

  /** A beam's dot product with any vector is linear in the cosine and sine of its elevation. */
  const project = ({ down, side, ahead }: Fan, row: number, x: number, y: number, z: number): void => {
    heap[rows + row * ROW] = down[0] * x + down[1] * y + down[2] * z;
    heap[rows + row * ROW + 1] = side[0] * x + side[1] * y + side[2] * z;
    heap[rows + row * ROW + 2] = ahead[0] * x + ahead[1] * y + ahead[2] * z;
  };

  return (fan, terms, into, offset) => {
    // Along the ray, x² + y² + squash · z² = a² has the nearer root outside / (closing + √(closing² − outside − polar²)).
    const [x, y, z] = fan.origin;
    const beyond = x * x + y * y + squash * z * z - radii.equatorial ** 2;
    const outside = beyond > 0 ? beyond : NaN;
    project(fan, 0, -x, -y, -squash * z);
    project(fan, 1, 0, 0, Math.sqrt((squash - 1) * outside));
    for (let k = 1; k <= order; k++) {
      project(fan, k + 1, terms.x[k], terms.y[k], terms.z[k]);
      heap[rows + (k + 1) * ROW + 3] = terms.shared[k];
      heap[rows + (k + 1) * ROW + 4] = terms.toHertz[k];
    }

    into.status.fill(OK, offset, offset + elevations.length);
    for (const { first, sin, cos, columns } of chunks) {
      const at = offset + first;
      heap.set(sin, sines);
      heap.set(cos, cosines);
      const anyMissed = kernel.fill(sin.length, order, outside);
      into.slantRange.set(columns[0], at);
      for (let k = 1; k <= order; k++) into.doppler[k - 1].set(columns[k], at);
      if (!anyMissed) continue;
      for (let aim = 0; aim < sin.length; aim++) {
        if (Number.isNaN(columns[0][aim])) into.status[at + aim] = MISSES_EARTH;
      }
    }
  };
}
