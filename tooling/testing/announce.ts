import { CHROMIUM } from "../bench/dist/chromium.js";
import { NCDUMP, OCTAVE, OGRINFO, PYTHON } from "./interpreters.js";

export function setup() {
  if (!process.env.SARDOP_DATA)
    console.warn("SARDOP_DATA is not set, so the tests on real mission files are skipped. See CONTRIBUTING.md.");
  const lacking = [
    [PYTHON, "Python with NumPy, SciPy, xarray and Matplotlib"],
    [OCTAVE, "Octave"],
    [NCDUMP, "ncdump"],
    [OGRINFO, "ogrinfo"],
    [CHROMIUM, "Chromium on the PATH or in SARDOP_CHROMIUM"],
  ].flatMap(([found, name]) => (found ? [] : [name]));
  if (lacking.length > 0 && process.env.SARDOP_SKIP_NOTHING)
    throw new Error(`Tests would be skipped for want of: ${lacking.join("; ")}.`);
  for (const name of lacking) console.warn(`There is no ${name}, so the tests that need it are skipped.`);
}
