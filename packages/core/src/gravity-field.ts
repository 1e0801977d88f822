/** The Earth's potential in spherical harmonics. Its coefficients are fully normalised. */
export interface GravityField {
  /** m³/s² and metres: the scale of these coefficients, which need not be the scenario's. */
  readonly gm: number;
  readonly radius: number;
  /** The highest degree and order that it has. */
  readonly degree: number;
  readonly order: number;
  /** C and S of degree n and order m, at the index n·(n + 1)/2 + m. */
  readonly cosines: ArrayLike<number>;
  readonly sines: ArrayLike<number>;
  /** What adds to them, in a field that changes with time. */
  readonly variations?: readonly GravityVariation[];
}

/** A part of one pair of coefficients. Its dates are modified Julian days, and its time counts in years from `since`. */
export interface GravityVariation {
  readonly degree: number;
  readonly order: number;
  readonly cosine: number;
  readonly sine: number;
  /** What multiplies it: 1, the time, or the cosine or sine of 2π · time / period. */
  readonly form: "constant" | "trend" | "cos" | "sin";
  readonly since: number;
  /** With this, it holds only from `since` until then. */
  readonly until?: number;
  /** Years. */
  readonly period?: number;
}

/** The highest degree that is read and computed. At a height of 300 km, its terms have fallen to 1e-7 of their size on the ground. */
export const HIGHEST_DEGREE = 360;

export const harmonicIndex = (degree: number, order: number): number => (degree * (degree + 1)) / 2 + order;
