// The gradient of a field of spherical harmonics along a path, as Taylor series. Tests hold it to the potential itself.
import type { GravityField, SeriesVec3 } from "@sardop/core";
import { series } from "@sardop/core";
import { harmonicIndex } from "@sardop/core/internal";

/** Enough for an integrator's step. */
const USUAL_TERMS = 22;
/** For each harmonic: the two factors of its recursion, and its three complex weights. */
const FACTORS = 8;

/**
 * The solid harmonic (R/r)ⁿ⁺¹ · P̄nm(sin latitude) · exp(i·m·longitude) is written as (R/r) · ξᵐ · Qnm, with
 * ξ = (x + i·y)·R/r². Q is real, and follows the normalised recursion in degree, Qn = a·(z·R/r²)·Qn−1 − b·(R/r)²·Qn−2.
 * Each harmonic's gradient is a sum of three of the next degree (Cunningham, 1970). Nothing divides by the distance from
 * the axis, so the poles are regular.
 *
 * An integrator asks for the same path again and again with more terms. Those that are known are kept, and only the new
 * ones are computed, to the same bits.
 */
export class HarmonicSum {
  private readonly radius: number;
  /** Of the harmonics that are computed: one more than the field's. */
  private readonly degree: number;
  private readonly order: number;
  /** By order, then by degree. */
  private readonly factors: Float64Array;
  /** The terms that each series has room for. */
  private room = 0;
  private q = new Float64Array(0);
  /** For each order, Σ weight · Q over its degrees: three complex series. */
  private sums = new Float64Array(0);
  private path: SeriesVec3 = [[], [], []];

  constructor(field: GravityField, degree: number, order: number) {
    this.radius = field.radius;
    this.degree = degree + 1;
    this.order = order + 1;
    this.factors = factorsOf(field, degree, order);
  }

  /** m/s², along the Earth-fixed axes, from an Earth-fixed position. */
  gradient(position: SeriesVec3): SeriesVec3 {
    const { length } = position[0];
    const perSquare = series.scale(series.power(series.dot(position, position), -1), this.radius);
    const [x, y, z] = position.map((axis) => Float64Array.from(series.multiply(axis, perSquare)));
    const nearnessSquared = series.scale(perSquare, this.radius);
    const squares = Float64Array.from(nearnessSquared);
    for (let k = this.termsKnownOf(position); k < length; k++) this.addTerm(k, z, squares);
    this.path = series.vector((axis) => [...position[axis]]);

    const [up, down, same] = [0, 2, 4].map((part) => this.overOrders(part, x, y));
    const nearness = series.sqrt(nearnessSquared);
    const parts = [
      series.subtract(down[0], up[0]),
      series.combine([-1, -1], [down[1], up[1]]),
      series.scale(same[0], -1),
    ];
    return series.vector((axis) => series.multiply(nearness, parts[axis]));
  }

  private termsKnownOf(position: SeriesVec3): number {
    const { length } = position[0];
    if (length > this.room) {
      this.room = Math.max(length, USUAL_TERMS);
      this.q = new Float64Array((this.factors.length / FACTORS) * this.room);
      this.sums = new Float64Array(6 * (this.order + 1) * this.room);
      return 0;
    }
    const [x, y, z] = this.path;
    let k = 0;
    while (k < length && k < x.length && x[k] === position[0][k] && y[k] === position[1][k] && z[k] === position[2][k])
      k++;
    return k;
  }

  /** Term k of every Q and of every sum, from the terms before it. */
  private addTerm(k: number, z: Float64Array, nearnessSquared: Float64Array): void {
    const { degree, order, factors, room, q, sums } = this;
    for (let m = 0, at = 0, f = 0; m <= order; m++) {
      let [s0, s1, s2, s3, s4, s5] = [0, 0, 0, 0, 0, 0];
      for (let n = m; n <= degree; n++, at += room, f += FACTORS) {
        let value = k === 0 ? factors[f] : 0;
        if (n > m) {
          const last = at - room + k;
          // The second of an order has no Q two degrees back, and its b is zero.
          const before = n > m + 1 ? last - room : last;
          let near = 0;
          let far = 0;
          for (let j = 0; j <= k; j++) {
            near += z[j] * q[last - j];
            far += nearnessSquared[j] * q[before - j];
          }
          value = factors[f] * near - factors[f + 1] * far;
        }
        q[at + k] = value;
        s0 += factors[f + 2] * value;
        s1 += factors[f + 3] * value;
        s2 += factors[f + 4] * value;
        s3 += factors[f + 5] * value;
        s4 += factors[f + 6] * value;
        s5 += factors[f + 7] * value;
      }
      const to = 6 * m * room + k;
      sums[to] = s0;
      sums[to + room] = s1;
      sums[to + 2 * room] = s2;
      sums[to + 3 * room] = s3;
      sums[to + 4 * room] = s4;
      sums[to + 5 * room] = s5;
    }
  }

  /** Σ ξᵐ · (one of order m's complex sums), by Horner's scheme. */
  private overOrders(part: number, x: Float64Array, y: Float64Array): [real: number[], imaginary: number[]] {
    const { order, room, sums } = this;
    const [real, imaginary] = [new Float64Array(x.length), new Float64Array(x.length)];
    for (let m = order; m >= 0; m--) {
      const from = (6 * m + part) * room;
      // From the last term down, since each needs only those up to its own.
      for (let k = x.length - 1; k >= 0; k--) {
        let re = sums[from + k];
        let im = sums[from + room + k];
        for (let j = 0; j <= k; j++) {
          re += x[j] * real[k - j] - y[j] * imaginary[k - j];
          im += x[j] * imaginary[k - j] + y[j] * real[k - j];
        }
        real[k] = re;
        imaginary[k] = im;
      }
    }
    return [Array.from(real), Array.from(imaginary)];
  }
}

/**
 * With K = C − i·S, the term (n, m) gives ax + i·ay = −up·K·Z(n+1, m+1) + conj(down·K·Z(n+1, m−1)), and
 * az = −same·Re(K·Z(n+1, m)). Each harmonic Z gathers the three terms that use it.
 */
function factorsOf({ gm, radius, cosines, sines }: GravityField, degree: number, order: number): Float64Array {
  const weight = (n: number, m: number, square: number): number[] => {
    if (n < 2 || m < 0 || m > Math.min(n, order)) return [0, 0];
    const size = (gm / radius ** 2) * Math.sqrt((square * (2 * n + 1)) / (2 * n + 3));
    return [size * cosines[harmonicIndex(n, m)], m === 0 ? 0 : -size * sines[harmonicIndex(n, m)]];
  };
  const factors: number[] = [];
  for (let m = 0, sectoral = 1; m <= order + 1; m++) {
    if (m > 0) sectoral *= Math.sqrt(m === 1 ? 3 : (2 * m + 1) / (2 * m));
    for (let n = m; n <= degree + 1; n++) {
      const [sum, difference] = [n + m, n - m];
      const a = n === m ? sectoral : Math.sqrt((4 * n * n - 1) / (sum * difference));
      const b =
        n < m + 2 ? 0 : Math.sqrt(((2 * n + 1) * (sum - 1) * (difference - 1)) / ((2 * n - 3) * sum * difference));
      factors.push(
        ...[a, b],
        ...weight(n - 1, m - 1, (sum * (sum - 1)) / (m === 1 ? 2 : 4)),
        ...weight(n - 1, m + 1, (difference * (difference - 1)) / (m === 0 ? 2 : 4)),
        ...weight(n - 1, m, sum * difference),
      );
    }
  }
  return Float64Array.from(factors);
}
