// What a radar's effects do to one target at one instant.
import {
  geodeticNormal,
  InputError,
  type Series,
  series,
  type SeriesVec3,
  type TargetState,
  type Vec3,
} from "@sardop/core";
import type { Setup } from "../setup.js";
import type { Ends, EndState } from "./ends.js";
import { lengthOf } from "./light-time.js";

/** Metres by which the target lies off its place. Undefined where nothing moves it. */
export function displacementOf({ effects = [] }: Setup, state: TargetState): SeriesVec3 | undefined {
  let sum: SeriesVec3 | undefined;
  for (const [index, effect] of effects.entries()) {
    if (!effect.displacement) continue;
    const [own, others] = [effect.displacement(state), sum];
    sum = series.vector((axis) => plus(others?.[axis], whole(own[axis], index, state)));
  }
  return sum;
}

/** Metres by which both legs together are longer than in vacuum. Undefined where nothing delays them. */
export function delayOf(setup: Setup, ends: Ends, state: TargetState): { phase: Series; group: Series } | undefined {
  const { effects = [], wavelength } = setup;
  if (effects.every((effect) => effect.delay === undefined)) return undefined;
  const { t, order, target, position } = state;
  const normal = geodeticNormal(target);
  const onLeg = ({ path }: EndState): { phase: Series; group: Series } => {
    const lineOfSight = series.vector((axis) => series.offset(path[axis], -position[axis]));
    const leg = { t, order, target, position, wavelength, lineOfSight, cosZenith: cosineBetween(normal, lineOfSight) };
    let phase: Series | undefined;
    let group: Series | undefined;
    for (const [index, effect] of effects.entries()) {
      if (!effect.delay) continue;
      const delay = effect.delay(leg);
      phase = plus(phase, whole(delay.phase, index, state));
      group = plus(group, whole(delay.group ?? delay.phase, index, state));
    }
    return { phase: phase ?? [], group: group ?? [] };
  };
  const down = onLeg(ends.transmitter);
  if (setup.receiver && "site" in setup.receiver && setup.receiver.delayed === false) return down;
  const up = ends.receiver === ends.transmitter ? down : onLeg(ends.receiver);
  return { phase: series.add(down.phase, up.phase), group: series.add(down.group, up.group) };
}

function plus(sum: Series | undefined, terms: Series): Series {
  return sum ? series.add(sum, terms) : terms;
}

/** A receiver that stands on the target counts as straight above it. */
function cosineBetween(normal: Vec3, line: SeriesVec3): Series {
  const length = lengthOf(line);
  return length[0] === 0 ? series.offset(length, 1) : series.divide(series.combine(normal, line), length);
}

function whole(terms: Series | undefined, index: number, { t, order }: TargetState): Series {
  if (terms && terms.length > order && terms.every(Number.isFinite)) return terms;
  throw new InputError(`gave no finite series of ${order + 1} terms at t = ${t} s.`, {
    key: ["effects", index],
    fix: "An effect must return series as long as those that it is given.",
  });
}
