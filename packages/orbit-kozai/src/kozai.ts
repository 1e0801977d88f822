import {
  EARTH_EQUATORIAL_RADIUS,
  InputError,
  type Motion,
  type OrbitModel,
  rotation,
  type Rotation,
  type Vec3,
  vector,
} from "@sardop/core";
import { EGM2008_ZONALS, type Zonals } from "@sardop/force-geopotential";
import { type Elements, orbitalPeriod, twoBody } from "@sardop/orbit-two-body";
import { ellipseThrough, fromMean, fromState, initialState } from "./initial-values.js";
import { inPieces } from "./pieces.js";
import type { Theory } from "./theory.js";

/** A coefficient that is left out is EGM2008's. */
export interface KozaiOptions extends Partial<Zonals> {
  /** What the given elements are, at t = 0. Default "osculating". */
  readonly elements?: "osculating" | "mean";
  /**
   * "full", the default, differentiates the perturbed trajectory. "keplerian" is Eq. 41 of Zhao et al.: two-body
   * derivatives of the osculating ellipse, which leave out the perturbing acceleration itself.
   */
  readonly derivatives?: "full" | "keplerian";
  /** The Earth's axis, as an inertial unit vector. Default: z. */
  readonly pole?: Vec3;
}

/** Where a first-order theory holds: a few times the Earth's own terms, and short of a parabola. */
const LIMITS = { j2: 0.005, j3: 5e-5, j4: 5e-5, eccentricity: 0.9 };
/** Metres. The periodic terms lower a perigee by up to this much. */
const PERIGEE_MARGIN = 25_000;

/** Motion under J2, J3 and J4 by Kozai's theory (Zhao et al., Eq. 40), at any inclination and down to e = 0. */
export function kozai(elements: Elements, options: KozaiOptions = {}): OrbitModel {
  const { theory, fromPolar } = solve(elements, options);
  const inPolarFrame = inPieces(theory);
  const full = (t: number, order: number): Motion => {
    if (!Number.isFinite(t)) throw new InputError(`is ${t}.`, { key: ["t"], fix: "Give seconds from the epoch." });
    return turned(inPolarFrame(t, order), fromPolar);
  };
  const model = {
    frame: "inertial",
    span: { start: -Infinity, stop: Infinity },
    period: orbitalPeriod(elements),
  } as const;
  if (options.derivatives !== "keplerian") return { ...model, motion: full };
  return {
    ...model,
    independentDerivatives: "Acceleration and higher derivatives are those of the osculating ellipse.",
    motion(t, order) {
      const state = full(t, 1);
      return [...state, ...twoBody(ellipseThrough(state)).motion(0, order).slice(2)].slice(0, order + 1);
    },
  };
}

export function osculatingToMean(
  osculating: Elements,
  options: Omit<KozaiOptions, "elements" | "derivatives"> = {},
): Elements {
  const { theory, fromPolar } = solve(osculating, { ...options, elements: "osculating" });
  return ellipseThrough(turned(twoBody(theory.mean).motion(0, 1), fromPolar));
}

export function meanToOsculating(
  mean: Elements,
  options: Omit<KozaiOptions, "elements" | "derivatives"> = {},
): Elements {
  const { theory, fromPolar } = solve(mean, { ...options, elements: "mean" });
  return ellipseThrough(turned(initialState(theory), fromPolar));
}

function solve(elements: Elements, options: KozaiOptions): { theory: Theory; fromPolar?: Rotation } {
  const { j2 = EGM2008_ZONALS.j2, j3 = EGM2008_ZONALS.j3, j4 = EGM2008_ZONALS.j4, pole = [0, 0, 1] } = options;
  const zonals = { j2, j3, j4 };
  const fromPolar = pole[2] === 1 ? undefined : polarAxes(pole);
  const state = turned(twoBody(elements).motion(0, 1), fromPolar && rotation.inverse(fromPolar));
  for (const [name, limit] of Object.entries(LIMITS)) {
    const value = { ...zonals, eccentricity: elements.eccentricity }[name as keyof typeof LIMITS];
    if (Math.abs(value) <= limit) continue;
    throw new InputError(`is ${value}, and Kozai's theory holds up to ${limit}.`, {
      key: [name],
      fix: "Use the numerical model.",
    });
  }
  const theory = options.elements === "mean" ? fromMean(ellipseThrough(state), zonals) : fromState(state, zonals);
  const perigeeHeight = theory.mean.semiMajorAxis * (1 - theory.mean.eccentricity) - EARTH_EQUATORIAL_RADIUS;
  if (perigeeHeight < PERIGEE_MARGIN * Math.max(1, Math.abs(j2) / EGM2008_ZONALS.j2)) {
    throw new InputError(
      `The mean perigee is ${Math.round(perigeeHeight / 1000)} km high, so the perturbed orbit may hit the Earth.`,
      {
        fix: "Raise the perigee.",
      },
    );
  }
  return { theory, fromPolar };
}

function polarAxes(pole: Vec3): Rotation {
  const x = vector.unit(vector.cross(Math.abs(pole[1]) < 0.9 ? [0, 1, 0] : [0, 0, 1], pole));
  return rotation.fromAxes(x, vector.cross(pole, x), pole);
}

function turned(motion: Motion, by: Rotation | undefined): Motion {
  return by ? rotation.applyToAll(by, motion) : motion;
}
