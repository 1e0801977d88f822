export { catalogueOf } from "./describe/catalogue.js";
export type { Catalogue } from "./describe/catalogue.js";
export { jsonSchemaOf } from "./describe/json-schema.js";
export { scenarioTemplate } from "./describe/template.js";
export type { TemplateOptions } from "./describe/template.js";
export { Draft } from "./draft.js";
export { applyOverrides, parseOverride, withOverride } from "./override/overrides.js";
export type { Override } from "./override/overrides.js";
export { looksLikeScenario, parseScenario } from "./parse/parse.js";
export { blockSchema } from "./schema/model-schema.js";
export { FRAME_NAMES, MAX_INSTANTS, scenarioSchema } from "./schema/scenario-schema.js";
export { SCENARIO_VERSION } from "./schema/scenario.js";
export type {
  AimKeys,
  EarthOrientationKeys,
  ModelBlock,
  PointingErrorKeys,
  RadarKeys,
  ReceiverKeys,
  Scenario,
  TargetKeys,
  TimeKeys,
  Values,
} from "./schema/scenario.js";
export { transform } from "./schema/walk.js";
export type { Visitor } from "./schema/walk.js";
export { schemaFault, validate } from "./validate/validate.js";
export type { SchemaFault } from "./validate/validate.js";
export type { PixelKeys } from "./schema/scenario.js";
export {
  hasTargetFile,
  labelOf,
  leaveHeightsOpen,
  listOfTargets,
  pickedAims,
  searchLimitsOf,
  timeWithSearch,
} from "./schema/targets.js";
export { asFound, designOf, withDesigns } from "./designs.js";
export type { Design } from "./designs.js";
export { preloadModels } from "./schema/preload.js";
