import { DEPTH_AXES } from "@sardop/analysis";
import type { OptionsSchema } from "@sardop/core";
import { MAX_ORDER } from "@sardop/doppler";
import { curvePanel } from "@sardop/panels";
import { allRows } from "@sardop/table";
import { camelCased } from "../contract/options.js";
import { defineStudy } from "../contract/study.js";
import { formOf } from "../contract/view.js";
import { logIfWide } from "../drawing/log-axis.js";
import { aboutSpan, where } from "../sampling/findings.js";
import { APERTURE_REQUEST } from "../sampling/range-studies.js";
import { DEPTH_COLUMNS } from "./columns.js";
import { depthTable, UNITS } from "./table.js";

const OPTIONS = {
  properties: {
    ...APERTURE_REQUEST.properties,
    order: {
      type: "integer",
      minimum: 2,
      maximum: MAX_ORDER,
      takesFlag: true,
      title: "Reference's order",
      description: "Truncates the reference's range history to this order. Without it the history is exact.",
    },
  },
  oneOf: [{ required: ["aperture_s"] }, { required: ["resolution_m"] }],
} as const satisfies OptionsSchema;

export const depthStudy = defineStudy({
  name: "depth",
  title: "Depth of focus",
  description: "how far from the reference a target still focuses, in range, azimuth and height",
  examples: ["geo-sar --resolution-m 5 --set time.count=49 --plot depth.svg"],
  options: OPTIONS,
  columns: DEPTH_COLUMNS,
  table: (mission, options) => depthTable(mission, camelCased(options)),
  thinning: { instants: 361, aims: 3 },
  // Across a swath, each panel draws the worst beam.
  charts(table) {
    const rows = allRows(table);
    return DEPTH_AXES.map((axis) => {
      const quantity = { label: `Depth in ${axis}`, unit: UNITS[axis] };
      return logIfWide(curvePanel(where(rows, { axis }), "max_offset", quantity, { keep: "least" }));
    });
  },
  views: [{ form: formOf(OPTIONS, ["resolution_m", "aperture_s"], ["order"]), thinning: { instants: 73, aims: 1 } }],
  report: {
    instants: 73,
    summary: (rows) =>
      DEPTH_AXES.map((axis) =>
        aboutSpan(
          where(rows, { axis }),
          "max_offset",
          (span) => `In ${axis}, one reference serves ${span} ${UNITS[axis]} to either side.`,
        ),
      ),
  },
});
