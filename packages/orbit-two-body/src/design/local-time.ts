import { degrees, InputError, type PluginContext, toDegrees } from "@sardop/core";

const KEY = ["node_local_time"];
const CLOCK = /^\s*(\d\d?):([0-5]\d)(?::([0-5]\d(?:\.\d+)?))?\s*$/;
/** The modified Julian day of J2000. */
const J2000 = 51_544.5;

/**
 * For each inclination, the right ascension that puts the ascending node at this mean solar time at t = 0. Both are in
 * degrees and in the scenario's frame, whose equator is tilted a little against the one that the satellite crosses.
 */
export function nodeAtLocalTime(text: string, context: PluginContext): (inclination: number) => number {
  const [, hour, minute, second = 0] = CLOCK.exec(text) ?? [];
  const hours = Number(hour) + Number(minute) / 60 + Number(second) / 3600;
  if (!(hours <= 24)) {
    throw new InputError(`is "${text}", which is no time of day.`, {
      key: KEY,
      fix: 'Write it like "06:00" or "18:00:30".',
    });
  }
  const { epoch } = context;
  if (!epoch) {
    throw new InputError("needs a date, to know where the Sun is.", {
      key: KEY,
      fix: "Add an epoch, like 2026-03-01T00:00:00Z.",
    });
  }
  // Greenwich mean sidereal time (IAU 1982) less the mean Sun's hour angle. TAI in place of UT1 moves it by 0.1 s.
  const meanSun = 280.46061837 + 0.98564736629 * (epoch.day - J2000 + epoch.seconds / 86_400);
  const ofDate = degrees(meanSun + 15 * (hours - 12));
  const [[x, y, z]] = context.toInertial(0, [[Math.cos(ofDate), Math.sin(ofDate), 0]], "TEME");

  return (inclination) => {
    if (Math.abs(inclination - 90) > 89) {
      throw new InputError(`has no meaning at an inclination of ${inclination}°, where the node is ill defined.`, {
        key: KEY,
        fix: "It takes 1° to 179°. Give raan_deg in its place.",
      });
    }
    // The plane holds that direction, so its normal is perpendicular to it.
    const shift = Math.asin(-z / Math.hypot(x, y) / Math.tan(degrees(inclination)));
    return (toDegrees(Math.atan2(y, x) + shift) + 360) % 360;
  };
}
