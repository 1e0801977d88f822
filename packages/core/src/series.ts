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
  let factorial = 1;
  return derivatives.map((derivative, k) => derivative / (factorial *= k || 1));
}

export function toDerivatives(a: Series): number[] {
  let factorial = 1;
  return a.map((term, k) => term * (factorial *= k || 1));
}

/** A vector and its derivatives, as one series for each component. */
export function fromMotion(motion: readonly Vec3[]): SeriesVec3 {
  const component = (axis: number): Series => fromDerivatives(motion.map((derivative) => derivative[axis]));
  return [component(0), component(1), component(2)];
}

export function toMotion(a: SeriesVec3): Vec3[] {
  const [x, y, z] = a.map(toDerivatives);
  return x.map((_, k) => [x[k], y[k], z[k]]);
}

export function add(a: Series, b: Series): Series {
  return a.slice(0, b.length).map((term, k) => term + b[k]);
}

export function subtract(a: Series, b: Series): Series {
  return a.slice(0, b.length).map((term, k) => term - b[k]);
}

export function scale(a: Series, factor: number): Series {
  return a.map((term) => term * factor);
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

export function dot(a: SeriesVec3, b: SeriesVec3): Series {
  return add(add(multiply(a[0], b[0]), multiply(a[1], b[1])), multiply(a[2], b[2]));
}

/** The same polynomial, expanded `elapsed` seconds later, up to `order`. */
export function shift(a: Series, elapsed: number, order: number): Series {
  const out = [...a];
  for (let k = 0; k <= order; k++) {
    for (let j = a.length - 2; j >= k; j--) out[j] += elapsed * out[j + 1];
  }
  while (out.length <= order) out.push(0);
  return out.slice(0, order + 1);
}
