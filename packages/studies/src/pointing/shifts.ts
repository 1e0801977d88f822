// What a given error does: at its worst, and sample by sample.
import { AXIS_CHOICES, displacement, errorOn, withEverySign } from "@sardop/analysis";
import type { Attitude } from "@sardop/core";
import { type Row, rowTable, smallTable, type Table, type TableOptions } from "@sardop/table";
import { DIFFERENCE_COLUMNS, differenceRows, percent } from "../sampling/differences.js";
import { timeColumns } from "../sampling/instants.js";
import { angleCells, ANGLES, type Budget, comparisonFor, eachAxis, placeCells, placeColumns } from "./budget.js";

export function shiftTable(budget: Budget, error: Attitude, options: TableOptions): Table {
  const { mission, study, names, floors } = budget;
  let lost = 0;
  const rows = eachAxis(mission, (axis) => {
    let [moved, gone] = [NaN, 0];
    for (const pair of study.pairs(errorOn(axis, error), { locate: true })) {
      pair.first.status.forEach((status, sample) => {
        const distance = displacement(study, pair, sample);
        if (!(distance <= moved) && !Number.isNaN(distance)) moved = distance;
        if (status || pair.second.status[sample]) gone++;
      });
    }
    lost = Math.max(lost, gone);
    const signed = withEverySign(errorOn(axis, error)).map((each) => comparisonFor(budget, each).parameters);
    return signed[0].map(({ maxDifference, t, ofPeak, aim }, k) => {
      const worst = Math.max(...signed.map((parameters) => parameters[k].maxDifference ?? -1));
      const felt = maxDifference !== undefined && maxDifference > floors[k];
      return {
        parameter: names[k],
        ...angleCells(errorOn(axis, error)),
        max_shift: felt ? maxDifference : maxDifference === undefined ? null : 0,
        percent_of_peak: percent(felt ? ofPeak : ofPeak && 0),
        ...(felt && placeCells(budget, t, aim)),
        any_sign_shift: worst < 0 ? null : worst > floors[k] ? worst : 0,
        max_displacement_m: moved < 1e-6 ? 0 : moved,
      };
    });
  });
  const columns = [
    "axis",
    "parameter",
    ...ANGLES,
    "max_shift",
    "percent_of_peak",
    ...placeColumns(budget),
    "any_sign_shift",
    "max_displacement_m",
  ];
  const remark = `Up to ${lost} of ${study.times.length * study.count} samples have no target, and are left out.`;
  return { ...smallTable(columns, rows, options), remarks: () => (lost > 0 ? [remark] : []) };
}

export function seriesTable(budget: Budget, error: Attitude, options: TableOptions): Table {
  const { mission, study, given, names } = budget;
  function* rows(): Generator<Row> {
    for (const axis of AXIS_CHOICES) {
      const comparison = comparisonFor(budget, errorOn(axis, error));
      for (const pair of study.pairs(errorOn(axis, error), { locate: true })) {
        const moved = Array.from(pair.first.status, (_, sample) => displacement(study, pair, sample));
        yield* differenceRows(mission, { given }, comparison, pair).map((row, index) =>
          Object.assign(row, {
            axis,
            commanded: row.first,
            shift: row.difference,
            displacement_m: moved[Math.floor(index / names.length)],
          }),
        );
      }
    }
  }
  const renamed: Partial<Record<string, string[]>> = { first: ["commanded"], second: [], difference: ["shift"] };
  const columns = DIFFERENCE_COLUMNS.flatMap((name) => renamed[name] ?? name);
  const aim = Object.keys(given);
  const nesting = { axis: ["axis"], time: timeColumns(mission), aim: aim.slice(0, 1), parameter: ["parameter"] };
  return {
    ...rowTable([...timeColumns(mission), ...aim, "axis", ...columns, "displacement_m"], rows, options),
    axes: Object.entries(nesting).map(([name, own]) => ({ name, columns: own })),
  };
}
