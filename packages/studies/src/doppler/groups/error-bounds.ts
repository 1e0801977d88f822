import { errorBounds } from "@sardop/analysis";
import { isFitted } from "../../sampling/accuracy.js";
import { parameterColumns } from "../../sampling/columns.js";
import type { ColumnGroup } from "./group.js";

export const errorBoundColumns: ColumnGroup = {
  descriptions: [
    {
      name: "error_slant_range_m",
      label: "Slant range's bound",
      description:
        "With `--errors`, a 95 % bound on what the fit to the orbit's data leaves in the slant range. Every bound is empty for a model that has no data.",
    },
    { name: "error_f_dc_hz", label: "Centroid's bound", description: "The same for the Doppler centroid." },
    { name: "error_f_1r_hz_s", label: "FM rate's bound", description: "The same for the FM rate." },
    { name: "error_f_Nr_hz_sN", label: "f_Nr's bound", description: "The same for each higher derivative." },
  ],
  offer(mission, { errors }) {
    const { scenario } = mission;
    const fitted = isFitted(mission);
    const columns = ["slant_range_m", ...parameterColumns(scenario.order)].map((name) => `error_${name}`);
    return {
      columns,
      usual: errors ? columns : [],
      filler(wanted, { radar }) {
        const order = Math.max(1, ...wanted.map((name) => columns.indexOf(name)));
        return {
          fill({ count, stretches }) {
            const filled = columns.slice(0, order + 1).map(() => new Float64Array(count).fill(NaN));
            for (const { aims, times, first } of fitted ? stretches() : []) {
              const bounds = errorBounds(radar, aims, times, order);
              if (!bounds) continue;
              for (const [k, values] of [bounds.slantRange, ...bounds.doppler].entries()) filled[k].set(values, first);
            }
            return Object.fromEntries(filled.map((values, k) => [columns[k], values]));
          },
          remarks: () =>
            fitted
              ? []
              : [`The error bounds are empty, because the orbit model ${scenario.orbit.model} is not fitted to data.`],
        };
      },
    };
  },
};
