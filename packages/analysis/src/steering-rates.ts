import {
  type Attitude,
  type AttitudeLaw,
  bodyAxes,
  EARTH_GM,
  type PlatformAxes,
  platformState,
  series,
  type Vec3,
  vector,
  wrapAngle,
} from "@sardop/core";
import type { Radar } from "@sardop/doppler";

/** What an attitude law demands of the platform. The three angles' rates are in rad/s, against the orbit frame. */
export interface SteeringRates extends Attitude {
  /** rad/s and rad/s² against the stars, along the body's up, forward and left axes. The orbit's own turn is included. */
  readonly angularVelocity: Vec3;
  readonly angularAcceleration: Vec3;
}

/** The angle of orbit between the instants that are differenced. Rounding and curvature then each leave about 1e-7. */
const ARC = 5e-5;
const AXES = ["up", "forward", "left"] as const;

/**
 * A law gives angles and no series, so these come from a parabola through three close instants. The states at those are
 * from the orbit's derivatives at `t`, and never from across a break. Undefined where the law has nothing to steer by.
 */
export function steeringRates(
  { setup: { orbit, attitude: law, rotation } }: Radar,
  t: number,
): SteeringRates | undefined {
  const motion = orbit.motion(t, 3);
  const earthFixed = orbit.frame === "inertial" ? rotation.toEarthFixed(t, motion) : motion;
  const [path, spin] = [series.fromMotion(earthFixed), rotation.angularVelocity(t)];
  const step = ARC * Math.sqrt(vector.norm(motion[0]) ** 3 / EARTH_GM);
  const middle = [0, 1, -1].find((shift) => holds(law, t + (shift - 1) * step, t + (shift + 1) * step));
  if (middle === undefined) return undefined;

  const poses: { angles: Attitude; axes: PlatformAxes }[] = [];
  for (const elapsed of [middle - 1, middle, middle + 1].map((count) => count * step)) {
    const state = platformState(t + elapsed, series.motionAt(path, elapsed, 1), spin);
    const angles = Number.isNaN(state.orbitFrame.left[0]) ? undefined : law.attitude(state);
    if (!angles) return undefined;
    poses.push({ angles, axes: bodyAxes(state.orbitFrame, angles) });
  }
  const rate = (first: number, second: number): number => ((first + second) / 2 - middle * (second - first)) / step;
  const [yaw, pitch, roll] = (["yaw", "pitch", "roll"] as const).map((name) => {
    const [a, b, c] = poses.map(({ angles }) => angles[name]);
    return rate(wrapAngle(b - a), wrapAngle(c - b));
  });

  // For any turning triad, ω = ½ Σ e × e′, and so ω′ = ½ Σ e × e″.
  const { axes } = poses[1 - middle];
  let [turning, speeding]: Vec3[] = [
    [0, 0, 0],
    [0, 0, 0],
  ];
  for (const name of AXES) {
    const [first, second] = [0, 1].map((k) => vector.subtract(poses[k + 1].axes[name], poses[k].axes[name]));
    const velocity: Vec3 = [rate(first[0], second[0]), rate(first[1], second[1]), rate(first[2], second[2])];
    turning = vector.addScaled(turning, vector.cross(axes[name], velocity), 0.5);
    speeding = vector.addScaled(speeding, vector.cross(axes[name], vector.subtract(second, first)), 0.5 / step ** 2);
  }
  const inBody = (of: Vec3): Vec3 => [vector.dot(of, axes.up), vector.dot(of, axes.forward), vector.dot(of, axes.left)];
  return {
    ...{ yaw, pitch, roll },
    angularVelocity: inBody(vector.add(turning, spin)),
    angularAcceleration: inBody(vector.add(speeding, vector.cross(spin, turning))),
  };
}

function holds({ span, gaps = [] }: AttitudeLaw, from: number, to: number): boolean {
  return !(span && (from < span.start || to > span.stop)) && !gaps.some(({ start, stop }) => from < stop && to > start);
}
