import { camelCased } from "../contract/options.js";
import { defineStudy } from "../contract/study.js";
import { NO_THINNING } from "../contract/thinning.js";
import { formOf } from "../contract/view.js";
import { pointingCharts } from "./charts.js";
import { POINTING_COLUMNS } from "./columns.js";
import { POINTING_OPTIONS } from "./options.js";
import { pointingErrorSection } from "./sections.js";
import { pointingTable } from "./table.js";

export const pointingBudgetStudy = defineStudy({
  name: "pointing",
  title: "Effect of pointing errors",
  description: "what an error in yaw, pitch or roll does, and how large it may be",
  options: POINTING_OPTIONS,
  columns: POINTING_COLUMNS,
  threads: true,
  table: (mission, options) => pointingTable(mission, camelCased(options)),
  // A Monte Carlo and a tolerance rest on every instant.
  thinning: NO_THINNING,
  charts: (table, mission, options) => pointingCharts(() => table, mission, camelCased(options)),
  views: [
    {
      title: "Pointing budget",
      form: formOf(POINTING_OPTIONS, ["error_deg", "sigma_deg", "limit_hz"]),
      compares: true,
      thinning: { instants: 361, aims: 5 },
    },
  ],
  sections: [pointingErrorSection],
});
