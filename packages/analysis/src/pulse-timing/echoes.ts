// When echoes come back, in seconds after their pulse.
import { SPEED_OF_LIGHT } from "@sardop/core";
import { type Observed, type Radar, twoWayPath } from "@sardop/doppler";

/** The group delay over the radar's own path, from a target that it has observed. */
export function echoDelay({ path, slantRange }: Observed): number {
  return (path?.group ?? 2 * slantRange) / SPEED_OF_LIGHT;
}

/** From the ground straight below the satellite: the terrain where it is known, and otherwise this height. */
export function nadirDelay(radar: Radar, t: number, height = 0): number {
  const { earth, terrain } = radar.setup;
  const { latitude, longitude } = earth.toGeodetic(radar.motion(t, 0)[0]);
  const relief = terrain?.heightAt(latitude, longitude) ?? NaN;
  const nadir = { latitude, longitude, height: Number.isNaN(relief) ? height : relief };
  return twoWayPath(radar.setup, t, nadir, 0).group[0] / SPEED_OF_LIGHT;
}

/** The least and the greatest delay of a swath's echoes. */
export interface Delays {
  readonly near: number;
  readonly far: number;
}

/** A swath's echoes over some time. */
export interface Echoes extends Delays {
  /** The same, each counted from the nadir return of its own pulse. */
  readonly afterNadir: Delays;
}

/** The echoes so far, if there are any, and one more. */
export function withEcho(echoes: Echoes | undefined, delay: number, nadir: number): Echoes {
  const widened = ({ near, far }: Delays = { near: Infinity, far: -Infinity }, value: number): Delays => ({
    near: Math.min(near, value),
    far: Math.max(far, value),
  });
  return { ...widened(echoes, delay), afterNadir: widened(echoes?.afterNadir, delay - nadir) };
}
