import { expect, it } from "vitest";
import { series } from "./index.js";

const close = (actual, expected) => {
  expect(actual).toHaveLength(expected.length);
  expected.forEach((term, k) => expect(actual[k]).toBeCloseTo(term, 13));
};

it("multiplies like the binomial theorem", () => {
  const onePlusT = series.linear(1, 1, 4);
  close(
    [1, 2, 3].reduce((product) => series.multiply(product, onePlusT), onePlusT),
    [1, 4, 6, 4, 1],
  );
});

it("divides 1 by 1 − t − t² into the Fibonacci numbers", () => {
  close(series.divide(series.constant(1, 6), [1, -1, -1, 0, 0, 0, 0]), [1, 1, 2, 3, 5, 8, 13]);
});

it("gives the Catalan numbers from √(1 − 4t), and the central binomials from its inverse", () => {
  close(series.sqrt(series.linear(1, -4, 5)), [1, -2, -2, -4, -10, -28]);
  close(series.power(series.linear(1, -4, 5), -0.5), [1, 2, 6, 20, 70, 252]);
});

it("never claims more terms than its shorter operand knows", () => {
  for (const operation of [series.add, series.subtract, series.multiply, series.divide]) {
    expect(operation([1, 2, 3], [4, 5])).toHaveLength(2);
    expect(operation([4, 5], [1, 2, 3])).toHaveLength(2);
  }
});

it("tells derivatives from coefficients", () => {
  close(series.fromDerivatives([1, 1, 1, 1]), [1, 1, 1 / 2, 1 / 6]);
  close(series.toDerivatives([1, 1, 1, 1]), [1, 1, 2, 6]);
});

it("expands t³ about t = 2", () => {
  close(series.shift([0, 0, 0, 1], 2, 4), [8, 12, 6, 1, 0]);
  close(series.shift([0, 0, 0, 1], 2, 1), [8, 12]);
});

it("gives the textbook series of exp, sin, cos and atan", () => {
  const t = series.linear(0, 1, 5);
  close(series.exp(t), [1, 1, 1 / 2, 1 / 6, 1 / 24, 1 / 120]);
  close(series.sinCos(t)[0], [0, 1, 0, -1 / 6, 0, 1 / 120]);
  close(series.sinCos([0, 0, 1, 0, 0])[1], [1, 0, 0, 0, -1 / 2]);
  close(series.atan(t), [0, 1, 0, -1 / 3, 0, 1 / 5]);
  close(series.atan([1, 1, 0]), [Math.PI / 4, 1 / 2, -1 / 4]);
});
