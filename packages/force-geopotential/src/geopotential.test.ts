import { series, vector } from "@sardop/core";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { between } from "../../../tooling/testing/orbits.js";
import { egm2008, geopotential, tesseral, zonal } from "./index.js";

const EGM2008 = await egm2008();
const at = (force, position, t = 0) =>
  series.toMotion(force.acceleration({ t, position: series.fromMotion([position]) }))[0];
const indexOf = (n, m) => (n * (n + 1)) / 2 + m;
const apart = (a, b) => vector.distance(a, b) / vector.norm(b);

function fieldOf(degree, terms, more = {}) {
  const [cosines, sines] = [0, 1].map(() => new Float64Array(indexOf(degree + 1, 0)));
  for (const [n, m, cosine, sine] of terms) [cosines[indexOf(n, m)], sines[indexOf(n, m)]] = [cosine, sine];
  return { gm: 4e14, radius: 6.4e6, degree, order: degree, cosines, sines, ...more };
}

/** P̄nm by Rodrigues's formula in whole numbers, which shares nothing with a recursion. */
function legendre(n, m, sine) {
  const factorial = (k) => (k < 2 ? 1n : BigInt(k) * factorial(k - 1));
  const [bits, u] = [80n, BigInt(Math.round(sine * 2 ** 80))];
  let sum = 0n;
  for (let k = 0; 2 * k <= n - m; k++) {
    const weight =
      (factorial(n) * factorial(2 * n - 2 * k)) / (factorial(k) * factorial(n - k) * factorial(n - m - 2 * k));
    sum += (k % 2 ? -weight : weight) * u ** BigInt(n - m - 2 * k) * (1n << (bits * BigInt(2 * k)));
  }
  const top = sum * sum * BigInt((m ? 2 : 1) * (2 * n + 1)) * factorial(n - m);
  const bottom = (factorial(n) << (BigInt(n) + bits * BigInt(n - m))) ** 2n * factorial(n + m);
  return Math.sign(Number(sum)) * Math.sqrt(Number((top << 200n) / bottom) / 2 ** 200) * (1 - sine ** 2) ** (m / 2);
}

it.each([
  [2, 0],
  [2, 1],
  [7, 2],
  [70, 70],
  [150, 1],
  [360, 41],
])("is the gradient of the harmonic of degree %i and order %i", (n, m) => {
  const force = geopotential(fieldOf(n, [[n, m, 3e-7, -4e-7]]));
  const potential = ([x, y, z]) => {
    const [r, angle] = [Math.hypot(x, y, z), m * Math.atan2(y, x)];
    return (4e14 / r) * (6.4e6 / r) ** n * legendre(n, m, z / r) * (3e-7 * Math.cos(angle) - 4e-7 * Math.sin(angle));
  };
  const position = [4e6, -4.5e6, 2.6e6];
  const slope = position.map(
    (part, axis) => (potential(position.with(axis, part + 2)) - potential(position.with(axis, part - 2))) / 4,
  );
  expect(apart(at(force, position), slope)).toBeLessThan(1e-7);
});

it.each([3, 360])("has the closed form of degree %i over the pole itself", (n) => {
  const force = geopotential(
    fieldOf(n, [
      [n, 0, 1e-7, 0],
      [n, 1, 2e-7, 3e-7],
      [n, 2, 5e-7, 5e-7],
    ]),
  );
  const size = (4e14 / 6.5e6 ** 2) * (6.4 / 6.5) ** n * Math.sqrt(2 * n + 1);
  const sideways = size * Math.sqrt((n * (n + 1)) / 2);
  expect(apart(at(force, [0, 0, 6.5e6]), [2e-7 * sideways, 3e-7 * sideways, -1e-7 * (n + 1) * size])).toBeLessThan(
    1e-11,
  );
});

it("is zonal and tesseral together at degree 4, as the Earth turns", () => {
  const forces = [geopotential(EGM2008, { degree: 4 }), geopotential(EGM2008, { degree: 4, order: 0 })];
  fc.assert(
    fc.property(fc.tuple(between(5e6, 9e6), between(-9e6, 9e6), between(-9e6, 9e6)), between(0, 1e5), (position, t) => {
      const [whole, zonals] = forces.map((force) => at(force, position, t));
      // `zonal` has another radius, by 1e-7.
      expect(apart(zonals, at(zonal(), position))).toBeLessThan(3e-7);
      expect(apart(vector.subtract(whole, zonals), at(tesseral(), position, t))).toBeLessThan(1e-8);
    }),
  );
});

it("gives the same bits whatever paths came before", () => {
  const path = (order, bend) =>
    series.vector((axis) =>
      Array.from({ length: order + 1 }, (_, k) => 4e6 * (k === 3 ? bend : 1) * (-1e-3 * (axis + 1)) ** k),
    );
  const used = geopotential(EGM2008, { degree: 12 });
  for (const [order, bend] of [
    [1, 1],
    [5, 1],
    [6, 2],
    [2, 1],
    [30, 1],
    [4, 2],
    [9, 2],
  ]) {
    const state = { t: 50, position: path(order, bend) };
    expect(used.acceleration(state)).toEqual(geopotential(EGM2008, { degree: 12 }).acceleration(state));
  }
});

it.each([
  [{ degree: 71 }, /degree is 71, .* 2 to 70/],
  [{ degree: 8, order: 9 }, /order is 9, and the degree is 8/],
])("refuses %o", (options, message) => {
  expect(() => geopotential(EGM2008, options)).toThrow(message);
});

describe("a field that changes", () => {
  const term = (form, cosine, more) => ({ degree: 2, order: 0, cosine, sine: 0, form, since: 55000, ...more });
  const c20 = (variations, dating) =>
    at(geopotential(fieldOf(2, [], { variations }), dating), [0, 0, 6.4e6])[2] /
    ((-3 * Math.sqrt(5) * 4e14) / 6.4e6 ** 2);
  const STEADY = [
    term("constant", 1),
    term("trend", 0.1),
    term("cos", 0.01, { period: 1 }),
    term("sin", 0.002, { period: 2 }),
  ];
  const PIECES = [term("constant", 1, { until: 56000 }), term("constant", 2, { since: 56000, until: 57000 })];

  it("is taken at the epoch", () => {
    expect(c20(STEADY, { epoch: { day: 55182, seconds: 54000 } })).toBeCloseTo(1 + 0.05 - 0.01 + 0.002, 12);
    expect(c20(PIECES, { epoch: { day: 56000, seconds: 0 } })).toBeCloseTo(2, 12);
  });

  it("keeps its constants without an epoch, and says so", () => {
    const notes = [];
    expect(c20(STEADY, { note: (text) => notes.push(text) })).toBeCloseTo(1, 12);
    expect(notes).toEqual([expect.stringMatching(/no epoch/)]);
  });

  it.each([undefined, { day: 57000, seconds: 1 }])("refuses the date %o, which none of its pieces has", (epoch) => {
    expect(() => c20(PIECES, { epoch })).toThrow(/between 2009-06-18 and 2014-12-09/);
  });
});
