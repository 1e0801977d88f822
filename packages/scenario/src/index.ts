export { catalogueOf, jsonSchemaOf, parseOverride, scenarioTemplate, withOverride } from "@sardop/document";
export type {
  AimKeys,
  Catalogue,
  Design,
  EarthOrientationKeys,
  ModelBlock,
  Override,
  PixelKeys,
  PointingErrorKeys,
  RadarKeys,
  ReceiverKeys,
  Scenario,
  TargetKeys,
  TemplateOptions,
  TimeKeys,
  Values,
} from "@sardop/document";
export { atInstants, eachAim, provenanceOf, radarOf, thinned } from "@sardop/mission";
export type { Host, InputFile, Mission, Preset, Times, World } from "@sardop/mission";
export { pluginsIn } from "@sardop/registry";
export type { Entry, Registry } from "@sardop/registry";
export { createRegistry } from "./built-ins.js";
export { GALLERY } from "./gallery.js";
export type { Example } from "./gallery.js";
export { openMission, readScenario } from "./open.js";
export type { OpenOptions } from "./open.js";
export { PRESETS } from "./presets.js";
export { modelsTable } from "./models-table.js";
export {
  apertureTable,
  checkTable,
  compareTable,
  dopplerTable,
  focusTable,
  orbitOem,
  orbitTable,
  parameterColumns,
  pointingTable,
  polynomialsTable,
  roundingOf,
} from "@sardop/studies";
export type {
  ApertureOptions,
  ApertureRequest,
  DopplerOptions,
  FocusOptions,
  FocusTable,
  OrbitOptions,
  PointingOptions,
} from "@sardop/studies";
export { csvEncoding, csvText, encode, jsonEncoding, npyEncoding, rowsOf, smallTable } from "@sardop/table";
export type { Axis, Block, Cell, Column, Encoding, Parts, Row, Table, TableOptions } from "@sardop/table";
export { CONTENTS_COLUMNS, contentsTable } from "./contents.js";
