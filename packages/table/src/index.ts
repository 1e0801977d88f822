export { columnsOf, describeColumn, findColumn } from "./columns.js";
export type { Column } from "./columns.js";
export { headingOf, numberFormat, ownDigits, superscript } from "./digits.js";
export type { Heading } from "./digits.js";
export { encode } from "./encoding.js";
export type { Encoding } from "./encoding.js";
export { geojsonEncoding, PLACE_COLUMNS } from "./geojson.js";
export type { Position, Shape } from "./geojson.js";
export { netcdfFile } from "./netcdf/netcdf.js";
export type { NetcdfFile } from "./netcdf/netcdf.js";
export { npyEncoding } from "./npy.js";
export {
  allRows,
  amended,
  blockOf,
  chooseColumns,
  gathered,
  narrowed,
  reshaped,
  rowsOf,
  rowTable,
  smallTable,
} from "./table.js";
export type { Axis, Block, Cell, Parts, Row, Table, TableOptions } from "./table.js";
export { csvEncoding, csvText, jsonEncoding } from "./text.js";
