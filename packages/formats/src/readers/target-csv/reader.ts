// Targets, one a row, as spreadsheets, GPS receivers and GIS programs save them.
import { defineReader, type FileHead } from "@sardop/core";
import { findHeader, type Header } from "../../parsing/csv-table.js";
import { loadUndulation } from "../../parsing/sea-level.js";
import { nameAmong } from "../../parsing/target-headings.js";
import { HEADER_TESTS, isTime } from "../csv/columns.js";
import { namesPlaces, namesXAndY, targetColumns } from "./columns.js";

export const targetCsv = /* @__PURE__ */ defineReader({
  name: "target-csv",
  description: "CSV with a header such as name,lat,lon,height",
  holds: "targets",
  recognises(file) {
    const cells = headerOf(file)?.cells;
    if (!cells) return false;
    // A table of states or attitudes may give the point below the satellite too, but does not name its rows.
    const isNamed = nameAmong(cells) >= 0;
    if (namesPlaces(cells)) return isNamed || !HEADER_TESTS[0](cells);
    return !cells.some(isTime) && (isNamed || !HEADER_TESTS[1](cells));
  },
  async load(file) {
    const isAboveSea = mayBeAboveSea(file);
    return { ...(await import("./rows.js")), undulation: isAboveSea ? await loadUndulation() : undefined };
  },
  read: (file, _, { readTargets, undulation }) => readTargets(file, undulation),
});

function headerOf({ head, root }: FileHead): Header | undefined {
  if (root !== undefined || /^\s*[{[]\s*["{[]/.test(head)) return undefined;
  return findHeader(head, namesPlaces, namesXAndY);
}

/** A row of units may say so too. */
function mayBeAboveSea(file: FileHead): boolean {
  const { line = 0, cells = [] } = headerOf(file) ?? {};
  return targetColumns(cells)?.height?.datum === "sea level" || /[ma]sl/i.test(file.head.split("\n", line + 1)[line]);
}
