// Models hold functions, which cannot cross threads. So each thread opens the source anew and makes the same table.
import type { Keys } from "@sardop/core/internal";
import type { Wanted } from "@sardop/studies";
import type { Block, Cell, Encoding, Parts } from "@sardop/table";
import type { Flags } from "../flags.js";
import type { BlockFormat, Piece } from "../output/format.js";

export interface Job {
  /** The study's. */
  readonly command: string;
  readonly source: string;
  readonly flags: Flags;
  readonly options: Keys;
  readonly wanted: Wanted;
  readonly cwd: string;
  readonly plugins: readonly string[];
  readonly files: Map<string, Uint8Array>;
  /** A thread that arrives at another record takes no part. */
  readonly record: object;
  /** Without one, a part comes as its cells. */
  readonly format?: BlockFormat;
}

/** A part's cells, or else its bytes. */
export interface Made {
  readonly rows: number;
  readonly tally: readonly number[];
  readonly said?: readonly string[];
  readonly block?: Block;
  readonly pieces: readonly Uint8Array[];
}

/** Unless it is to be kept, the next part may overwrite this one's bytes. `first` says that no row comes before it. */
export async function makePart(
  parts: Parts,
  index: number,
  encoding: Encoding<Piece> | undefined,
  keep = true,
  first = index === 0,
): Promise<Made> {
  await parts.ready?.(index);
  const { block, tally, said } = parts.compute(index);
  const rows = block[0].length;
  if (!encoding) return { rows, tally, said, block: block.map(copyOf), pieces: [] };
  const toBytes = (piece: Piece): Uint8Array =>
    typeof piece === "string" ? new TextEncoder().encode(piece) : keep ? piece.slice() : piece;
  return { rows, tally, said, pieces: Array.from(encoding.body(block, first), toBytes) };
}

/** Of a view, only the cells are copied, and not the whole buffer behind them. */
function copyOf(cells: ArrayLike<Cell>): ArrayLike<Cell> {
  return cells instanceof Float64Array ? cells.slice() : Array.from(cells);
}

/** Places in the counters that the threads share: the next part to take, and the first that must wait for the output. */
const NEXT = 0;
export const LIMIT = 1;

/** Takes the next part, unless it must wait. */
export function claim(counters: Int32Array): number | undefined {
  for (;;) {
    const index = Atomics.load(counters, NEXT);
    if (index >= Atomics.load(counters, LIMIT)) return undefined;
    if (Atomics.compareExchange(counters, NEXT, index, index + 1) === index) return index;
  }
}

/** From a worker. A part that failed has no `made`. */
export type Message = { readonly index: number; readonly made?: Made } | { readonly note: string };
