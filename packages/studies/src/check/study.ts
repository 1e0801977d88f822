import { allRows } from "@sardop/table";
import { defineStudy } from "../contract/study.js";
import { checkPanels } from "./charts.js";
import { CHECK_COLUMNS } from "./columns.js";
import { checkTable } from "./table.js";

export const checkStudy = defineStudy({
  name: "check",
  title: "Agreement with the product's own numbers",
  description: "a product's own FM rate, geolocation and centroid against ours",
  examples: ["s1a-iw2-slc-vv.xml"],
  needs: "product",
  columns: CHECK_COLUMNS,
  table: (mission) => checkTable(mission),
  charts: (table) => checkPanels(allRows(table)),
  views: [{ title: "Product check" }],
  // The first remark is the verdict.
  report: { summary: () => [], headline: (_, [verdict]) => verdict },
});
