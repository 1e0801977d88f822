// A batch whose path is not twice the slant range. The plain batch finds the targets, and each then gets its own path.
import { type Geodetic, geodeticNormal, vector } from "@sardop/core";
import type { Aims } from "../aim.js";
import { DEFAULT_ORDER } from "../parameters.js";
import { delayOf, displacementOf } from "../path/effects.js";
import { endsAt } from "../path/ends.js";
import { bistaticAngle } from "../path/observed-path.js";
import { pathInVacuum } from "../path/two-way-path.js";
import type { Setup } from "../setup.js";
import { type Batch, type BatchOptions, createBatch } from "./batch.js";
import { PathKernel } from "./path-kernel.js";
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
  const alone = { ...setup, timing: undefined, receiver: undefined, effects: undefined };
  const plain = createBatch(alone, aims, { ...options, relief, locate: [...asked, ...needed] });
  const kernel = new PathKernel(setup.timing ?? "stop-and-go", order);
  let paths = allocatePaths(0);

  const fillInstant = (samples: Samples, t: number, first: number, count: number): void => {
    const ends = endsAt(setup, t, order);
    const tuned = kernel.prepare(ends);
    const [transmitter, receiver] = [ends.transmitter.motion[0], ends.receiver.motion[0]];
    // The plain batch has seen to the transmitter's horizon.
    const maySet = ends.receiver !== ends.transmitter && ends.receiver.end.orbit !== undefined;
    for (let at = first; at < first + count; at++) {
      if (samples.status[at] !== OK) continue;
      const target = targetOf(samples, aims, at);
      const position = setup.earth.toCartesian(target);
      const toReceiver = vector.subtract(receiver, position);
      if (maySet && vector.dot(geodeticNormal(target), toReceiver) < 0) {
        failSamples(samples, at, 1, BELOW_HORIZON);
        continue;
      }
      const state = { t, order, target, position };
      const displacement = displacementOf(setup, state);
      if (tuned) kernel.solve(position, displacement);
      const inVacuum = tuned ? kernel.path : pathInVacuum(setup, ends, position, displacement);
      const delay = delayOf(setup, ends, state);
      for (let k = 1, toHertz = -1 / setup.wavelength; k <= order; toHertz *= ++k) {
        samples.doppler[k - 1][at] = toHertz * (inVacuum[k] + (delay ? delay.phase[k] : 0));
      }
      paths.phase[at] = inVacuum[0] + (delay ? delay.phase[0] : 0);
      paths.group[at] = inVacuum[0] + (delay ? delay.group[0] : 0);
      paths.receiverRange[at] = vector.norm(toReceiver);
      paths.bistaticAngle[at] = setup.receiver ? bistaticAngle(vector.subtract(transmitter, position), toReceiver) : 0;
    }
  };

  return {
    fill(times) {
      const samples = plain.fill(times);
      const { status, locations, ground } = samples;
      if (paths.phase.length !== status.length) paths = allocatePaths(status.length);
      for (const column of Object.values(paths)) column.fill(NaN);
      const count = status.length / times.length;
      for (let instant = 0; instant < times.length; instant++)
        fillInstant(samples, times[instant], instant * count, count);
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
