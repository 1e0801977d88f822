import type { Mission } from "@sardop/mission";
import type { Block, Parts } from "@sardop/table";
import { isFitted } from "../sampling/accuracy.js";
import type { Sampling, Slot } from "../sampling/sampling.js";
import { missedRemarks, searchPart } from "../sampling/search.js";
import { searchParts } from "../sampling/search-parts.js";

/** How a table makes the rows of a slot, and counts them. */
export interface Rows {
  readonly columns: number;
  compute(slot: Slot): { block: Block; tally: number[] };
  record(tally: readonly number[]): void;
}

/** Undefined where the search is one piece. It is for a fitted orbit, whose note on accuracy needs all the rows. */
export function searchInParts(
  mission: Mission,
  { radar, aimed }: Sampling,
  rows: Rows,
): (Parts & { remarks(): string[] }) | undefined {
  const plan = aimed.pixels || isFitted(mission) ? undefined : searchParts(mission, aimed.count);
  if (!plan) return undefined;
  let [recorded, served, servedNow] = [0, 0, 0];
  return {
    count: plan.count,
    rows: 2000 * plan.count,
    compute(index) {
      const { t, target, served } = searchPart(mission, radar, aimed, plan.at(index));
      if (t.length === 0) return { block: Array.from({ length: rows.columns }, () => []), tally: [0] };
      const { block, tally } = rows.compute({ times: t, targets: target });
      return { block, tally: [served, ...tally] };
    },
    record([own, ...tally]) {
      const index = recorded++ % plan.count;
      if (index === 0) served = 0;
      if (tally.length > 0) rows.record(tally);
      const { opens, closes } = plan.at(index);
      servedNow = Math.max(own, opens ? 0 : servedNow);
      if (closes) served += servedNow;
    },
    remarks: () => missedRemarks(mission, aimed.count - served, aimed.count),
  };
}
