import { expect, it } from "vitest";
import { meaningful } from "./digits.js";

it.each([
  [3e-13, "f_dc_hz", 1e-6, "0"],
  [-3e-13, "f_dc_hz", 1e-6, "0"],
  [0.00123456789, "f_dc_hz", 1e-6, "0.001235"],
  [-2017.35249871, "f_1r_hz_s", 0, "-2017.352"],
  [-2017.35249871, "f_1r_hz_s", 0.03, "-2017.35"],
  [4.962041234e-9, "f_3r_hz_s3", 0, "4.962041e-9"],
  [36667274.97712345, "slant_range_m", 0, "36667274.977"],
  [-1e-14, "yaw_deg", 0, "0"],
  [31.38802912345, "lat_deg", 0, "31.388029"],
])("shows %d in %s, with noise of %d, as %s", (value, column, noise, text) => {
  expect(meaningful(value, column, noise)).toBe(text);
});
