import { EARTH_GM, type Force, type Motion, type OrbitModel, series, vector } from "@sardop/core";
import {
  areVectors,
  atAny,
  derivativesProblem,
  instantsIn,
  orbitalRate,
  problemsOf,
  repeatable,
  short,
  type Trial,
} from "./trial.js";

/** The share of the central attraction above which a force cannot be a perturbation. */
const MOST_OF_GRAVITY = 0.2;

/** What is wrong with a force along an inertial orbit, as sentences. None if it conforms. */
export function verifyForce(force: Force, orbit: OrbitModel, { interval, order = 4 }: Trial = {}): string[] {
  const instants = instantsIn([orbit.span, interval], orbit.gaps);
  const terms = Math.max(2, order - 1);
  const stateAt = (t: number): Parameters<Force["acceleration"]>[0] => {
    const position = series.fromMotion(orbit.motion(t, terms));
    return { t, position, velocity: series.vector((axis) => series.derivative(position[axis])) };
  };
  const acceleration = (t: number): Motion => series.toMotion(force.acceleration(stateAt(t))).slice(0, terms);
  const sides = (t: number): string => String(force.switches?.(stateAt(t)).map(([value]) => value > 0));

  const basic = problemsOf([
    atAny(
      instants,
      (t) =>
        !areVectors(acceleration(t), terms) &&
        `It gives no three finite series as long as the velocity's at t = ${short(t)} s.`,
    ),
  ]);
  if (basic.length > 0) return basic;
  return problemsOf([
    repeatable(instants, (t) => force.acceleration(stateAt(t))),
    atAny(instants, (t) => {
      const [[position], size] = [orbit.motion(t, 0), vector.norm(acceleration(t)[0])];
      if (size > (MOST_OF_GRAVITY * EARTH_GM) / vector.dot(position, position))
        return `It is ${short(size)} m/s², too large for a perturbation. It must leave out the central attraction.`;
      const rate = orbitalRate(position);
      const room = 0.01 / rate;
      return sides(t - room) === sides(t + room) && derivativesProblem(acceleration, t, { size, rate, room });
    }),
  ]);
}
