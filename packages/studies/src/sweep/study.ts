import type { OptionSchema } from "@sardop/core";
import type { OuterStudy, Study } from "../contract/study.js";
import { NO_THINNING } from "../contract/thinning.js";
import { sweepPanels } from "./charts.js";
import { INCOMPLETE_COLUMN, REASON_COLUMN, ROW_COUNT_COLUMN } from "./columns.js";
import { combinationAt, sweptKeys } from "./keys.js";
import { REDUCTIONS } from "./reduce.js";
import { askedOf, changesOf } from "./runs.js";
import { type SweepOptions, sweepTable } from "./table.js";

const TEXTS = { type: "array", items: { type: "string" } } as const;

const OPTIONS = {
  over: {
    ...{ ...TEXTS, minItems: 1, placeholder: "key=values" },
    description: "A key of the scenario or an option of the study, with a list or a { from, to, count } of values.",
  },
  reduce: { enum: REDUCTIONS, description: "Gives one row for each combination; peak is the largest size." },
  by: { ...TEXTS, placeholder: "column", description: "With --reduce, gives a row for each value of this column." },
} as const satisfies Record<string, OptionSchema>;

export const sweepStudy: OuterStudy = {
  kind: "study",
  name: "sweep",
  description: "any study, for every combination of some keys' values",
  examples: [
    "doppler geo-sar --over orbit.inclination_deg=20,40,60 --reduce max",
    "aperture geo-sar --set time.count=24 --over 'orbit.inclination_deg={ from: 5, to: 60, count: 12 }' --over resolution_m=2,5,10 --reduce max --columns order_needed --plot orders.png",
  ],
  around(inner): Study<SweepOptions> {
    // A second configuration stays a list of changes, to be made to each combination in turn.
    const own = Object.entries(inner.options.properties).map(([name, schema]): [string, OptionSchema] => [
      name,
      schema.variant ? { ...TEXTS, placeholder: "key.path=value", description: schema.description } : schema,
    ]);
    return {
      kind: "study",
      name: "sweep",
      title: inner.title,
      description: inner.description,
      version: inner.version,
      // What the study requires may be swept, so it is asked for in each combination.
      options: {
        properties: { ...Object.fromEntries(own), ...OPTIONS },
        required: ["over"],
        rivals: inner.options.rivals,
      },
      columns: [...inner.columns, ROW_COUNT_COLUMN, INCOMPLETE_COLUMN, REASON_COLUMN],
      ...{ needs: inner.needs, oneInstant: inner.oneInstant, threads: true, varies: true, thinning: NO_THINNING },
      table: (mission, options, wanted) => sweepTable(inner, mission, options, wanted),
      charts: (table, _, { over, reduce }) => sweepPanels(table, sweptKeys(over, inner.options), reduce),
      completing({ over = [] }) {
        const keys = sweptKeys(over, inner.options);
        return changesOf(keys, combinationAt(keys, 0));
      },
      record: (mission) => ({ asked: askedOf(mission) }),
    };
  },
};
