// From where the satellite sees a target: the angles by which passes are chosen and reflectors are aligned.
import type { Geodetic, Motion } from "@sardop/core";
import type { Radar } from "./radar.js";

/** One entry for each pair of a target and a time. All are NaN where that time or the target's height is. */
export interface Looks {
  readonly slantRange: Float64Array;
  /** 1 where the target lies to the right of the Earth-relative velocity, and −1 to the left. */
  readonly side: Float64Array;
  /** From the geodetic normal. */
  readonly incidence: Float64Array;
  /** Of the Earth-relative velocity in the target's horizontal plane, clockwise from north, in (−π, π]. */
  readonly heading: Float64Array;
  /** Of the direction from the target to the satellite, clockwise from north, in [0, 2π). */
  readonly azimuth: Float64Array;
}

/** Target i at time i, by the instantaneous geometry. */
export function looksAt(radar: Radar, targets: readonly Geodetic[], times: ArrayLike<number>): Looks {
  const [slantRange, side, incidence, heading, azimuth] = Array.from({ length: 5 }, () =>
    new Float64Array(targets.length).fill(NaN),
  );
  let motion: Motion = [];
  for (let at = 0, last = NaN; at < targets.length; at++) {
    const target = targets[at];
    if (Number.isNaN(times[at] + target.height)) continue;
    if (times[at] !== last) motion = radar.motion((last = times[at]), 1);
    const s = motion[0];
    const v = motion[1];
    const position = radar.setup.earth.toCartesian(target);
    const x = s[0] - position[0];
    const y = s[1] - position[1];
    const z = s[2] - position[2];
    const sinLatitude = Math.sin(target.latitude);
    const cosLatitude = Math.cos(target.latitude);
    const sinLongitude = Math.sin(target.longitude);
    const cosLongitude = Math.cos(target.longitude);

    const outward = cosLongitude * x + sinLongitude * y;
    const east = cosLongitude * y - sinLongitude * x;
    const north = cosLatitude * z - sinLatitude * outward;
    slantRange[at] = Math.sqrt(x * x + y * y + z * z);
    incidence[at] = Math.atan2(Math.sqrt(east * east + north * north), cosLatitude * outward + sinLatitude * z);
    const bearing = Math.atan2(east, north);
    azimuth[at] = bearing < 0 ? (bearing + 2 * Math.PI) % (2 * Math.PI) : bearing;
    const course = Math.atan2(
      cosLongitude * v[1] - sinLongitude * v[0],
      cosLatitude * v[2] - sinLatitude * (cosLongitude * v[0] + sinLongitude * v[1]),
    );
    heading[at] = course === -Math.PI ? Math.PI : course;
    // S × V points to the left, and (x, y, z) from the target to the satellite.
    const toLeft = x * (s[1] * v[2] - s[2] * v[1]) + y * (s[2] * v[0] - s[0] * v[2]) + z * (s[0] * v[1] - s[1] * v[0]);
    side[at] = toLeft >= 0 ? 1 : -1;
  }
  return { slantRange, side, incidence, heading, azimuth };
}
