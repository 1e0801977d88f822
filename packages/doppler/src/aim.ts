import { type Geodetic, InputError } from "@sardop/core";

export interface BeamOffsets {
  /** The angle out of the antenna's elevation plane, positive forward. Default 0. */
  readonly squint?: number;
  /** The geodetic height at which the beam lands. Default 0. */
  readonly height?: number;
}

/** A beam, placed in the swath by one quantity. Elevation counts from the body's down axis toward the look side. */
export type Beam<Value = number> = BeamOffsets &
  ({ readonly elevation: Value } | { readonly incidence: Value } | { readonly slantRange: Value });

/** A beam, or a fixed target, which ignores attitude and look side. */
export type Aim = Beam | { readonly target: Geodetic };

/** Many aims of one kind. */
export type Aims = Beam<ArrayLike<number>> | { readonly targets: readonly Geodetic[] };

export type Quantity = "elevation" | "incidence" | "slantRange";

export interface ResolvedBeam<Value = number> extends Required<BeamOffsets> {
  readonly quantity: Quantity;
  readonly value: Value;
}

const VALID: Record<Quantity, { readonly test: (value: number) => boolean; readonly fix: string }> = {
  elevation: { test: (value) => Math.abs(value) <= Math.PI, fix: "Give radians, from −π to π." },
  incidence: { test: (value) => value >= 0 && value < Math.PI / 2, fix: "Give radians, from 0 to below π/2." },
  slantRange: { test: (value) => value > 0 && value < Infinity, fix: "Give a positive number of metres." },
};

export function resolveBeam<Value extends number | ArrayLike<number>>(beam: Beam<Value>): ResolvedBeam<Value> {
  const { squint = 0, height = 0 } = beam;
  const given = (["elevation", "incidence", "slantRange"] as const).filter((name) => name in beam);
  if (given.length !== 1) {
    throw new InputError("A beam takes exactly one of elevation, incidence and slantRange.");
  }
  const [quantity] = given;
  const value = (beam as Record<Quantity, Value>)[quantity];
  const { test, fix } = VALID[quantity];
  const values: number[] = typeof value === "object" ? Array.from(value) : [value];
  for (const each of values) if (!test(each)) throw new InputError(`is ${each}.`, { key: [quantity], fix });
  if (!(Math.abs(squint) < Math.PI / 2)) {
    throw new InputError(`is ${squint}.`, { key: ["squint"], fix: "Give radians, between −π/2 and π/2." });
  }
  if (!Number.isFinite(height)) throw new InputError(`is ${height}.`, { key: ["height"], fix: "Give metres." });
  return { quantity, value, squint, height };
}

export function requireTarget({ latitude, longitude, height }: Geodetic): void {
  if (Math.abs(latitude) <= Math.PI / 2 && Number.isFinite(longitude + height)) return;
  throw new InputError(`No target lies at latitude ${latitude}, longitude ${longitude} and height ${height}.`, {
    fix: "Give radians and metres.",
  });
}
