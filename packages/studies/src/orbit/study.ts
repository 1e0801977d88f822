import { CELESTIAL_FRAMES } from "@sardop/frames";
import { allRows } from "@sardop/table";
import { defineStudy } from "../contract/study.js";
import { ORBIT_THINNING, orbitPanels } from "./charts.js";
import { ORBIT_COLUMNS } from "./columns.js";
import { orbitOem, orbitTable } from "./table.js";

export const orbitStudy = defineStudy({
  name: "orbit",
  title: "Orbit",
  description: "state vectors, osculating elements and the nadir point",
  options: {
    properties: {
      frame: {
        enum: ["inertial", "earth-fixed", ...CELESTIAL_FRAMES],
        default: "inertial",
        description: "The state vectors' frame, where inertial is the scenario's orbit.frame.",
      },
    },
  },
  columns: ORBIT_COLUMNS,
  table: (mission, options) => orbitTable(mission, options),
  files: { oem: { title: "An OEM", write: orbitOem } },
  thinning: ORBIT_THINNING,
  charts: (table) => orbitPanels(allRows(table)),
  views: [{ compares: true }],
  sections: [],
});
