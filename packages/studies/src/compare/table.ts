import { compareSamples, type Comparison, type SamplePair } from "@sardop/analysis";
import { InputError } from "@sardop/core";
import type { Mission } from "@sardop/mission";
import { blockOf, chooseColumns, smallTable, type Table, type TableOptions } from "@sardop/table";
import { DIFFERENCE_COLUMNS, differenceRows, percent } from "../sampling/differences.js";
import { timeColumns } from "../sampling/instants.js";
import { roundingOf, samplingOf } from "../sampling/sampling.js";
import { parameterColumns } from "../sampling/columns.js";
import { aimColumns } from "../sampling/targets.js";
import { COMPARE_COLUMNS } from "./columns.js";

const SUMMARY = [
  "parameter",
  "count",
  "peak",
  "max_difference",
  "at_t_s",
  "percent_of_peak",
  "eq42_max_percent",
  "near_zero_count",
];

/** The second mission against the first, at the first's instants: a row for each parameter, or with `series` for each sample of it. */
export function compareTable(
  first: Mission,
  second: Mission,
  options: TableOptions & { readonly series?: boolean } = {},
): Table {
  const [ours, theirs] = [samplingOf(first), samplingOf({ ...second, times: first.times })];
  const { count } = ours.aimed;
  if (theirs.aimed.count !== count) {
    throw new InputError(`The two configurations have ${count} and ${theirs.aimed.count} aims.`, {
      fix: "Give both as many.",
    });
  }
  const order = Math.min(first.scenario.order, second.scenario.order);
  const names = parameterColumns(order);
  const columns = chooseColumns(
    options.series ? [...timeColumns(first), ...aimColumns(first, ours.aimed), ...DIFFERENCE_COLUMNS] : SUMMARY,
    options,
  );

  function* pairs(): Generator<SamplePair> {
    const [sampleFirst, sampleSecond] = [ours, theirs].map((side) => side.sampler({ order, locate: false }));
    for (const slot of ours.slots()) {
      yield { times: slot.times, firstAim: slot.target ?? 0, first: sampleFirst(slot), second: sampleSecond(slot) };
    }
  }
  const comparison = compareSamples(pairs, count, Object.values(roundingOf(first)).slice(0, order));
  const remarks = (): string[] => [...ours.remarks(), ...comparisonRemarks(comparison, first, second, count)];

  if (!options.series) {
    const rows = comparison.parameters.map((summary, parameter) => ({
      parameter: names[parameter],
      count: summary.count,
      peak: summary.peak ?? null,
      max_difference: summary.maxDifference ?? null,
      at_t_s: summary.t ?? null,
      percent_of_peak: percent(summary.ofPeak),
      eq42_max_percent: percent(summary.maxRelative),
      near_zero_count: summary.nearZeroCount,
    }));
    return { ...smallTable(SUMMARY, rows, options), descriptions: COMPARE_COLUMNS, remarks };
  }

  return {
    columns,
    descriptions: COMPARE_COLUMNS,
    remarks,
    *blocks() {
      for (const pair of pairs()) yield blockOf(columns, differenceRows(first, ours.aimed, comparison, pair));
    },
  };
}

function comparisonRemarks({ parameters }: Comparison, first: Mission, second: Mission, aims: number): string[] {
  const samples = first.times.count * aims;
  const lost = first.times.searchDoppler === undefined ? samples - parameters[0].count : 0;
  const keys = ({ scenario }: Mission): string => JSON.stringify({ ...scenario, time: null });
  return [
    keys(first) === keys(second) ? "The two configurations are the same." : "",
    lost > 0 ? `${lost} of ${samples} samples have no result in one configuration or both, and are not compared.` : "",
    parameters.some(({ nearZeroCount }) => nearZeroCount > 0)
      ? "Eq. 42 divides by the parameter, so it means nothing near a zero. Those samples are flagged, and left out of its maximum."
      : "",
  ].filter(Boolean);
}
