import { DAY } from "./epoch.js";
import { J2000 } from "./time-scales.js";

/** Turns that the Earth makes in a UT1 day, beyond one. */
const EXTRA_TURNS = 0.00273781191135448;

/** Radians for each second of UT1. */
export const ROTATION_RATE = (2 * Math.PI * (1 + EXTRA_TURNS)) / DAY;

/** The Earth rotation angle at the start of a UT1 day, given as a modified Julian day. */
export function rotationAngle(day: number): number {
  return 2 * Math.PI * ((0.279057273264 + EXTRA_TURNS * (day - J2000)) % 1);
}

/** Mean sidereal time by the IAU 1982 formula, which defines TEME, minus the Earth rotation angle. */
export function meanEquinox1982(ut1Days: number): number {
  const centuries = ut1Days / 36_525;
  const [start, rate] = [67_310.54841 - 0.779057273264 * DAY, 8_640_184.812866 - EXTRA_TURNS * DAY * 36_525];
  return ((start + centuries * (rate + centuries * (0.093104 - 6.2e-6 * centuries))) * 2 * Math.PI) / DAY;
}
