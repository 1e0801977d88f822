import { defineStudy } from "../contract/study.js";
import { NO_THINNING } from "../contract/thinning.js";
import { plotComparison } from "./charts.js";
import { COMPARE_COLUMNS } from "./columns.js";
import { shortcutSection, thirdBodySection, zonalSection } from "./sections.js";
import { compareTable } from "./table.js";

export const compareStudy = defineStudy({
  name: "compare",
  title: "Doppler parameters, second configuration minus first",
  description: "two configurations over the same times",
  examples: ["leo-sar --attitude none --orbit two-body --with orbit.model=kozai"],
  options: {
    properties: {
      with: { variant: true, description: "What differs in the second configuration." },
      series: { type: "boolean", description: "A row for every instant, aim and parameter, in place of the summary." },
    },
    required: ["with"],
  },
  columns: COMPARE_COLUMNS,
  table: (mission, { with: second, series }) => compareTable(mission, second, { series }),
  // The chart is of the series, whatever the rows are.
  thinning: NO_THINNING,
  charts: (_, mission, { with: second }) => plotComparison(mission, second),
  // The first view shows the difference from whatever is pinned.
  views: [],
  sections: [zonalSection, shortcutSection, thirdBodySection],
});
