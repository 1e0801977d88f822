import { type Attitude, InputError, type Motion } from "@sardop/core";
import { type Aims, requireTarget, resolveBeam } from "../aim.js";
import { fanAt } from "../fan.js";
import { DEFAULT_ORDER, requireOrder } from "../parameters.js";
import { earthFixedMotion, type Setup } from "../setup.js";
import { hasTerrain } from "../terrain/landing.js";
import { fixedTargets } from "./fixed-targets.js";
import { generalLanding } from "./general-landing.js";
import { InstantTerms } from "./instant-terms.js";
import { pairedTargets } from "./paired-targets.js";
import {
  allocateSamples,
  blankLostGround,
  blankLostLocations,
  failSamples,
  LOCATIONS,
  type Locations,
  NO_STEERING,
  type Samples,
} from "./samples.js";
import { simdTrack, type Track } from "./simd/track.js";
import { spheroidLanding } from "./spheroid-landing.js";
import { targetsOnTerrain, terrainLanding } from "./terrain/landing.js";

export interface BatchOptions {
  /** 1 to 12. Default 4. */
  readonly order?: number;
  /** Whether to work out the locations, or which of them. Together they cost several times the rest. Default true. */
  readonly locate?: boolean | readonly (keyof Locations)[];
  /** With a terrain: whether to work out layover and shadow. Default: only where `locate` is true. */
  readonly relief?: boolean;
  /** For fixed targets: instant i is taken with target i alone, as the rows of a search are. */
  readonly paired?: boolean;
}

export interface Batch {
  /** Computes every aim at each of these times. The next call with as many times overwrites the same arrays. */
  fill(times: ArrayLike<number>): Samples;
}

interface Plan {
  readonly count: number;
  /** Fills all instants at once, where there are few aims. */
  readonly track?: Track;
  fill(t: number, motion: Motion, terms: InstantTerms, into: Samples, offset: number): Attitude | undefined;
}

export function createBatch(setup: Setup, aims: Aims, options: BatchOptions): Batch {
  const { order = DEFAULT_ORDER, locate: asked = true } = options;
  const locate = typeof asked === "object" ? asked : asked ? LOCATIONS : [];
  const terrain = setup.terrain && { relief: options.relief ?? asked === true };
  requireOrder(order);
  const plan = options.paired ? pairedPlan(setup, aims, order) : planFor(setup, aims, order);
  const terms = new InstantTerms();
  let samples = allocateSamples(0, plan.count, order, locate, terrain);
  const fillInstant = (t: number, instant: number): void => {
    const offset = instant * plan.count;
    const motion = earthFixedMotion(setup, t, order);
    terms.update(motion, setup.wavelength);
    const attitude = plan.fill(t, motion, terms, samples, offset);
    samples.attitude.yaw[instant] = attitude?.yaw ?? NaN;
    samples.attitude.pitch[instant] = attitude?.pitch ?? NaN;
    samples.attitude.roll[instant] = attitude?.roll ?? NaN;
    if (samples.locations) blankLostLocations(samples, samples.locations, offset, plan.count);
    if (samples.ground) blankLostGround(samples, samples.ground, offset, plan.count);
  };

  return {
    fill(times) {
      if (options.paired && "targets" in aims && times.length !== aims.targets.length) {
        throw new InputError(`${times.length} times cannot be paired with ${aims.targets.length} targets.`);
      }
      if (samples.attitude.yaw.length !== times.length) {
        samples = allocateSamples(times.length, plan.count, order, locate, terrain);
      }
      if (plan.track) plan.track(times, samples, fillInstant);
      else for (let instant = 0; instant < times.length; instant++) fillInstant(times[instant], instant);
      return samples;
    },
  };
}

/** The parts of a radar that the tuned loop over pairs knows. With any other, each pair is planned as a lone target. */
const PLAIN_PARTS = ["orbit", "earth", "attitude", "wavelength", "look", "rotation"];

function pairedPlan(setup: Setup, aims: Aims, order: number): Plan {
  if (!("targets" in aims)) throw new InputError("is for fixed targets.", { key: ["paired"], fix: "Leave it out." });
  const { targets } = aims;
  targets.forEach(requireTarget);
  if (Object.entries<unknown>({ ...setup }).some(([name, part]) => part !== undefined && !PLAIN_PARTS.includes(name))) {
    return {
      count: 1,
      fill: (t, motion, terms, into, at) =>
        planFor(setup, { targets: [targets[at]] }, order).fill(t, motion, terms, into, at),
    };
  }
  const fillPair = pairedTargets(setup.earth, targets);
  return {
    count: 1,
    fill(_t, motion, terms, into, at) {
      fillPair(motion[0], terms, into, at);
      return undefined;
    },
  };
}

function planFor(setup: Setup, aims: Aims, order: number): Plan {
  if ("targets" in aims) {
    aims.targets.forEach(requireTarget);
    const fillTargets = fixedTargets(setup.earth, aims.targets);
    const fillGround = hasTerrain(setup) ? targetsOnTerrain(setup, aims.targets) : undefined;
    return {
      count: aims.targets.length,
      fill(_t, motion, terms, into, offset) {
        fillTargets(motion[0], terms, into, offset);
        fillGround?.(motion, into, offset);
        return undefined;
      },
    };
  }
  const given = resolveBeam(aims);
  const beams = { ...given, value: Float64Array.from(given.value) };
  const count = beams.value.length;
  const { spheroid } = setup.earth;
  const fillBeams = hasTerrain(setup)
    ? terrainLanding(setup, beams)
    : spheroid
      ? spheroidLanding(setup, spheroid, beams, order)
      : generalLanding(setup, beams);
  return {
    count,
    track: spheroid && !hasTerrain(setup) ? simdTrack(setup, spheroid, beams, order) : undefined,
    fill(t, motion, terms, into, offset) {
      const fan = fanAt(setup, t, motion, beams.squint);
      if (fan) fillBeams(fan, terms, into, offset);
      else failSamples(into, offset, count, NO_STEERING);
      return fan?.attitude;
    },
  };
}
