import { CHROMIUM } from "../bench/dist/chromium.js";
import { OCTAVE, PYTHON } from "./interpreters.js";

export function setup() {
  if (!process.env.SARDOP_DATA)
    console.warn("SARDOP_DATA is not set, so the tests on real mission files are skipped. See CONTRIBUTING.md.");
  if (!PYTHON) console.warn("There is no Python with NumPy, so the docs' Python examples are skipped.");
  if (!OCTAVE) console.warn("There is no Octave, so the docs' MATLAB examples are skipped.");
  if (!CHROMIUM)
    console.warn("There is no Chromium on the PATH or in SARDOP_CHROMIUM, so the explorer's tests are skipped.");
}
