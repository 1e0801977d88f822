// What sardop's own packages share. It is not for other programs.
export { FORCE_SETS, READINGS } from "./compare/sections.js";
export { camelCased, variantOption } from "./contract/options.js";
export { sentenceOf } from "./contract/study.js";
export { requireSubject, subjectOf } from "./contract/section.js";
export { LAWS } from "./doppler/sections.js";
export { peakOf, told, valuesOf, where } from "./sampling/findings.js";
export { titleOf } from "./contract/study.js";
