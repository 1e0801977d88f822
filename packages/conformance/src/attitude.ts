import {
  type Attitude,
  type AttitudeLaw,
  type EarthRotation,
  type OrbitModel,
  platformState,
  uniformRotation,
} from "@sardop/core";
import { atAny, instantsIn, problemsOf, refusesOutside, repeatable, short, type Trial } from "./trial.js";

/** What is wrong with an attitude law along an orbit, as sentences. None if it conforms. */
export function verifyAttitude(
  law: AttitudeLaw,
  orbit: OrbitModel,
  options: Trial & { readonly rotation?: EarthRotation } = {},
): string[] {
  const { interval, rotation = uniformRotation() } = options;
  const instants = instantsIn([law.span, orbit.span, interval], orbit.gaps);
  if (instants.length === 0) return ["It has no time in common with the orbit."];
  const stateAt = (t: number): Parameters<AttitudeLaw["attitude"]>[0] => {
    const motion = orbit.motion(t, 1);
    return platformState(
      t,
      orbit.frame === "inertial" ? rotation.toEarthFixed(t, motion) : motion,
      rotation.angularVelocity(t),
    );
  };
  const attitude = (t: number): Attitude | undefined => law.attitude(stateAt(t));
  return problemsOf([
    atAny(instants, (t) => {
      const { yaw, pitch, roll } = attitude(t) ?? { yaw: 0, pitch: 0, roll: 0 };
      if (![yaw, pitch, roll].every(Number.isFinite))
        return `It gives no finite yaw, pitch and roll at t = ${short(t)} s.`;
      return (
        Math.max(...[yaw, pitch, roll].map(Math.abs)) > 2 * Math.PI &&
        "An angle is more than a whole turn. Is it in radians?"
      );
    }),
    atAny(instants, (t) => {
      const state = stateAt(t);
      const before = JSON.stringify(state);
      law.attitude(state);
      return JSON.stringify(state) !== before && "It changes the state that it is given.";
    }),
    repeatable(instants, attitude),
    ...(law.span ? [refusesOutside(law.span, [], (t) => law.attitude({ ...stateAt(instants[0]), t }))] : []),
  ]);
}
