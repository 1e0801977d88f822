// A comparison sample by sample, as `compare` and `pointing` give it.
import type { Comparison, SamplePair } from "@sardop/analysis";
import { STATUSES } from "@sardop/doppler";
import type { Mission, MissionAims } from "@sardop/mission";
import type { Column, Row } from "@sardop/table";
import { timestamps } from "./instants.js";
import { parameterColumns } from "./columns.js";
import { aimRow } from "./targets.js";

export const DIFFERENCE_COLUMNS = [
  ...["parameter", "status", "first", "second"],
  ...["difference", "percent_of_peak", "eq42_percent", "flag"],
];

/** The columns that put a difference beside the parameter's own size. */
export const SHARE_COLUMNS: readonly Column[] = [
  {
    name: "percent_of_peak",
    label: "Share of the peak",
    unit: "%",
    description: "The change over the parameter's largest size. It is empty where that size is only rounding.",
  },
  {
    name: "eq42_percent",
    label: "Eq. 42",
    unit: "%",
    description: "With `--series`, the paper's Eq. 42: the change over the changed value at the same instant.",
  },
  {
    name: "flag",
    label: "Flag",
    text: true,
    description:
      "With `--series`, `near-zero` where a parameter that crosses zero is below 10 % of its peak, so that Eq. 42 means nothing.",
  },
];

export const percent = (share: number | undefined): number | null => (share === undefined ? null : 100 * share);

/** A row for each sample and parameter, in that order. */
export function differenceRows(
  mission: Mission,
  aimed: Pick<MissionAims, "given" | "targets">,
  comparison: Comparison,
  pair: SamplePair,
): Row[] {
  const names = parameterColumns(comparison.parameters.length);
  const aims = pair.first.status.length / pair.times.length;
  const stamps = timestamps(mission, pair.times);
  return Array.from(pair.first.status, (status, sample) => {
    const instant = Math.floor(sample / aims);
    const aim = aimRow(aimed, pair.firstAim + (sample % aims));
    return names.map((name, parameter) => {
      const found = comparison.difference(pair, sample, parameter);
      return {
        t_s: pair.times[instant],
        time_utc: stamps[instant],
        parameter: name,
        status: STATUSES[status || pair.second.status[sample]],
        first: pair.first.doppler[parameter][sample],
        second: pair.second.doppler[parameter][sample],
        difference: found?.difference ?? null,
        percent_of_peak: percent(found?.ofPeak),
        eq42_percent: percent(found?.relative),
        flag: found?.nearZero ? "near-zero" : null,
        ...aim,
      };
    });
  }).flat();
}
