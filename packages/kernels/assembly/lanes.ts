// Arithmetic on two float64 at a time, under short names. The compiler inlines all of it.

export function splat(value: f64): v128 {
  return f64x2.splat(value);
}

export function add(a: v128, b: v128): v128 {
  return f64x2.add(a, b);
}

export function sub(a: v128, b: v128): v128 {
  return f64x2.sub(a, b);
}

export function mul(a: v128, b: v128): v128 {
  return f64x2.mul(a, b);
}

export function div(a: v128, b: v128): v128 {
  return f64x2.div(a, b);
}

/** a · b + c */
export function mad(a: v128, b: v128, c: v128): v128 {
  return f64x2.add(f64x2.mul(a, b), c);
}

export function square(a: v128): v128 {
  return f64x2.mul(a, a);
}

export function root(a: v128): v128 {
  return f64x2.sqrt(a);
}

export function size(a: v128): v128 {
  return f64x2.abs(a);
}

export function dot(ax: v128, ay: v128, az: v128, bx: v128, by: v128, bz: v128): v128 {
  return f64x2.add(f64x2.add(f64x2.mul(ax, bx), f64x2.mul(ay, by)), f64x2.mul(az, bz));
}

/** A mask, which is false where either is NaN. */
export function below(a: v128, b: v128): v128 {
  return f64x2.lt(a, b);
}

export function both(a: v128, b: v128): v128 {
  return v128.and(a, b);
}

export function where(mask: v128, then: v128, otherwise: v128): v128 {
  return v128.bitselect(then, otherwise, mask);
}

/** NaN where the mask is false. */
export function onlyWhere(mask: v128, value: v128): v128 {
  return v128.or(value, v128.not(mask));
}

export function get(address: usize): v128 {
  return v128.load(address);
}

export function put(address: usize, value: v128): void {
  v128.store(address, value);
}

/** One number in both lanes. */
export function spread(address: usize): v128 {
  return v128.load64_splat(address);
}

/** The numbers at an address and `gap` bytes on. */
export function gather(address: usize, gap: usize): v128 {
  return v128.load64_lane(address + gap, v128.load64_zero(address), 1);
}
