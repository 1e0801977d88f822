import { mat3, quat, vec3 } from "gl-matrix";
import type { Vec3 } from "./vector.js";

type Matrix = [...Rotation];

/** A 3 × 3 matrix, column by column. It turns vectors; a positive angle follows the right-hand rule. */
export type Rotation = readonly [number, number, number, number, number, number, number, number, number];

export function aboutX(angle: number): Rotation {
  const [sin, cos] = [Math.sin(angle), Math.cos(angle)];
  return [1, 0, 0, 0, cos, sin, 0, -sin, cos];
}

export function aboutY(angle: number): Rotation {
  const [sin, cos] = [Math.sin(angle), Math.cos(angle)];
  return [cos, 0, -sin, 0, 1, 0, sin, 0, cos];
}

export function aboutZ(angle: number): Rotation {
  const [sin, cos] = [Math.sin(angle), Math.cos(angle)];
  return [cos, sin, 0, -sin, cos, 0, 0, 0, 1];
}

/** The rotation that carries the x, y and z axes onto these orthonormal vectors. */
export function fromAxes(x: Vec3, y: Vec3, z: Vec3): Rotation {
  return [x[0], x[1], x[2], y[0], y[1], y[2], z[0], z[1], z[2]];
}

/** The matrix product as written, so the last factor acts first. */
export function compose(first: Rotation, ...others: readonly Rotation[]): Rotation {
  const out: Matrix = [...first];
  for (const other of others) mat3.multiply(out, out, other);
  return out;
}

export function inverse(rotation: Rotation): Rotation {
  const out: Matrix = [...rotation];
  mat3.transpose(out, rotation);
  return out;
}

export function apply(rotation: Rotation, vector: Vec3): Vec3 {
  const out: [number, number, number] = [NaN, NaN, NaN];
  vec3.transformMat3(out, vector, rotation);
  return out;
}

/** Hamilton's convention, with the scalar last. */
export type Quaternion = readonly [x: number, y: number, z: number, w: number];

/** The quaternion need not be of unit length. */
export function fromQuaternion(quaternion: Quaternion): Rotation {
  const unit: [number, number, number, number] = [...quaternion];
  const out: Matrix = [...aboutX(0)];
  mat3.fromQuat(out, quat.normalize(unit, unit));
  return out;
}

export function toQuaternion(rotation: Rotation): Quaternion {
  const out: [number, number, number, number] = [NaN, NaN, NaN, NaN];
  quat.fromMat3(out, rotation);
  return out;
}

/** A fixed rotation turns a position and each of its derivatives alike. */
export function applyToAll(rotation: Rotation, vectors: readonly Vec3[]): Vec3[] {
  return vectors.map((vector) => apply(rotation, vector));
}
