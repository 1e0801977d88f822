// Fixes the theory's constants. A first-order semi-major axis would drift along track by hundreds of metres a
// revolution, so the mean motion comes from the energy of the state at t = 0, which the true orbit conserves.
import { EARTH_GM, InputError, type Motion, series, vector } from "@sardop/core";
import { zonalPotential, type Zonals } from "@sardop/force-geopotential";
import { type Elements, osculatingElements } from "@sardop/orbit-two-body";
import { PLAIN } from "./algebra.js";
import { createTheory, type Theory } from "./theory.js";

/** Each round gains about three digits. */
const MOST_ROUNDS = 40;
/** As a share of the quantity: where an iteration may stop, and where it must have come to once rounding stalls it. */
const CONVERGED = 1e-15;
const ACCEPTED = 1e-10;

export function fromMean(mean: Elements, zonals: Zonals): Theory {
  return withTrueMeanMotion((haste) => createTheory(mean, zonals, haste), zonals);
}

/** The theory whose own position and velocity at t = 0 are these. It corrects a state, which no orbit makes singular. */
export function fromState(wanted: Motion, zonals: Zonals): Theory {
  let guess = wanted;
  const fit = (haste: number): Theory =>
    converge(() => {
      const theory = createTheory(ellipseThrough(guess), zonals, haste);
      const misses = initialState(theory).map((found, k) => vector.subtract(wanted[k], found));
      guess = guess.map((part, k) => vector.add(part, misses[k]));
      return { theory, error: Math.max(...misses.map((miss, k) => vector.norm(miss) / vector.norm(wanted[k]))) };
    });
  return withTrueMeanMotion(fit, zonals);
}

export function initialState(theory: Theory): Motion {
  return series.toMotion(theory.expand(PLAIN, [0], 1));
}

export function ellipseThrough([position, velocity]: Motion): Elements {
  return osculatingElements(position, velocity) ?? outOfRange();
}

function withTrueMeanMotion(theoryFor: (haste: number) => Theory, zonals: Zonals): Theory {
  let haste = 0;
  return converge(() => {
    const theory = theoryFor(haste);
    const [position, velocity] = initialState(theory);
    const speedSquared = vector.dot(velocity, velocity);
    const excess = theory.meanMotion / theory.meanMotionAt(speedSquared / 2 - zonalPotential(position, zonals)) - 1;
    // Haste also raises the speed and so the energy, which lowers the mean motion that is due.
    haste -= excess / (1 + (3 * theory.mean.semiMajorAxis * speedSquared) / EARTH_GM);
    return { theory, error: Math.abs(excess) };
  });
}

function converge(improve: () => { theory: Theory; error: number }): Theory {
  for (let round = 0, last = Infinity; round < MOST_ROUNDS; round++) {
    const { theory, error } = improve();
    if (error < CONVERGED || (error < ACCEPTED && error > last / 2)) return theory;
    last = error;
  }
  return outOfRange();
}

function outOfRange(): never {
  throw new InputError("Kozai's theory finds no mean elements for this orbit.", { fix: "Use the numerical model." });
}
