import { availableParallelism } from "node:os";
import type { Encoding, Parts } from "@sardop/table";
import type { Piece } from "../output/format.js";
import { Terminal } from "../terminal.js";
import { Crew } from "./crew.js";
import { claim, type Job, type Made, makePart } from "./job.js";

/** Milliseconds of computing from which the rest is judged, and the rest that repays starting threads. */
const [TRIAL, WORTH_SHARING] = [150, 1000];
/** Each thread holds its own models, and beyond this many the disk sets the pace. */
const MOST_AUTOMATIC = 8;
/** Parts that a thread may be ahead of the output, which bounds the memory. */
const LEAD = 4;
/** Rows. Parts that are larger are made one at a time. */
const LARGEST_SHARED = 2 ** 18;

/**
 * Every part, in order. This thread works too. It redoes a part that failed anywhere when that part's turn comes,
 * so that an error, and the output before it, are what one thread gives.
 */
export async function* madeInOrder(
  parts: Parts,
  job: Job,
  terminal: Terminal,
  encoding?: Encoding<Piece>,
): AsyncGenerator<Made> {
  const { threads: asked = "auto" } = job.flags;
  const wanted = asked === "auto" ? Math.min(MOST_AUTOMATIC, availableParallelism()) : asked;
  const threads = parts.rows / parts.count > LARGEST_SHARED ? 1 : Math.min(wanted, parts.count);
  const crew = new Crew(job, terminal);
  let begun = false;
  let busy = 0;
  const make = async (index: number, keep: boolean): Promise<Made> => {
    const start = performance.now();
    const made = await makePart(parts, index, encoding, keep);
    busy += performance.now() - start;
    return made;
  };

  try {
    for (let turn = 0; turn < parts.count; turn++) {
      const repays = busy > TRIAL && (busy / turn) * (parts.count - turn) > WORTH_SHARING;
      if (asked !== "auto" || repays) crew.hire(threads - 1);
      crew.allow(Math.min(parts.count, turn + LEAD * threads));
      while (!crew.has(turn)) {
        const index = claim(crew.counters);
        if (index === undefined) await crew.news();
        else
          crew.done.set(index, await (index === turn ? make(index, false) : make(index, true).catch(() => undefined)));
      }
      let made = crew.done.get(turn) ?? (await make(turn, false));
      // The parts before this one were empty, which whoever made it could not know.
      if (!begun && turn > 0 && made.rows > 0) made = await makePart(parts, turn, encoding, false, true);
      begun ||= made.rows > 0;
      crew.done.delete(turn);
      parts.record(made.tally, made.said);
      terminal.showProgress((turn + 1) / parts.count);
      yield made;
    }
  } finally {
    crew.dismiss();
  }
}
