// Decides whether a fit is good enough for the order that is asked.
import { EARTH_EQUATORIAL_RADIUS, type Motion, vector } from "@sardop/core";
import type { Uncertainty } from "./arc-fit.js";
import { type Reporter, roughly } from "./reporter.js";
import { timeScale } from "./time-scale.js";

/** An error above these gets a note: metres, m/s, and for higher derivatives a share of the range's own derivative. */
const MARGINAL = { position: 0.1, velocity: 0.002, share: 0.001 };
/** So many times the marginal error leaves no result worth giving. */
const HOPELESS = 300;

/** Notes a marginal fit, and refuses a hopeless one. */
export function judge(t: number, motion: Motion, { step, errors, worst }: Uncertainty, report: Reporter): void {
  const limits = errors.map(
    (_, k) => [MARGINAL.position, MARGINAL.velocity][k] ?? MARGINAL.share * rangeScale(motion, k),
  );
  const excesses = errors.map((error, k) => error / limits[k]);
  const hopeless = excesses.findIndex((excess) => !(excess <= HOPELESS));
  const order = hopeless >= 0 ? hopeless : excesses.findIndex((excess) => excess > 1);
  if (order < 0) return;

  const amount =
    order < 2
      ? `the ${order ? "velocity" : "position"} only to about ${roughly(errors[order])} ${order ? "m/s" : "m"}`
      : `order ${order} only to about ${roughly(100 * MARGINAL.share * excesses[order])} % of its usual size`;
  const problem = `Near ${report.time(t)}, state vectors ${roughly(step)} s apart give ${amount}.`;
  const stray = worst.miss > MARGINAL.position;
  const suspect = worst.state.line ? `line ${worst.state.line}` : `the vector at ${report.time(worst.state.t)}`;
  const fix = stray
    ? `The fit misses ${suspect} by ${roughly(worst.miss)} m: look there for a slip, a manoeuvre, too few digits or too long a step.`
    : `Give closer vectors, more digits or a longer arc around that time${order > 1 ? `, or ask for order ${order - 1}` : ""}.`;
  if (hopeless >= 0) report.refuse(problem, fix, stray ? worst.state.line : undefined);
  report.note(`order ${order}`, `${problem} ${fix}`);
}

/**
 * The usual size of the k-th derivative of the range to a target below. Flying past at height h gives even derivatives
 * of (k − 1)!!·(k − 3)!!·vᵏ/hᵏ⁻¹, and steering leaves odd ones about a hundredth of their drift. High up, the orbit's own
 * turning is larger than either.
 */
function rangeScale([position, velocity]: Motion, k: number): number {
  const radius = vector.norm(position);
  const height = Math.max(radius - EARTH_EQUATORIAL_RADIUS, 100_000);
  const turning = 1 / timeScale(position);
  let flyPast = height;
  for (let even = 2; even <= k; even += 2) {
    flyPast *= (even - 1) * Math.abs(even - 3) * (vector.norm(velocity) / height) ** 2;
  }
  return Math.max(k % 2 ? (flyPast * turning) / 100 : flyPast, EARTH_EQUATORIAL_RADIUS * (2 * turning) ** k);
}
