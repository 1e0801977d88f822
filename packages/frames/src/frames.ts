import {
  type CelestialFrame,
  type EarthOrientationTable,
  type EarthRotation,
  type Epoch,
  type Motion,
  rotation,
  type Series,
  series,
} from "@sardop/core";
import { chebyshev } from "@sardop/core/internal";
import { builtInEarthOrientation } from "./built-in-orientation.js";
import { ARCSECOND, orientationAt } from "./earth-orientation.js";
import { DAY, later } from "./epoch.js";
import { equatorOfDate } from "./precession-nutation.js";
import { meanEquinox1982, ROTATION_RATE, rotationAngle } from "./sidereal.js";
import { J2000, terrestrialDays } from "./time-scales.js";
import { formatUtc, fromUtcDay } from "./utc.js";

export const CELESTIAL_FRAMES: readonly CelestialFrame[] = ["GCRF", "EME2000", "TOD", "TEME"];

/** "earth-fixed" is the ITRF. */
export type NamedFrame = CelestialFrame | "earth-fixed";

export interface FramesOptions {
  /** Default: the built-in table. */
  readonly earthOrientation?: EarthOrientationTable;
  /** Told, once, of a date for which the table has only predictions, or nothing. Default: `console.warn`. */
  readonly note?: (message: string) => void;
}

/** The real Earth's frames, with `t` in seconds from an epoch. */
export interface Frames {
  /** Carries every derivative, so the turning of either frame is counted exactly once. */
  convert(t: number, motion: Motion, from: NamedFrame, to: NamedFrame): Motion;
  /** The turn from one frame's axes to the other's, as they stand at `t`. */
  rotationAt(t: number, from: NamedFrame, to: NamedFrame): rotation.Rotation;
  /** For models whose inertial frame is `frame` (by default the GCRF), held still as it stands at t = 0. */
  earthRotation(frame?: CelestialFrame): EarthRotation;
}

declare const console: { warn(message: string): void };

/** A turn of the axes: from this axis toward that one, by this angle. */
type Step = readonly [from: number, to: number, angle: Series];

/** Each frame follows from the one before it in this chain, except TEME, which follows from TOD. */
const CHAIN = ["EME2000", "GCRF", "TOD", "earth-fixed"] as const;

export function createFrames(epoch: Epoch, options: FramesOptions = {}): Frames {
  const table = options.earthOrientation ?? builtInEarthOrientation();
  const checkDate = dateChecker(
    epoch,
    table,
    options.note ??
      ((message) => {
        console.warn(message);
      }),
  );
  const slowAngles = chebyshev.piecewise(
    (t) => {
      const date = later(epoch, t);
      const { gamma, phi, psi, epsilon, equinox } = equatorOfDate(terrestrialDays(date) / 36_525);
      const { ut1MinusTai, poleX, poleY } = orientationAt(table, date);
      const temeEquinox = meanEquinox1982(date.day - J2000 + (date.seconds + ut1MinusTai) / DAY);
      return [gamma, phi, psi, epsilon, equinox - temeEquinox, equinox + ROTATION_RATE * ut1MinusTai, poleX, poleY];
    },
    { origin: -epoch.seconds, width: DAY, count: 8 },
  );

  const path = (t: number, order: number, from: NamedFrame, to: NamedFrame): [Step, boolean][] => {
    const [gamma, phi, psi, epsilon, teme, sidereal, poleX, poleY] = slowAngles(t, order);
    const { day, seconds } = later(epoch, t);
    const spin = series.add(
      sidereal,
      series.linear(rotationAngle(day) + ROTATION_RATE * seconds, ROTATION_RATE, order),
    );
    const fixed = (milliarcseconds: number): Series => series.constant(milliarcseconds * 1e-3 * ARCSECOND, order);
    // prettier-ignore
    const links: Step[][] = [
      [[1, 2, fixed(-6.8192)], [2, 0, fixed(16.617)], [0, 1, fixed(14.6)]],
      [[0, 1, gamma], [1, 2, phi], [1, 0, psi], [2, 1, epsilon]],
      [[0, 1, spin], [0, 2, poleX], [2, 1, poleY]],
    ];
    const [start, end] = [from, to].map((frame) => CHAIN.indexOf(frame === "TEME" ? "TOD" : frame));
    const between = links.slice(Math.min(start, end), Math.max(start, end)).flat();
    const steps = (start < end ? between : between.reverse()).map((step): [Step, boolean] => [step, start < end]);
    if (from === "TEME") steps.unshift([[0, 1, teme], false]);
    if (to === "TEME") steps.push([[0, 1, teme], true]);
    return steps;
  };

  const convert: Frames["convert"] = (t, motion, from, to) => {
    if (from === to) return motion;
    if (from === "earth-fixed" || to === "earth-fixed") checkDate(t);
    // Turning the axes one way turns a vector's components the other way.
    const turned = path(t, motion.length - 1, from, to).reduce(
      (vector, [step, onward]) => series.turn(...step)[onward ? "back" : "forth"](vector),
      series.fromMotion(motion),
    );
    return series.toMotion(turned);
  };

  const rotationAt: Frames["rotationAt"] = (t, from, to) =>
    rotation.fromAxes(
      convert(t, [[1, 0, 0]], from, to)[0],
      convert(t, [[0, 1, 0]], from, to)[0],
      convert(t, [[0, 0, 1]], from, to)[0],
    );

  return {
    convert,
    rotationAt,
    earthRotation(frame = "GCRF") {
      const [toGcrf, fromGcrf] = [rotationAt(0, frame, "GCRF"), rotationAt(0, "GCRF", frame)];
      return {
        toEarthFixed: (t, inertial) => convert(t, rotation.applyToAll(toGcrf, inertial), "GCRF", "earth-fixed"),
        toInertial: (t, earthFixed) => rotation.applyToAll(fromGcrf, convert(t, earthFixed, "earth-fixed", "GCRF")),
        angularVelocity(t) {
          const { poleX, poleY } = orientationAt(table, later(epoch, t));
          return [ROTATION_RATE * poleX, -ROTATION_RATE * poleY, ROTATION_RATE];
        },
      };
    },
  };
}

function dateChecker(epoch: Epoch, table: EarthOrientationTable, note: (message: string) => void): (t: number) => void {
  const { firstDay, firstPredictedDay, values } = table;
  const lastDay = firstDay + values.length - 1;
  const date = (day: number): string => formatUtc(fromUtcDay(day, 0), 0).slice(0, 10);
  const told = new Set<boolean>();
  return (t) => {
    const day = epoch.day + (epoch.seconds + t) / DAY;
    const beyond = day < firstDay || day > lastDay + 0.001;
    if (values.length === 1 || !(beyond || day >= firstPredictedDay) || told.has(beyond)) return;
    told.add(beyond);
    const problem = beyond
      ? `A date lies beyond the Earth-orientation table, ${date(firstDay)} to ${date(lastDay)}, so its nearest values are held. Each second that UT1 is off moves the equator by 465 m.`
      : `The Earth-orientation values from ${date(firstPredictedDay)} on are predictions, good to some metres on the ground.`;
    note(`${problem} Give a newer IERS finals2000A file as earth_orientation.file.`);
  };
}
