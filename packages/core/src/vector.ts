import { vec3 } from "gl-matrix";

export type Vec3 = readonly [x: number, y: number, z: number];

// gl-matrix's own constructors give float32, which is metres wrong at geosynchronous radius.
function output(): [number, number, number] {
  return [NaN, NaN, NaN];
}

export function add(a: Vec3, b: Vec3): Vec3 {
  const out = output();
  vec3.add(out, a, b);
  return out;
}

export function subtract(a: Vec3, b: Vec3): Vec3 {
  const out = output();
  vec3.subtract(out, a, b);
  return out;
}

export function scale(a: Vec3, factor: number): Vec3 {
  const out = output();
  vec3.scale(out, a, factor);
  return out;
}

/** a + factor · b */
export function addScaled(a: Vec3, b: Vec3, factor: number): Vec3 {
  const out = output();
  vec3.scaleAndAdd(out, a, b, factor);
  return out;
}

export function cross(a: Vec3, b: Vec3): Vec3 {
  const out = output();
  vec3.cross(out, a, b);
  return out;
}

export function dot(a: Vec3, b: Vec3): number {
  return vec3.dot(a, b);
}

export function norm(a: Vec3): number {
  return Math.sqrt(vec3.squaredLength(a));
}

export function distance(a: Vec3, b: Vec3): number {
  return Math.sqrt(vec3.squaredDistance(a, b));
}

export function unit(a: Vec3): Vec3 {
  return scale(a, 1 / norm(a));
}

/** In [0, π], and accurate near both ends, where the arccosine of a dot product is not. */
export function angle(a: Vec3, b: Vec3): number {
  return Math.atan2(norm(cross(a, b)), dot(a, b));
}
