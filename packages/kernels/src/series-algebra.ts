/** A truncated Taylor series, or what stands for one. */
export interface Terms {
  readonly length: number;
}

/**
 * Arithmetic on truncated Taylor series, as `series` in @sardop/core has it. A formula that is written over this runs on
 * plain series, and can also be recorded once and replayed fast.
 */
export interface SeriesAlgebra<S extends Terms> {
  /** Σ weights[i] · terms[i] */
  readonly combine: (weights: readonly number[], terms: readonly S[]) => S;
  /** a + value */
  readonly offset: (a: S, value: number) => S;
  readonly multiply: (a: S, b: S) => S;
  readonly divide: (a: S, b: S) => S;
  readonly sqrt: (a: S) => S;
  /** a⁻¹ */
  readonly reciprocal: (a: S) => S;
  readonly sinCos: (a: S) => readonly [sin: S, cos: S];
  /** One term shorter. */
  readonly derivative: (a: S) => S;
  /** One term longer, and starting with the first term of `start`. */
  readonly integral: (a: S, start: S) => S;
  /** Cut short, or filled up with zeros. */
  readonly resized: (a: S, length: number) => S;
  /** A series of one term: any function of some series' first terms. */
  readonly scalar: (value: (...firsts: number[]) => number, ...of: S[]) => S;
}
