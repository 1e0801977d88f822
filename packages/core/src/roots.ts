/**
 * A root of `f` between two points where its signs differ, to `tolerance` or to the last digit.
 * Chandrupatla's method: inverse quadratic interpolation where three points show it to be safe, bisection elsewhere.
 * The root stays bracketed, so a vanishing slope cannot throw the search off.
 */
export function findRoot(f: (x: number) => number, from: number, to: number, tolerance = 0): number {
  // a is the newest point, b the other end of the bracket, and c the point that was dropped.
  let [a, fa, b, fb] = [from, f(from), to, f(to)];
  if (fa === 0) return a;
  if (fb === 0) return b;
  if (Math.sign(fa) !== -Math.sign(fb)) {
    throw new RangeError(`No sign change to search: f(${from}) is ${fa} and f(${to}) is ${fb}.`);
  }
  const floor = tolerance + Number.EPSILON ** 2 * Math.abs(to - from);
  for (let share = 0.5; ;) {
    const x = a + share * (b - a);
    const fx = f(x);
    if (Number.isNaN(fx)) throw new RangeError(`f(${x}) is not a number.`);
    let [c, fc] = [a, fa];
    if (Math.sign(fx) !== Math.sign(fa)) [c, fc, b, fb] = [b, fb, a, fa];
    [a, fa] = [x, fx];

    const best = Math.abs(fa) < Math.abs(fb) ? a : b;
    const leastShare = (Number.EPSILON * Math.abs(best) + floor / 2) / Math.abs(b - a);
    if (fa === 0 || leastShare >= 0.5) return best;

    const xi = (a - b) / (c - b);
    const phi = (fa - fb) / (fc - fb);
    const interpolated =
      ((fa / (fb - fa)) * fc) / (fb - fc) + (((c - a) / (b - a)) * (fa / (fc - fa)) * fb) / (fc - fb);
    share = phi ** 2 < xi && (1 - phi) ** 2 < 1 - xi ? interpolated : 0.5;
    share = Math.min(1 - leastShare, Math.max(leastShare, share));
  }
}
