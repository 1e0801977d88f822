import { allRows } from "@sardop/table";
import { defineStudy } from "../contract/study.js";
import { roundingOf } from "../sampling/sampling.js";
import { polynomialPanels, POLYNOMIALS_THINNING } from "./charts.js";
import { POLYNOMIALS_COLUMNS } from "./columns.js";
import { POLYNOMIALS_OPTIONS } from "./options.js";
import { polynomialsTable } from "./table.js";

export const polynomialsStudy = defineStudy({
  name: "polynomials",
  title: "Doppler polynomials in range",
  description: "each parameter as a polynomial in two-way range time across the swath",
  options: POLYNOMIALS_OPTIONS,
  columns: POLYNOMIALS_COLUMNS,
  table: (mission, options) => polynomialsTable(mission, options),
  thinning: POLYNOMIALS_THINNING,
  charts: (table, mission) => polynomialPanels(allRows(table), roundingOf(mission)),
  sections: [],
});
