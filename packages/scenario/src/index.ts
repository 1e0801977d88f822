export type { Host, InputFile } from "./files.js";
export { parseOverride, withOverride } from "./input/overrides.js";
export type { Override } from "./input/overrides.js";
export type { Mission } from "./mission.js";
export { openMission, readScenario } from "./open.js";
export type { OpenOptions } from "./open.js";
export { PRESETS } from "./presets.js";
export { createRegistry, pluginsIn } from "./registry.js";
export type { Registry } from "./registry.js";
export type {
  AimKeys,
  EarthOrientationKeys,
  ModelBlock,
  PointingErrorKeys,
  RadarKeys,
  Scenario,
  TargetKeys,
  TimeKeys,
  Values,
} from "./scenario.js";
export type { Preset } from "./presets.js";
export { radarOf } from "./radar.js";
export type { Times } from "./times.js";
export type { World } from "./world.js";
export { jsonSchemaOf } from "./json-schema.js";
export { checkTable } from "./tables/check.js";
export { compareTable } from "./tables/compare.js";
export { dopplerTable } from "./tables/doppler.js";
export { modelsTable } from "./tables/models.js";
export { orbitOem, orbitTable } from "./tables/orbit.js";
export type { OrbitOptions } from "./tables/orbit.js";
export { apertureTable } from "./tables/aperture.js";
export type { ApertureOptions } from "./tables/aperture.js";
export type { ApertureRequest } from "./tables/range-studies.js";
export { focusTable } from "./tables/focus.js";
export type { FocusOptions, FocusTable } from "./tables/focus.js";
export { pointingTable } from "./tables/pointing/pointing.js";
export type { PointingOptions } from "./tables/pointing/budget.js";
export { polynomialsTable } from "./tables/polynomials.js";
export { parameterColumns, roundingOf } from "./tables/sampling.js";
export { rowsOf, smallTable } from "./tables/table.js";
export type { Block, Cell, Parts, Row, Table, TableOptions } from "./tables/table.js";
export { csvEncoding, csvText, jsonEncoding } from "./tables/text.js";
export { encode } from "./tables/encoding.js";
export type { Encoding } from "./tables/encoding.js";
export { npyEncoding } from "./tables/npy.js";
export type { DopplerOptions } from "./tables/doppler.js";
export { atInstants, eachAim, thinned } from "./thinned.js";
export { provenanceOf } from "./provenance.js";
export { scenarioTemplate } from "./template.js";
export { catalogueOf } from "./catalogue.js";
export type { Catalogue } from "./catalogue.js";
export type { TemplateOptions } from "./template.js";
