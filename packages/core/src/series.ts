import type { Vec3 } from "./vector.js";

/**
 * A truncated Taylor series in time: element k is the k-th derivative over k!.
 * Arithmetic on series differentiates a formula exactly, to any order.
 * A result is as long as its shortest operand, so every term of it is right.
 */
export type Series = readonly number[];

export type SeriesVec3 = readonly [x: Series, y: Series, z: Series];

export function constant(value: number, order: number): Series {
  return linear(value, 0, order);
}

/** value + rate · t */
export function linear(value: number, rate: number, order: number): Series {
  const out = [value];
  for (let k = 1; k <= order; k++) out.push(k === 1 ? rate : 0);
  return out;
}

export function fromDerivatives(derivatives: readonly number[]): Series {
  const out: number[] = [];
  for (let k = 0, factorial = 1; k < derivatives.length; factorial *= ++k) out.push(derivatives[k] / factorial);
  return out;
}

export function toDerivatives(a: Series): number[] {
  const out: number[] = [];
  for (let k = 0, factorial = 1; k < a.length; factorial *= ++k) out.push(a[k] * factorial);
  return out;
}

/** A vector and its derivatives, as one series for each component. */
export function fromMotion(motion: readonly Vec3[]): SeriesVec3 {
  return vector((axis) => fromDerivatives(motion.map((each) => each[axis])));
}

export function toMotion(a: SeriesVec3): Vec3[] {
  const out: Vec3[] = [];
  for (let k = 0, factorial = 1; k < a[0].length; factorial *= ++k) {
    out.push([a[0][k] * factorial, a[1][k] * factorial, a[2][k] * factorial]);
  }
  return out;
}

export function add(a: Series, b: Series): Series {
  return combine([1, 1], [a, b]);
}

export function subtract(a: Series, b: Series): Series {
  return combine([1, -1], [a, b]);
}

export function scale(a: Series, factor: number): Series {
  return combine([factor], [a]);
}

/** a + value */
export function offset(a: Series, value: number): Series {
  return a.with(0, a[0] + value);
}

/** Σ weights[i] · terms[i] */
export function combine(weights: readonly number[], terms: readonly Series[]): Series {
  let length = Infinity;
  for (const term of terms) length = Math.min(length, term.length);
  const out: number[] = [];
  for (let k = 0; k < length; k++) {
    let sum = 0;
    for (let i = 0; i < terms.length; i++) sum += weights[i] * terms[i][k];
    out.push(sum);
  }
  return out;
}

export function multiply(a: Series, b: Series): Series {
  const out: number[] = [];
  for (let k = 0; k < a.length && k < b.length; k++) {
    let sum = 0;
    for (let j = 0; j <= k; j++) sum += a[j] * b[k - j];
    out.push(sum);
  }
  return out;
}

export function divide(a: Series, b: Series): Series {
  const out: number[] = [];
  for (let k = 0; k < a.length && k < b.length; k++) {
    let rest = a[k];
    for (let j = 0; j < k; j++) rest -= out[j] * b[k - j];
    out.push(rest / b[0]);
  }
  return out;
}

/** From a · y′ = exponent · a′ · y. The constant term must not be zero. */
export function power(a: Series, exponent: number): Series {
  const out = [a[0] ** exponent];
  for (let k = 1; k < a.length; k++) {
    let sum = 0;
    for (let j = 0; j < k; j++) sum += (exponent * (k - j) - j) * a[k - j] * out[j];
    out.push(sum / (k * a[0]));
  }
  return out;
}

/** From y · y = a. The constant term must be positive. */
export function sqrt(a: Series): Series {
  const out = [Math.sqrt(a[0])];
  for (let k = 1; k < a.length; k++) {
    let rest = a[k];
    for (let j = 1; j < k; j++) rest -= out[j] * out[k - j];
    out.push(rest / (2 * out[0]));
  }
  return out;
}

/** From y′ = y · a′. */
export function exp(a: Series): Series {
  const out = [Math.exp(a[0])];
  for (let k = 1; k < a.length; k++) {
    let sum = 0;
    for (let j = 1; j <= k; j++) sum += j * a[j] * out[k - j];
    out.push(sum / k);
  }
  return out;
}

/** From sin′ = cos · a′ and cos′ = −sin · a′. */
export function sinCos(a: Series): readonly [sin: Series, cos: Series] {
  const sin = [Math.sin(a[0])];
  const cos = [Math.cos(a[0])];
  for (let k = 1; k < a.length; k++) {
    let nextSin = 0;
    let nextCos = 0;
    for (let j = 1; j <= k; j++) {
      nextSin += j * a[j] * cos[k - j];
      nextCos -= j * a[j] * sin[k - j];
    }
    sin.push(nextSin / k);
    cos.push(nextCos / k);
  }
  return [sin, cos];
}

export function atan(a: Series): Series {
  return integral(divide(derivative(a), offset(multiply(a, a), 1)), Math.atan(a[0]));
}

/** One term shorter. */
export function derivative(a: Series): Series {
  return a.slice(1).map((term, k) => term * (k + 1));
}

/** One term longer, and equal to `start` at t = 0. */
export function integral(a: Series, start: number): Series {
  const out = [start];
  for (let k = 0; k < a.length; k++) out.push(a[k] / (k + 1));
  return out;
}

/** A vector made from its components, by axis. */
export function vector(component: (axis: 0 | 1 | 2) => Series): SeriesVec3 {
  return [component(0), component(1), component(2)];
}

export function dot(a: SeriesVec3, b: SeriesVec3): Series {
  return add(add(multiply(a[0], b[0]), multiply(a[1], b[1])), multiply(a[2], b[2]));
}

/** The same polynomial, expanded `elapsed` seconds later, up to `order`. */
export function shift(a: Series, elapsed: number, order: number): Series {
  const out: number[] = [];
  for (let k = 0; k <= order; k++) out.push(0);
  // Horner's scheme, on a series in place of a number.
  for (let j = a.length - 1; j >= 0; j--) {
    for (let k = order; k > 0; k--) out[k] = out[k] * elapsed + out[k - 1];
    out[0] = out[0] * elapsed + a[j];
  }
  return out;
}

/** a(b): the polynomial `a`, at a time that is itself a series. It is exact where b starts at 0, and is as long as b. */
export function compose(a: Series, b: Series): Series {
  let out = constant(a[a.length - 1], b.length - 1);
  for (let k = a.length - 2; k >= 0; k--) out = offset(multiply(out, b), a[k]);
  return out;
}

/** The polynomial's value, `elapsed` after the point of its expansion. */
export function valueAt(a: ArrayLike<number>, elapsed: number): number {
  let sum = 0;
  for (let k = a.length - 1; k >= 0; k--) sum = sum * elapsed + a[k];
  return sum;
}

/** The position and `order` derivatives of a polynomial path, `elapsed` seconds after the time of its expansion. */
export function motionAt(path: SeriesVec3, elapsed: number, order: number): Vec3[] {
  return toMotion([shift(path[0], elapsed, order), shift(path[1], elapsed, order), shift(path[2], elapsed, order)]);
}

export type Turn = Record<"forth" | "back", (a: SeriesVec3) => SeriesVec3>;

/** The rotation that turns axis `from` toward axis `to`. */
export function turn(from: number, to: number, angle: Series): Turn {
  const [sin, cos] = sinCos(angle);
  const toward = (i: number, j: number) => (a: SeriesVec3) =>
    vector((axis) => {
      if (axis === i) return subtract(multiply(cos, a[i]), multiply(sin, a[j]));
      return axis === j ? add(multiply(sin, a[i]), multiply(cos, a[j])) : a[axis];
    });
  return { forth: toward(from, to), back: toward(to, from) };
}
