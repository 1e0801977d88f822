import { findRoot, type Geodetic, InputError, type Interval, type Motion, vector } from "@sardop/core";
import { requireTarget } from "./aim.js";
import { incidenceAt } from "./observation.js";
import { rangeDerivatives } from "./parameters.js";
import { endsAt } from "./path/ends.js";
import { isPlainPath } from "./path/path-setup.js";
import { pathOver } from "./path/two-way-path.js";
import { earthFixedMotion, type Setup } from "./setup.js";

/** A step is this share of the time in which the geometry turns by a radian: about 70 steps a revolution. */
const STEP_SHARE = 0.09;
const TIME_TOLERANCE = 1e-11;

interface Node {
  readonly t: number;
  /** The transmitter's, and that of any other satellite that receives. */
  readonly motions: readonly Motion[];
  /** R′ minus the wanted range rate, then its first two derivatives. R is half the two-way path. */
  readonly mismatch: readonly number[];
  /** The rounding error of mismatch[0]. */
  readonly noise: number;
}

/**
 * Every time at which a target above the horizon has this Doppler centroid.
 *
 * Two such times merge where the FM rate passes through zero, so sign changes on a grid would miss pairs of them.
 * Each step is therefore cut at the zeros of R‴, then at those of R″. What remains is monotonic and holds one at most.
 */
export function zeroDopplerTimes(setup: Setup, target: Geodetic, interval: Interval, doppler: number): number[] {
  requireTarget(target);
  requireInterval(interval, doppler);
  const { start, stop } = interval;
  const position = setup.earth.toCartesian(target);
  const spin = vector.norm(setup.rotation.angularVelocity(start));

  const halfPathAt = (t: number): { motions: Motion[]; halves: number[] } => {
    if (isPlainPath(setup)) {
      const motion = earthFixedMotion(setup, t, 3);
      return { motions: [motion], halves: rangeDerivatives(motion, position) };
    }
    const ends = endsAt(setup, t, 3);
    const motions = [...new Set([ends.transmitter, ends.receiver])].flatMap(({ end, motion }) =>
      end.orbit ? [motion] : [],
    );
    return { motions, halves: pathOver(setup, ends, target, position).phase.map((term) => term / 2) };
  };
  const nodeAt = (t: number): Node => {
    const { motions, halves } = halfPathAt(t);
    const [, rate, ...higher] = halves;
    let noise = 0;
    for (const [satellite, velocity] of motions) {
      const [radius, range] = [vector.norm(satellite), vector.distance(satellite, position)];
      noise = Math.max(noise, (16 * Number.EPSILON * (vector.norm(velocity) + spin * radius) * radius) / range);
    }
    return { t, motions, mismatch: [rate + (setup.wavelength * doppler) / 2, ...higher], noise };
  };
  const zeroBetween = (from: Node, to: Node, level: number): Node[] =>
    from.mismatch[level] * to.mismatch[level] < 0
      ? [nodeAt(findRoot((t) => nodeAt(t).mismatch[level], from.t, to.t, TIME_TOLERANCE))]
      : [];
  const cutAtZeros = (nodes: Node[], level: number): Node[] =>
    nodes.flatMap((node, index) => (index === 0 ? [node] : [...zeroBetween(nodes[index - 1], node, level), node]));
  const visible = (node: Node): boolean =>
    node.motions.every(([satellite]) => incidenceAt(target, position, satellite) <= Math.PI / 2);

  const found: number[] = [];
  const keep = (nodes: readonly Node[]): void => {
    found.push(...nodes.filter(visible).map((node) => node.t));
  };

  let last = nodeAt(start);
  if (isZero(last)) keep([last]);
  while (last.t < stop) {
    const step = Math.min(...last.motions.map((motion) => stepFrom(motion, spin)));
    if (isSteady(last, step) && visible(last)) {
      throw new InputError("The target keeps this Doppler centroid at all times, so no instant stands out.", {
        fix: "The satellite's range to it does not change; give times instead of a search.",
      });
    }
    const t = Math.min(stop, last.t + step);
    if (!(t > last.t)) throw new InputError(`t = ${last.t} s is too far from the epoch to search.`);
    for (const node of cutAtZeros(cutAtZeros([last, nodeAt(t)], 2), 1).slice(1)) {
      if (!isZero(last)) keep(isZero(node) ? [node] : zeroBetween(last, node, 0));
      last = node;
    }
  }
  return found;
}

/** Zero to rounding. This keeps a root at either end of the interval, and one that only touches zero. */
function isZero({ mismatch, noise }: Node): boolean {
  return Math.abs(mismatch[0]) <= noise;
}

function isSteady({ mismatch, noise }: Node, step: number): boolean {
  return mismatch.every((term, k) => Math.abs(term) * step ** k <= noise);
}

export function requireInterval({ start, stop }: Interval, doppler: number): void {
  if (start <= stop && Number.isFinite(stop - start + doppler)) return;
  throw new InputError(`Cannot search from ${start} s to ${stop} s for ${doppler} Hz.`, {
    fix: "Give finite numbers, with the start before the stop.",
  });
}

export function stepFrom([position, velocity, acceleration]: Motion, spin: number): number {
  const radius = vector.norm(position);
  return STEP_SHARE / Math.max(vector.norm(velocity) / radius, Math.sqrt(vector.norm(acceleration) / radius), spin);
}
