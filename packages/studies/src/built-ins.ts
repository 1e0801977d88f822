import { apertureStudy } from "./aperture/study.js";
import { beamStudy } from "./beam/study.js";
import { checkStudy } from "./check/study.js";
import { compareStudy } from "./compare/study.js";
import type { Study } from "./contract/study.js";
import { depthStudy } from "./depth/study.js";
import { dopplerStudy } from "./doppler/study.js";
import { focusStudy } from "./focus/study.js";
import { orbitStudy } from "./orbit/study.js";
import { pointingBudgetStudy } from "./pointing/study.js";
import { polynomialsStudy } from "./polynomials/study.js";
import { prfStudy } from "./prf/study.js";
import { spectrumStudy } from "./spectrum/study.js";

/** In the order of the commands, the views and a report's sections. The explorer opens on the first. */
export const BUILT_IN_STUDIES: readonly Study[] = [
  dopplerStudy,
  orbitStudy,
  compareStudy,
  pointingBudgetStudy,
  beamStudy,
  prfStudy,
  apertureStudy,
  focusStudy,
  spectrumStudy,
  depthStudy,
  polynomialsStudy,
  checkStudy,
];
