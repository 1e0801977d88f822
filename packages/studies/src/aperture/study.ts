import { allRows } from "@sardop/table";
import { camelCased } from "../contract/options.js";
import { defineStudy } from "../contract/study.js";
import { formOf } from "../contract/view.js";
import { APERTURE_THINNING, aperturePanels } from "./charts.js";
import { APERTURE_COLUMNS } from "./columns.js";
import { APERTURE_OPTIONS } from "./options.js";
import { apertureSection } from "./sections.js";
import { apertureTable } from "./table.js";

export const apertureStudy = defineStudy({
  name: "aperture",
  title: "Apertures that each range model can serve",
  description: "how long an aperture each order of range model can serve",
  examples: ["geo-sar --resolution-m 5 --order 6 --plot orders.svg"],
  options: APERTURE_OPTIONS,
  columns: APERTURE_COLUMNS,
  table: (mission, options) => apertureTable(mission, camelCased(options)),
  thinning: APERTURE_THINNING,
  charts: (table, _, { threshold_rad }) => aperturePanels(allRows(table), threshold_rad),
  views: [
    {
      caption: "Each range model, held to a two-way phase error of π/4. Raise the order to see more of them.",
      form: formOf(APERTURE_OPTIONS, ["resolution_m", "aperture_s"], ["hyperbolic", "stop_and_go"]),
      compares: true,
      thinning: { instants: 361, aims: 5 },
    },
  ],
  sections: [apertureSection],
});
