// What the two users of @sardop/kernels' beams share: grid.ts, for many beams an instant, and track.ts, for many instants a beam.
import type { Radii } from "@sardop/core";
import { memoised } from "@sardop/core/internal";
import { type Kernels, sharedKernels } from "@sardop/kernels";
import type { Quantity, ResolvedBeam } from "../../aim.js";
import { LOCATIONS, type Samples } from "../samples.js";
import { levelSurface } from "./level-surface.js";

export type Beams = ResolvedBeam<Float64Array>;

/** With fewer beams than this, the two lanes are better spent on instants. */
export const FEWEST_IN_GRID = 24;

/** In the kernel's numbering. */
const QUANTITIES: readonly Quantity[] = ["elevation", "slantRange", "incidence"];
/** The kernel fills at least this many orders. */
const LEAST_ORDER = 4;

const surfaceOf = memoised(16, (_key: string, radii: Radii, height: number, terms: number) =>
  levelSurface(radii, height, terms),
);

/** The module's memory and its constants, which are slow to read from the module itself. */
export class Workspace {
  readonly kernels: Kernels;
  readonly heap: Float64Array;
  readonly chunk: number;
  readonly mostInstants: number;
  /** Indices into `heap`. */
  readonly at: Record<"aims" | "frames" | "motions" | "results" | "surface", number>;
  /** The table of aims that each slot holds. */
  readonly slots: (Float64Array | undefined)[];

  constructor(kernels: Kernels) {
    const { AIMS, FRAMES, MOTIONS, RESULTS, SURFACE } = kernels;
    const [aims, frames, motions, results, surface] = [AIMS, FRAMES, MOTIONS, RESULTS, SURFACE].map(
      ({ value }) => value / 8,
    );
    this.kernels = kernels;
    this.heap = new Float64Array(kernels.memory.buffer);
    this.chunk = kernels.CHUNK.value;
    this.mostInstants = kernels.MOST_INSTANTS.value;
    this.at = { aims, frames, motions, results, surface };
    this.slots = new Array<undefined>(kernels.SLOTS.value).fill(undefined);
  }
}

let shared: Workspace | undefined;

/** Undefined where WebAssembly cannot run, or the surface is too odd for it. */
export function beamKernel(radii: Radii, beams: Beams, order: number): BeamKernel | undefined {
  const kernels = sharedKernels();
  if (!kernels) return undefined;
  const key = `${radii.equatorial} ${radii.polar} ${beams.height}`;
  const surface = surfaceOf(key, radii, beams.height, kernels.SURFACE_TERMS.value);
  return surface && new BeamKernel((shared ??= new Workspace(kernels)), surface, beams.quantity, order);
}

export class BeamKernel {
  readonly space: Workspace;
  private readonly surface: Float64Array;
  private readonly quantity: Quantity;
  private readonly order: number;
  private target: Samples | undefined;
  /** The columns of `target` that the kernel fills, each with its number among the kernel's. */
  private filled: { readonly column: Float64Array; readonly index: number }[] = [];
  private located: number[] = [];

  constructor(space: Workspace, surface: Float64Array, quantity: Quantity, order: number) {
    this.space = space;
    this.surface = surface;
    this.quantity = quantity;
    this.order = order;
  }

  /** An aim's two numbers, as the kernel takes them. */
  encode(value: number): [number, number] {
    return this.quantity === "slantRange" ? [value, 0] : [Math.cos(value), Math.sin(value)];
  }

  /** It must come before an instant is mounted. Gives the columns that `land` will fill. */
  begin(into: Samples): BeamKernel["filled"] {
    this.space.heap.set(this.surface, this.space.at.surface);
    if (into === this.target) return this.filled;
    const first = 1 + Math.max(LEAST_ORDER, this.order);
    // An elevation that was given is handed back as it is.
    const locations = LOCATIONS.map((name) =>
      name === this.quantity && name === "elevation" ? undefined : into.locations?.[name],
    );
    this.target = into;
    this.located = locations.map((column, k) => (column?.length ? first + k : 0));
    return (this.filled = [
      ...[into.slantRange, ...into.doppler].map((column, index) => ({ column, index })),
      ...locations.flatMap((column, k) => (column?.length ? [{ column, index: first + k }] : [])),
    ]);
  }

  /** Lands `count` beams with the aims in a slot, into columns that lie `stride` apart in the heap. Tells whether all settled. */
  land(slot: number, count: number, results: number, stride: number): boolean {
    const { space, located } = this;
    const address = (index: number): number => index && 8 * (results + index * stride);
    return Boolean(
      space.kernels.land(
        QUANTITIES.indexOf(this.quantity),
        8 * (space.at.aims + 2 * slot * space.chunk),
        count + (count % 2),
        8 * results,
        8 * stride,
        address(located[0]),
        address(located[1]),
        address(located[2]),
        address(located[3]),
      ),
    );
  }
}

/** The kernel marks a beam that it leaves to the scalar code by its slant range. */
export function isSettled(range: number): boolean {
  return range > 0 && range < Infinity;
}
