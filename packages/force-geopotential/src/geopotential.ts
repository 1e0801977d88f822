import { type EarthRotation, type Force, type GravityField, InputError, series, uniformRotation } from "@sardop/core";
import { HIGHEST_DEGREE } from "@sardop/core/internal";
import { type Dating, fieldAt } from "./field-at.js";
import { HarmonicSum } from "./harmonic-sum.js";

export interface GeopotentialOptions extends Dating {
  /** Default: the field's highest. */
  readonly degree?: number;
  /** Default: the degree. */
  readonly order?: number;
  readonly rotation?: EarthRotation;
}

/** Every term of a field from degree 2 on, with the field's own GM and radius. It turns with the Earth. */
export function geopotential(field: GravityField, options: GeopotentialOptions = {}): Force {
  const highest = Math.min(field.degree, HIGHEST_DEGREE);
  const { degree = highest, order = degree, rotation = uniformRotation(), source = "the field" } = options;
  if (!(Number.isInteger(degree) && degree >= 2 && degree <= highest)) {
    throw new InputError(`is ${degree}, and ${source} has the degrees 2 to ${highest}.`, {
      key: ["degree"],
      fix: degree > highest ? "Lower it, or name an ICGEM file that goes further as file." : "Give one of them.",
    });
  }
  if (!(Number.isInteger(order) && order >= 0 && order <= degree)) {
    throw new InputError(`is ${order}, and the degree is ${degree}.`, {
      key: ["order"],
      fix: `Give 0 to ${degree}, or leave it out for every order.`,
    });
  }
  if (order > field.order) {
    throw new InputError(`needs terms up to order ${order}, and ${source} ends after order ${field.order}.`, {
      fix: `Is it cut off? If not, set order: ${field.order}.`,
    });
  }
  const sum = new HarmonicSum(fieldAt(field, degree, order, options), degree, order);
  return {
    acceleration({ t, position }) {
      const earthFixed = series.fromMotion(rotation.toEarthFixed(t, series.toMotion(position)));
      return series.fromMotion(rotation.toInertial(t, series.toMotion(sum.gradient(earthFixed))));
    },
  };
}
