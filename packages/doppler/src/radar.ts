import { type Geodetic, InputError, type Interval, type Motion, uniformRotation } from "@sardop/core";
import type { Aim, Aims } from "./aim.js";
import { type Batch, type BatchOptions, createBatch } from "./batch/batch.js";
import { createPathBatch } from "./batch/path-batch.js";
import type { RangedCrossings } from "./batch/search/found.js";
import type { TargetColumns, Targets } from "./batch/search/targets.js";
import { searchZeroDoppler } from "./batch/search/zero-doppler-search.js";
import { type Observation, observe } from "./observation.js";
import { DEFAULT_ORDER } from "./parameters.js";
import { alongPath } from "./path/observed-path.js";
import { isPlainPath, requirePathSetup } from "./path/path-setup.js";
import { earthFixedMotion, type RadarExtras, type RadarSetup, type Setup } from "./setup.js";
import { requireTerrain } from "./terrain/landing.js";
import { zeroDopplerTimes } from "./zero-doppler-times.js";

export interface Radar {
  /** What it was made of. `createRadar({ ...radar.setup, attitude })` makes it again with another part. */
  readonly setup: Required<RadarSetup> & RadarExtras;
  /** The satellite's Earth-fixed position and its first `order` derivatives. */
  motion(t: number, order: number): Motion;
  /** The target and its Doppler parameters at one instant. `order` is 1 to 12, and 4 by default. */
  observe(t: number, aim: Aim, options?: { readonly order?: number }): Observation;
  /** The same for many aims at many instants, into typed arrays. */
  batch(aims: Aims, options?: BatchOptions): Batch;
  /** In time order, every instant at which the target is above the horizon with this centroid (0 Hz by default). */
  zeroDopplerTimes(target: Geodetic, interval: Interval, options?: { readonly doppler?: number }): number[];
  /** The same for many targets, within a nanosecond of it, and with the slant range at each time. It is tuned for 0 Hz. */
  zeroDopplerBatch(
    targets: Targets | TargetColumns,
    interval: Interval,
    options?: { readonly doppler?: number },
  ): RangedCrossings;
}

/** Joins any orbit, Earth and attitude into a radar. */
export function createRadar(parts: RadarSetup & RadarExtras): Radar {
  const setup: Setup = { ...parts, rotation: parts.rotation ?? uniformRotation() };
  if (!(setup.wavelength > 0 && setup.wavelength < Infinity)) {
    throw new InputError(`is ${setup.wavelength}.`, { key: ["wavelength"], fix: "Give a positive number of metres." });
  }
  if (!["left", "right"].includes(setup.look)) {
    throw new InputError(`is ${setup.look}.`, { key: ["look"], fix: 'Give "left" or "right".' });
  }
  if (setup.terrain) requireTerrain(setup.terrain);
  requirePathSetup(setup);
  const plain = isPlainPath(setup);
  return {
    setup,
    motion: (t, order) => earthFixedMotion(setup, t, order),
    observe: (t, aim, { order = DEFAULT_ORDER } = {}) =>
      plain ? observe(setup, t, aim, order) : alongPath(setup, t, observe(setup, t, aim, 1), order),
    batch: (aims, options = {}) => (plain ? createBatch : createPathBatch)(setup, aims, options),
    zeroDopplerTimes: (target, interval, { doppler = 0 } = {}) => zeroDopplerTimes(setup, target, interval, doppler),
    zeroDopplerBatch: (targets, interval, { doppler = 0 } = {}) => searchZeroDoppler(setup, targets, interval, doppler),
  };
}
