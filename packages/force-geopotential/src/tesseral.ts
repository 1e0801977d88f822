import { type EarthRotation, type Force, type Series, series, type SeriesVec3, uniformRotation } from "@sardop/core";

const { add, combine, multiply, scale } = series;

/** EGM2008's own scale. */
const GM = 3.986004415e14;
const RADIUS = 6_378_136.3;

/** Degree, order, and the fully normalised C and S of the tide-free EGM2008, in millionths. */
const COEFFICIENTS = [
  [2, 1, -0.000206616, 0.001384414],
  [2, 2, 2.439383573, -1.400273704],
  [3, 1, 2.03046201, 0.248200416],
  [3, 2, 0.904787895, -0.619005475],
  [3, 3, 0.721321757, 1.414349262],
  [4, 1, -0.536157389, -0.473567347],
  [4, 2, 0.350501624, 0.662480026],
  [4, 3, 0.990856767, -0.200956724],
  [4, 4, -0.188519633, 0.308803882],
];
const DEGREE = 4;

const factorial = (n: number): number => (n < 2 ? 1 : n * factorial(n - 1));

/** The terms of EGM2008 that depend on longitude, to degree and order 4. They make a geosynchronous orbit drift. */
export function tesseral({ rotation = uniformRotation() }: { readonly rotation?: EarthRotation } = {}): Force {
  return {
    acceleration({ t, position }) {
      const earthFixed = series.fromMotion(rotation.toEarthFixed(t, series.toMotion(position)));
      return series.fromMotion(rotation.toInertial(t, series.toMotion(gradient(earthFixed))));
    },
  };
}

/** Each harmonic's gradient is a sum of harmonics of the next degree (Cunningham, 1970), so the poles are regular. */
function gradient(position: SeriesVec3): SeriesVec3 {
  const harmonics = solidHarmonics(position);
  const parts = COEFFICIENTS.map(([n, m, cosine, sine]) => {
    const size = (1e-6 * GM * Math.sqrt((2 * (2 * n + 1) * factorial(n - m)) / factorial(n + m))) / RADIUS ** 2;
    const [c, s] = [size * cosine, size * sine];
    const [higher, same, lower] = [m + 1, m, m - 1].map((order) => harmonics[order][n + 1]);
    const f = (n - m + 2) * (n - m + 1);
    return [
      combine([-c / 2, -s / 2, (f * c) / 2, (f * s) / 2], [...higher, ...lower]),
      combine([s / 2, -c / 2, (f * s) / 2, (-f * c) / 2], [...higher, ...lower]),
      combine([-(n - m + 1) * c, -(n - m + 1) * s], same),
    ];
  });
  return series.vector((axis) => parts.map((part) => part[axis]).reduce(add));
}

/** By order m and degree n: (Re/r)ⁿ⁺¹ · Pnm(sin latitude) times the cosine and the sine of m · longitude. */
function solidHarmonics(position: SeriesVec3): Series[][][] {
  const perSquare = scale(series.power(series.dot(position, position), -1), RADIUS);
  const [x, y, z] = position.map((axis) => multiply(axis, perSquare));
  const nearnessSquared = scale(perSquare, RADIUS);
  const zero = scale(x, 0);
  const harmonics: Series[][][] = [];
  let sectoral = [series.sqrt(nearnessSquared), zero];
  for (let m = 0; m <= DEGREE + 1; m++) {
    const column: Series[][] = [];
    column[m] = sectoral;
    for (let n = m + 1; n <= DEGREE + 1; n++) {
      column[n] = [0, 1].map((part) =>
        combine(
          [(2 * n - 1) / (n - m), -(n + m - 1) / (n - m)],
          [multiply(z, column[n - 1][part]), n - 2 < m ? zero : multiply(nearnessSquared, column[n - 2][part])],
        ),
      );
    }
    harmonics.push(column);
    const [cos, sin] = sectoral;
    const odd = 2 * m + 1;
    sectoral = [
      combine([odd, -odd], [multiply(x, cos), multiply(y, sin)]),
      combine([odd, odd], [multiply(x, sin), multiply(y, cos)]),
    ];
  }
  return harmonics;
}
