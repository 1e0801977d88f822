import { EARTH_EQUATORIAL_RADIUS, type OrbitModel, vector } from "@sardop/core";
import {
  areVectors,
  atAny,
  derivativesProblem,
  instantsIn,
  orbitalRate,
  problemsOf,
  refusesOutside,
  repeatable,
  short,
  type Trial,
} from "./trial.js";

/** What is wrong with an orbit model, as sentences. None if it conforms. */
export function verifyOrbit(orbit: OrbitModel, { interval, order = 4 }: Trial = {}): string[] {
  if (!["inertial", "earth-fixed"].includes(orbit.frame)) return ['Its frame is neither "inertial" nor "earth-fixed".'];
  const { span, gaps = [] } = orbit;
  const instants = instantsIn([span, interval], gaps);
  if (instants.length === 0) return ["It has no time at which it could be tried."];
  const motion = (t: number): ReturnType<OrbitModel["motion"]> => orbit.motion(t, order).slice(0, order + 1);
  const ends = [span, ...gaps].flatMap(({ start, stop }) => [start, stop]);

  const basic = problemsOf([
    atAny(
      instants,
      (t) =>
        !areVectors(motion(t), order + 1) &&
        `It gives no finite position and ${order} derivatives at t = ${short(t)} s.`,
    ),
    atAny(
      instants,
      (t) =>
        vector.norm(motion(t)[0]) < 0.99 * EARTH_EQUATORIAL_RADIUS &&
        "Its position is inside the Earth. Is it in metres?",
    ),
  ]);
  if (basic.length > 0) return basic;
  return problemsOf([
    repeatable(instants, (t) => orbit.motion(t, order)),
    refusesOutside(span, gaps, motion),
    atAny(instants, (t) => {
      const moved = vector.distance(orbit.motion(t, 0)[0], motion(t)[0]);
      return !(moved < 1e-4) && `Its position depends on the order that is asked for, by ${short(moved)} m.`;
    }),
    atAny(orbit.independentDerivatives === undefined ? instants : [], (t) => {
      const [position] = motion(t);
      const room = Math.min(...ends.map((end) => Math.abs(end - t) / 2));
      return derivativesProblem(motion, t, { size: vector.norm(position), rate: orbitalRate(position), room });
    }),
  ]);
}
