// The theory is written once over an algebra of series, so that the same lines run plainly and can be recorded for the SIMD kernel.
import { type Series, series } from "@sardop/core";
import type { SeriesAlgebra, Terms } from "@sardop/kernels";

export type Triple<S> = readonly [S, S, S];

export interface Algebra<S extends Terms> extends SeriesAlgebra<S> {
  readonly add: (a: S, b: S) => S;
  readonly subtract: (a: S, b: S) => S;
  readonly scale: (a: S, factor: number) => S;
  readonly constant: (value: number, order: number) => S;
  /** start + rate · t */
  readonly linear: (start: S, rate: number, order: number) => S;
  readonly atan: (a: S) => S;
  /** The rotation that turns axis `from` toward axis `to`, and its inverse. */
  readonly turn: (from: number, to: number, angle: S) => Record<"forth" | "back", (a: Triple<S>) => Triple<S>>;
}

export function algebraOver<S extends Terms>(base: SeriesAlgebra<S>): Algebra<S> {
  const { combine, derivative, divide, integral, multiply, offset, resized, scalar, sinCos } = base;
  const constant = (value: number, order: number): S =>
    resized(
      scalar(() => value),
      order + 1,
    );
  const add = (a: S, b: S): S => combine([1, 1], [a, b]);
  const subtract = (a: S, b: S): S => combine([1, -1], [a, b]);
  return {
    ...base,
    add,
    subtract,
    constant,
    scale: (a, factor) => combine([factor], [a]),
    linear: (start, rate, order) =>
      resized(
        integral(
          scalar(() => rate),
          start,
        ),
        order + 1,
      ),
    atan: (a) => integral(divide(derivative(a), offset(multiply(a, a), 1)), scalar(Math.atan, a)),
    turn(from, to, angle) {
      const [sin, cos] = sinCos(angle);
      const toward =
        (i: number, j: number) =>
        (a: Triple<S>): Triple<S> => {
          const turned: [S, S, S] = [...a];
          turned[i] = subtract(multiply(cos, a[i]), multiply(sin, a[j]));
          turned[j] = add(multiply(sin, a[i]), multiply(cos, a[j]));
          return turned;
        };
      return { forth: toward(from, to), back: toward(to, from) };
    },
  };
}

export const PLAIN: Algebra<Series> = /* @__PURE__ */ algebraOver<Series>({
  combine: series.combine,
  offset: series.offset,
  multiply: series.multiply,
  divide: series.divide,
  sqrt: series.sqrt,
  reciprocal: (a) => series.power(a, -1),
  sinCos: series.sinCos,
  derivative: series.derivative,
  integral: (a, start) => series.integral(a, start[0]),
  resized(a, length) {
    const out = a.slice(0, length);
    while (out.length < length) out.push(0);
    return out;
  },
  scalar: (value, ...of) => [value(...of.map((each) => each[0]))],
});
