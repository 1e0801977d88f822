import { type Series, series } from "@sardop/core";

/** outer(inner(x)), where `inner` has no constant term. It is as long as the shorter. */
export function compose(outer: Series, inner: Series): Series {
  const zero = series.constant(0, Math.min(outer.length, inner.length) - 1);
  return outer.reduceRight((sum, term) => series.offset(series.multiply(sum, inner), term), zero);
}

/**
 * The series of x in y − a₀, where y = a(x) and a₁ is not zero. By Lagrange's inversion, its k-th term is 1/k times
 * the term k − 1 of (x / (a(x) − a₀))ᵏ.
 */
export function revert(a: Series): Series {
  const ratio = series.divide(series.constant(1, a.length - 2), a.slice(1));
  const out = [0];
  for (let k = 1, power = ratio; k < a.length; k++, power = series.multiply(power, ratio)) out.push(power[k - 1] / k);
  return out;
}
