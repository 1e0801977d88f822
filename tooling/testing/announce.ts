import { CHROMIUM } from "../bench/dist/chromium.js";

export function setup() {
  if (!process.env.SARDOP_DATA)
    console.warn("SARDOP_DATA is not set, so the tests on real mission files are skipped. See docs/development.md.");
  if (!CHROMIUM)
    console.warn("There is no Chromium on the PATH or in SARDOP_CHROMIUM, so the explorer's tests are skipped.");
}
