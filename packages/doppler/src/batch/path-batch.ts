// A batch whose path is not twice the slant range. The plain batch finds the targets, and each then gets its own path.
import type { Geodetic } from "@sardop/core";
import type { Aims } from "../aim.js";
import { DEFAULT_ORDER } from "../parameters.js";
import { endsAt } from "../path/ends.js";
import { measuresOf } from "../path/observed-path.js";
import { pathOver, visibilityOf } from "../path/two-way-path.js";
import type { Setup } from "../setup.js";
import { type Batch, type BatchOptions, createBatch } from "./batch.js";
import {
  BELOW_HORIZON,
  blankLostGround,
  blankLostLocations,
  failSamples,
  LOCATIONS,
  OK,
  type Samples,
} from "./samples.js";

export function createPathBatch(setup: Setup, aims: Aims, options: BatchOptions): Batch {
  const { order = DEFAULT_ORDER, locate = true, relief = locate === true } = options;
  const asked = typeof locate === "object" ? locate : locate ? LOCATIONS : [];
  const needed = "targets" in aims ? [] : (["latitude", "longitude"] as const);
  const plain = createBatch(setup, aims, { ...options, relief, locate: [...asked, ...needed] });
  let paths = allocatePaths(0);

  return {
    fill(times) {
      const samples = plain.fill(times);
      const { status, doppler, locations, ground } = samples;
      if (paths.phase.length !== status.length) paths = allocatePaths(status.length);
      for (const column of Object.values(paths)) column.fill(NaN);
      const count = status.length / times.length;
      for (let instant = 0; instant < times.length; instant++) {
        const ends = endsAt(setup, times[instant], order);
        for (let at = instant * count; at < (instant + 1) * count; at++) {
          if (status[at] !== OK) continue;
          const target = targetOf(samples, aims, at);
          const position = setup.earth.toCartesian(target);
          if (visibilityOf(ends, target, position) < 0) {
            failSamples(samples, at, 1, BELOW_HORIZON);
            continue;
          }
          const path = pathOver(setup, ends, target, position);
          for (let k = 0; k < order; k++) doppler[k][at] = -path.phase[k + 1] / setup.wavelength;
          const measures = measuresOf(path);
          paths.phase[at] = measures.phase;
          paths.group[at] = measures.group;
          paths.receiverRange[at] = measures.receiverRange;
          paths.bistaticAngle[at] = measures.bistaticAngle;
        }
      }
      if (locations) blankLostLocations(samples, locations, 0, status.length);
      if (ground) blankLostGround(samples, ground, 0, status.length);
      return { ...samples, locations: asked.length > 0 ? locations : undefined, paths };
    },
  };
}

/** Where a sample's target lies. A beam's sample must have been located by latitude and longitude. */
export function targetOf({ locations, ground }: Samples, aims: Aims, sample: number): Geodetic {
  if ("targets" in aims) return aims.targets[sample % aims.targets.length];
  return {
    latitude: locations?.latitude[sample] ?? NaN,
    longitude: locations?.longitude[sample] ?? NaN,
    height: ground?.height[sample] ?? aims.height ?? 0,
  };
}

function allocatePaths(count: number): Record<keyof NonNullable<Samples["paths"]>, Float64Array> {
  const column = (): Float64Array => new Float64Array(count);
  return { phase: column(), group: column(), receiverRange: column(), bistaticAngle: column() };
}
