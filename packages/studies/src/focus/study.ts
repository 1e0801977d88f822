import { camelCased } from "../contract/options.js";
import { defineStudy } from "../contract/study.js";
import { NO_THINNING } from "../contract/thinning.js";
import { plotFocus } from "./charts.js";
import { FOCUS_COLUMNS } from "./columns.js";
import { FOCUS_OPTIONS } from "./options.js";
import { focusSection } from "./sections.js";
import { type FocusTable, focusTable } from "./table.js";
import { focusView } from "./view.js";

export const focusStudy = defineStudy({
  name: "focus",
  title: "Focus of a point target",
  description: "how a point target focuses with each order's reference function",
  options: FOCUS_OPTIONS,
  columns: FOCUS_COLUMNS,
  oneInstant: true,
  table: (mission, { with: assumed, ...options }) => focusTable(mission, { ...camelCased(options), assumed }),
  // The table keeps its responses, so a chart of all of it costs nothing more.
  thinning: NO_THINNING,
  charts: (table) => plotFocus(table as FocusTable),
  views: [focusView],
  sections: [focusSection],
});
