// Columns that only some runs have. Each group lives in a file of its own, and built-in.ts lists them.
import type { Aims, BatchOptions, Locations, Samples } from "@sardop/doppler";
import type { Mission } from "@sardop/mission";
import type { Cell, Column, TableOptions } from "@sardop/table";
import type { Sampling, Slot } from "../../sampling/sampling.js";

export interface ColumnGroup {
  readonly descriptions: readonly Column[];
  offer(mission: Mission, options: { readonly errors?: boolean; readonly rates?: boolean }): Offer;
}

/** What a group has for one mission. */
export interface Offer {
  /** Those that may be asked for by name. */
  readonly columns: readonly string[];
  /** Those among them that appear unasked. */
  readonly usual: readonly string[];
  /** Whether they come before the time. Default: after the Doppler parameters. */
  readonly leads?: boolean;
  /** Called once, and only if some of the columns are wanted. */
  filler(wanted: readonly string[], sampling: Sampling): Filler;
}

export interface Filler {
  /** What the samples must hold for it. */
  readonly needs?: Omit<BatchOptions, "locate"> & { readonly locate?: readonly (keyof Locations)[] };
  /** For a group that decides which rows there are, in place of `sampling.blocks()`. */
  blocks?(): Iterable<Slot>;
  /** At least the wanted columns. Blocks come in any order, and on any thread. */
  fill(rows: SampledRows): Readonly<Record<string, ArrayLike<Cell>>>;
  remarks?(): string[];
}

/** One block's rows. Each may have a time and a target of its own. */
export interface SampledRows {
  readonly slot: Slot;
  readonly count: number;
  readonly samples: Samples;
  readonly timeOf: (row: number) => number;
  /** An index into the columns of `sampling.aimed.given`. */
  readonly aimOf: (row: number) => number;
  /** The same rows as grids of times by aims, as `radar.batch` takes them, each from its `first` row on. */
  readonly stretches: () => Iterable<{ readonly aims: Aims; readonly times: Float64Array; readonly first: number }>;
}

export function rowsIn(slot: Slot, sampling: Sampling, samples: Samples): SampledRows {
  const { times, target = 0, targets } = slot;
  const count = samples.status.length;
  const aims = count / times.length;
  return {
    slot,
    count,
    samples,
    timeOf: (row) => times[Math.floor(row / aims)],
    aimOf: (row) => (targets ? targets[row] : target + (row % aims)),
    *stretches() {
      if (!targets) yield { aims: sampling.aimsIn(slot), times, first: 0 };
      for (const [first, own] of targets?.entries() ?? []) {
        const instant = times.subarray(first, first + 1);
        if (samples.status[first] === 0)
          yield { aims: sampling.aimsIn({ times: instant, target: own }), times: instant, first };
      }
    },
  };
}

/** The columns to choose from: the groups' usual ones, or all of theirs where some are asked for by name. */
export function withGroups(own: readonly string[], offers: readonly Offer[], { columns }: TableOptions): string[] {
  const offered = (leading: boolean): string[] =>
    offers.flatMap((offer) => ((offer.leads ?? false) === leading ? (columns ? offer.columns : offer.usual) : []));
  return [...offered(true), ...own, ...offered(false)];
}
